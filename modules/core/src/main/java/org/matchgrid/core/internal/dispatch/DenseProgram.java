package org.matchgrid.core.internal.dispatch;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.solver.weighted.DenseSolver;
import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.Shape;

/**
 * Assigns every row of a table that is given as blocks of {@link DenseRows}, on either engine. A
 * new source of costs implements those, {@linkplain #cut cuts} its rows, and calls {@link #solve}.
 * The table must meet the terms of {@link DenseSolver}.
 *
 * @param cells the census of the table; a narrow range ends scans of ties early
 * @param prices one for each column to start from, such as those of a similar table
 */
public record DenseProgram(Shape shape, Goal goal, Census cells, double @Nullable [] prices)
    implements Program<DenseRows, MatchResult> {

  /** Makes the block of the rows from {@code from} up to {@code to}. */
  @FunctionalInterface
  public interface BlockMaker {
    DenseRows block(int from, int to);
  }

  /**
   * Cuts the rows into blocks for the options' engine. A grid gets few, as each travels with its
   * copy of shared data, but at least {@code leastOnGrid}.
   */
  public static List<DenseRows> cut(
      int rows, int leastOnGrid, RunOptions options, BlockMaker maker) {
    BlockEngine engine = BlockEngine.of(options);
    int parts = engine.isLocal() || rows == 0 ? 1 : Math.max(2 * engine.members(), leastOnGrid);
    return IntStream.range(0, parts)
        .mapToObj(
            k -> maker.block((int) ((long) rows * k / parts), (int) (rows * (k + 1L) / parts)))
        .toList();
  }

  /** Solves on the options' engine. */
  public static MatchResult solve(
      List<DenseRows> blocks,
      Goal goal,
      Census cells,
      double @Nullable [] prices,
      RunOptions options) {
    BlockEngine engine = BlockEngine.of(options);
    Shape shape = Shape.of(blocks);
    if (engine.isLocal() || shape.rows() == 0) {
      Control control = new Control(options);
      Spread spread = Spread.local(blocks.get(0), goal.sign(), control);
      return new DenseSolver(spread, goal, cells, prices).solve().with(control.costs());
    }
    try (BlockSet<DenseRows> stored = engine.store(blocks)) {
      BlockSet.Outcome<MatchResult> outcome =
          stored.run(new DenseProgram(shape, goal, cells, prices), options);
      return outcome.value().with(outcome.costs());
    }
  }

  @Override
  public MatchResult run(Coordinator<DenseRows> coordinator) {
    Spread spread = Spread.onGrid(coordinator, shape, goal.sign());
    return new DenseSolver(spread, goal, cells, prices).solve();
  }
}
