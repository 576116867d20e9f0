package org.matchgrid.core.internal.kernel.survey;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.cardinality.GridLargestMatching;
import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.kernel.cardinality.Usable;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.LocalEngine;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The weights of a matrix, in this process or on a grid, so that a method is written once.
 *
 * <p>In this process the whole matrix is one block, and a visit shares its rows among threads. On a
 * grid the blocks are visited at the same time, each by one thread.
 *
 * @param whole all the weights, if they are in this process
 */
public record WeightedRows(
    Coordinator<RowBlock> coordinator, int rows, int columns, @Nullable RowBlock whole) {

  /** What a visit works with: a block's weights, and the threads that it may use. */
  public record Site(RowBlock weights, Control threads) {
    /** Returns the site of a block that is being visited. */
    public static Site of(RowBlock block, Replica replica) {
      return replica.scratch(
          block,
          Site.class,
          () ->
              new Site(
                  replica.get(Multiply.class).of(Weighing.cached(block, replica)),
                  Control.serial()));
    }
  }

  /** Returns the weights of a whole matrix in this process. */
  public static WeightedRows local(RowBlock weights, Control control) {
    Coordinator<RowBlock> coordinator = LocalEngine.coordinator(List.of(weights), control);
    coordinator.superstep(new Adopt(control));
    return new WeightedRows(coordinator, weights.rows(), weights.columns(), weights);
  }

  /** Returns the weights of blocks whose {@link Weighting} has been replicated. */
  public static WeightedRows onGrid(Coordinator<RowBlock> coordinator, int rows, int columns) {
    return new WeightedRows(coordinator, rows, columns, null).times(1);
  }

  /**
   * Returns the weights times a factor. On a grid the members change over to it, and {@code
   * times(1)} changes them back.
   */
  public WeightedRows times(double factor) {
    if (whole != null) {
      return local(new Multiply(factor).of(whole), control());
    }
    coordinator.superstep(new Multiply(factor));
    return this;
  }

  public Control control() {
    return coordinator.control();
  }

  /** Makes a matching largest. The pairs that it is given may change. */
  public Largest extend(Pairs pairs) {
    return whole == null
        ? GridLargestMatching.solve(coordinator, columns, new Usable(true, 0), pairs.columnOfRow())
        : LargestMatching.solve(whole, pairs, control());
  }

  /** Tells the members what to multiply their weights by. */
  private record Multiply(double factor) implements Superstep<RowBlock, Boolean> {
    RowBlock of(RowBlock weights) {
      return factor == 1
          ? weights
          : weights.withValues(Arrays.stream(weights.value()).map(w -> w * factor).toArray());
    }

    @Override
    public void update(Replica replica) {
      replica.remove(Site.class);
      replica.put(Multiply.class, this);
    }

    @Override
    public Boolean visit(RowBlock block, Replica replica) {
      return true;
    }

    @Override
    public Boolean merge(Boolean left, Boolean right) {
      return left;
    }
  }

  /** Marks a block in this process as holding weights already. It is never serialised. */
  private record Adopt(Control control) implements Superstep<RowBlock, Boolean> {
    @Override
    public Boolean visit(RowBlock block, Replica replica) {
      replica.scratch(block, Site.class, () -> new Site(block, control));
      return true;
    }

    @Override
    public Boolean merge(Boolean left, Boolean right) {
      return left;
    }
  }
}
