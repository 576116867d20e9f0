package org.matchgrid.core.internal.runtime;

import java.util.function.Supplier;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Vectors;

/** Applies a {@link Weighting} to stored rows, on threads or on the members of a grid. */
public final class Weighing {
  private Weighing() {}

  /** Returns the weights of a block all of whose entries can be matched. */
  public static RowBlock weights(Weighting weighting, RowBlock block, Control control) {
    if (weighting.kind() == Weighting.Kind.GAIN) {
      return block;
    }
    double[] weight = new double[block.entries()];
    control.forRows(block, (from, to) -> weighting.fill(block, from, to, weight, 0));
    return block.withValues(weight);
  }

  /** Returns the weighting that equilibrates a matrix in blocks. */
  public static Weighting equilibrated(Weighting weighting, Coordinator<RowBlock> coordinator) {
    return weighting.equilibrated(coordinator.superstep(new FindLargest()));
  }

  /** Puts a weighting into every replica, and counts the entries that can be matched. */
  public static long replicate(Weighting weighting, Coordinator<RowBlock> coordinator) {
    return coordinator.superstep(new Replicate(weighting));
  }

  /** Returns a block as scans see it, without a copy. */
  public static Rows view(Rows block, Replica replica) {
    return block instanceof RowBlock ? replica.get(Weighting.class).view(block) : block;
  }

  /** Returns a block's weights, cached in its replica at 8 bytes an entry. */
  public static RowBlock cached(RowBlock block, Replica replica) {
    Weighting weighting = replica.get(Weighting.class);
    Supplier<Cached> maker =
        () -> {
          RowBlock entries = weighting.keepZeros() ? block : block.withoutZeros();
          return new Cached(weights(weighting, entries, Control.serial()));
        };
    return replica.scratch(block, Cached.class, maker).weights();
  }

  /** The key of a block's weights in a replica. */
  private record Cached(RowBlock weights) {}

  /** Finds each column's largest quotient. */
  private record FindLargest() implements Superstep<RowBlock, double[]> {
    @Override
    public double[] visit(RowBlock block, Replica replica) {
      return Weighting.largestQuotients(block);
    }

    @Override
    public double[] merge(double[] left, double[] right) {
      return Vectors.raise(left, right);
    }
  }

  /** Hands the weighting to every member and counts the entries that can be matched. */
  private record Replicate(Weighting weighting) implements Superstep<RowBlock, Long> {
    @Override
    public void update(Replica replica) {
      replica.remove(Cached.class);
      replica.put(Weighting.class, weighting);
    }

    @Override
    public Long visit(RowBlock block, Replica replica) {
      return (long) (block.entries() - (weighting.keepZeros() ? 0 : block.zeros()));
    }

    @Override
    public Long merge(Long left, Long right) {
      return left + right;
    }
  }
}
