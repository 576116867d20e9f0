package org.matchgrid.core.internal.match;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Objective;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.engine.Coordinator;
import org.matchgrid.core.internal.engine.Replica;
import org.matchgrid.core.internal.engine.Superstep;
import org.matchgrid.core.internal.matrix.RowBlock;
import org.matchgrid.core.internal.pricing.Weigher;

/**
 * Turns stored values into the weights that kernels maximise: magnitudes, equilibrated or not, or
 * their logarithms.
 *
 * <p>Equilibration divides magnitudes that can be 600 decades apart. A quotient too small for a
 * double is therefore held as its logarithm, which is negative and so still sorts in its place.
 *
 * @param columnLargest each column's largest quotient, if the matrix is equilibrated
 */
public record Weighting(boolean logarithmic, boolean keepZeros, double @Nullable [] columnLargest)
    implements Weigher {

  /** Returns the weighting of a whole matrix. */
  static Weighting of(MatchOptions options, RowBlock matrix) {
    return of(options, options.equilibrate() ? largestQuotients(matrix) : null);
  }

  /** Returns the weighting of a matrix in blocks. */
  static Weighting of(MatchOptions options, Coordinator<RowBlock> coordinator) {
    return of(options, options.equilibrate() ? coordinator.superstep(new FindLargest()) : null);
  }

  private static Weighting of(MatchOptions options, double @Nullable [] columnLargest) {
    return new Weighting(
        options.objective() == Objective.PRODUCT, options.keepZeros(), columnLargest);
  }

  /** Puts this weighting into every replica, and counts the entries that can be matched. */
  long replicate(Coordinator<RowBlock> coordinator) {
    return coordinator.superstep(new Replicate(this));
  }

  /** Returns a block's weights, cached in its replica at 8 bytes an entry. */
  public static RowBlock cached(RowBlock block, Replica replica) {
    Weighting weighting = replica.get(Weighting.class);
    return replica
        .scratch(block, Cached.class, () -> new Cached(weighting.ofBlock(block)))
        .weights();
  }

  /** Returns the entries of a block that can be matched, with their weights. */
  private RowBlock ofBlock(RowBlock block) {
    return ofMatchable(keepZeros ? block : block.withoutZeros(), Control.serial());
  }

  /** Returns the weights of a block all of whose entries can be matched. */
  RowBlock ofMatchable(RowBlock block, Control control) {
    double[] weight = new double[block.entries()];
    control.forRows(block, (from, to) -> fill(block, from, to, weight, 0));
    return block.withValues(weight);
  }

  @Override
  public boolean isPlainLogarithm() {
    return logarithmic && columnLargest == null;
  }

  /**
   * Writes the weights of some local rows; that of entry {@code e} goes to {@code e - offset}. A
   * stored zero weighs 0, or minus infinity as a logarithm.
   */
  @Override
  public void fill(RowBlock block, int from, int to, double[] weight, int offset) {
    int[] start = block.start();
    double[] value = block.value();
    if (columnLargest != null) {
      for (int i = from; i < to; i++) {
        double largest = rowLargest(block, i);
        for (int e = start[i]; e < start[i + 1]; e++) {
          weight[e - offset] = divided(value[e], largest, columnLargest[block.column()[e]]);
        }
      }
    } else if (logarithmic) {
      for (int e = start[from], end = start[to]; e < end; e++) {
        weight[e - offset] = Math.log(Math.abs(value[e]));
      }
    } else {
      for (int e = start[from], end = start[to]; e < end; e++) {
        weight[e - offset] = Math.abs(value[e]);
      }
    }
  }

  private double divided(double value, double rowLargest, double columnLargest) {
    if (value == 0) {
      return logarithmic ? Double.NEGATIVE_INFINITY : 0;
    }
    double quotient = quotient(value, rowLargest);
    if (quotient > 0) {
      return logarithmic ? Math.log(quotient / columnLargest) : quotient / columnLargest;
    }
    double logarithm = quotient - (columnLargest > 0 ? Math.log(columnLargest) : columnLargest);
    return logarithmic ? logarithm : Math.exp(logarithm);
  }

  private static double quotient(double value, double rowLargest) {
    double quotient = Math.abs(value) / rowLargest;
    return quotient >= Double.MIN_NORMAL
        ? quotient
        : Math.log(Math.abs(value)) - Math.log(rowLargest);
  }

  private static double rowLargest(RowBlock block, int i) {
    double largest = 0;
    for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
      largest = Math.max(largest, Math.abs(block.value()[e]));
    }
    return largest;
  }

  private static double[] largestQuotients(RowBlock block) {
    double[] largest = Vectors.filled(block.columns(), Double.NEGATIVE_INFINITY);
    for (int i = 0; i < block.rows(); i++) {
      double rowLargest = rowLargest(block, i);
      for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
        if (block.value()[e] != 0) {
          int j = block.column()[e];
          largest[j] = Math.max(largest[j], quotient(block.value()[e], rowLargest));
        }
      }
    }
    return largest;
  }

  /** The key of a block's weights in a replica. */
  private record Cached(RowBlock weights) {}

  /** Finds each column's largest quotient. */
  private record FindLargest() implements Superstep<RowBlock, double[]> {
    @Override
    public double[] visit(RowBlock block, Replica replica) {
      return largestQuotients(block);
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
      return (long) (block.entries() - (weighting.keepZeros ? 0 : block.zeros()));
    }

    @Override
    public Long merge(Long left, Long right) {
      return left + right;
    }
  }
}
