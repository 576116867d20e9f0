package org.matchgrid.core.internal.dispatch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.solver.weighted.Completion;
import org.matchgrid.core.internal.solver.weighted.Conclusion;
import org.matchgrid.core.internal.solver.weighted.CoverPricing;
import org.matchgrid.core.internal.solver.weighted.FirstPrices;
import org.matchgrid.core.internal.solver.weighted.SamplePrices;
import org.matchgrid.core.internal.solver.weighted.SmallSolver;
import org.matchgrid.core.internal.solver.weighted.SparseSolver;
import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.table.DenseTable;
import org.matchgrid.core.internal.sparse.table.FunctionTable;
import org.matchgrid.core.internal.sparse.table.PointTable;
import org.matchgrid.core.internal.sparse.table.SparseTable;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * From a user's table of costs to a solver. Sparse costs go the way of any sparse matrix. A dense
 * table has its smaller side turned into rows, and what forbidden pairs leave unassignable set
 * apart.
 */
public final class AssignDispatch {
  static final String NO_FUNCTION_ON_GRID =
      "a cost function cannot be sent to a grid; give points or a table";

  /** Up to so many cells, shortest paths in a cache beat the auction. */
  private static final long SMALL_CELLS = 1 << 16;

  /** A table with no more allowed cells a row than this is gathered and solved as sparse. */
  private static final int SPARSE_ROW = 48;

  /** An auction's prices could overflow beside larger costs, which the sparse solver shrinks. */
  private static final double HUGE = 0x1p900;

  /** The entries a row that hold the shortlists and any core that grows from them. */
  private static final int AMPLE_CORE = 128;

  /** The most cells that members hold as entries, where no room is left for shortlists. */
  private static final long MOST_SPREAD_CELLS = 1 << 27;

  private final Goal goal;
  private final Control control;
  private final BlockEngine engine;
  private RunCosts gridCosts = RunCosts.NONE;

  private AssignDispatch(Goal goal, RunOptions run, Control control) {
    this.goal = goal;
    this.control = control;
    engine = BlockEngine.of(run);
  }

  /** Keeps the workspace for small tables from one solve to the next. For one thread. */
  public static final class Workspace {
    private final SmallSolver small = new SmallSolver();
  }

  /** Returns the best assignment, or the best that was found by the time limit. */
  public static MatchResult solve(Table table, Goal goal, RunOptions run, Workspace workspace) {
    Control control = new Control(run);
    boolean local = BlockEngine.of(run).isLocal();
    if (!local && table instanceof FunctionTable) {
      throw new InputException(NO_FUNCTION_ON_GRID);
    }
    boolean small = local && isSmall(table) && table instanceof DenseTable;
    MatchResult result = small ? workspace.small.solve(table, goal, control) : null;
    if (result != null) {
      return result.with(control.costs());
    }
    AssignDispatch dispatch = new AssignDispatch(goal, run, control);
    result =
        table instanceof DenseTable dense
            ? dispatch.dense(dense, small)
            : local
                ? dispatch.sparse((RowBlock) table.whole(), goal.weighting())
                : dispatch.onGrid(table instanceof SparseTable sparse ? sparse.matrix() : table);
    return result.with(dispatch.costs(result));
  }

  /** Returns each row's column, or -1, in the matching that trades no weight for more pairs. */
  public static int[] heaviestOfAnySize(RowBlock weights, Control control) {
    Solution solution = Solution.open(weights.rows(), weights.columns());
    SparseSolver.search(weights, 0, solution, false, control);
    return solution.pairs().columnOfRow();
  }

  static boolean isSmall(Table table) {
    return (long) table.rows() * table.columns() <= SMALL_CELLS;
  }

  /** Solves entries that some weighting turns into the goal's weights. */
  private MatchResult sparse(RowBlock entries, Weighting weighting) {
    if (engine.isLocal()) {
      return SparseSolver.solve(Weighing.weights(weighting, entries, control), goal, null, control);
    }
    RowBlock cells =
        weighting.sign() == goal.sign()
            ? entries
            : Weighing.weights(Weighting.COSTS, entries, control);
    return onGrid(CompressedMatrix.of(cells));
  }

  private MatchResult onGrid(EntrySource cells) {
    try (RowBlocks stored = engine.storeRows(cells)) {
      CostProgram program = new CostProgram(stored.rows(), stored.columns(), goal);
      BlockSet.Outcome<MatchResult> outcome = stored.blocks().run(program, control.remaining());
      return counted(outcome.value().with(outcome.costs()));
    }
  }

  private MatchResult dense(DenseTable table, boolean small) {
    Spread spread = Spread.local(table.whole(), goal.sign(), control);
    // Even with no time left, a quick count shows that all rows can be paired somehow.
    Census census =
        control.shouldStop()
            ? control.overtime(() -> Entries.census(spread))
            : Entries.census(spread);
    long entries = census.entries();
    boolean complete = entries == (long) table.rows() * table.columns();
    boolean few = !complete && entries <= SPARSE_ROW * ((long) table.rows() + table.columns()) / 2;
    boolean huge =
        (census.magnitude() > HUGE && !(table instanceof PointTable))
            || (goal.optional() && Math.abs(goal.optOut()) > HUGE);
    if ((small || few || huge) && entries <= spread.room() && !control.stopped()) {
      return sparse(control.overtime(() -> Entries.all(spread)), Weighting.GAINS);
    }
    if (lacksRoomForLists(table) && entries <= MOST_SPREAD_CELLS && !control.stopped()) {
      return onGrid(table);
    }
    return complete || goal.optional() ? full(table, census) : deficient(table, spread, census);
  }

  /** Only the members' own solve is sure of a proof then, and it takes the cells as entries. */
  private boolean lacksRoomForLists(DenseTable table) {
    long limit = control.remaining().coreLimit().orElse(Long.MAX_VALUE);
    return !engine.isLocal()
        && goal.tolerance() == 0
        && limit < AMPLE_CORE * (long) Math.min(table.rows(), table.columns());
  }

  /**
   * Every largest matching pairs the covered rows with uncovered columns, and the covered columns
   * with uncovered rows. Those are two tables, each with a full assignment of its smaller side.
   */
  private MatchResult deficient(DenseTable table, Spread spread, Census census) {
    Largest largest = CoverPricing.solve(spread);
    Cover cover = largest.cover();
    if (cover != null && cover.isSmallerSide()) {
      return full(table, census);
    }
    Solution solution =
        Solution.open(cover != null ? cover : Cover.none(table.rows(), table.columns()));
    solution.pairs().set(largest.pairs());
    if (cover == null) {
      Solution all = solution.with(Cover.allRows(table.rows(), table.columns()));
      solution.pairs().set(control.overtime(() -> Completion.of(spread, goal, all)).pairs());
      return Conclusion.of(spread, goal, census.entries(), solution, Outcome.OUT_OF_TIME);
    }
    for (boolean covered : new boolean[] {true, false}) {
      int[] rows = Cover.indices(solution.cover().row(), covered);
      int[] columns = Cover.indices(solution.cover().column(), !covered);
      DenseTable part = table.picked(rows, columns);
      // The covered side must be the one whose duals follow from the other's.
      MatchResult result =
          covered ? wide(part, census) : wide(part.transposed(), census).transposed();
      Proof proof = result.proof();
      if (result.matched() == Math.min(rows.length, columns.length)) {
        double[] u = proof == null ? new double[rows.length] : proof.u();
        double[] v = proof == null ? new double[columns.length] : proof.v();
        solution.embed(Solution.voluntary(result.pairs(), u, v), rows, columns);
      }
    }
    return Conclusion.of(spread, goal, census.entries(), solution, Outcome.DONE);
  }

  /** Solves a table all of whose smaller side can be assigned or opt out. */
  private MatchResult full(DenseTable table, Census census) {
    return table.rows() > table.columns()
        ? wide(table.transposed(), census).transposed()
        : wide(table, census);
  }

  private MatchResult wide(DenseTable table, Census census) {
    if (table instanceof PointTable points && points.suitsTree()) {
      PointTable.Sorted sorted = points.sorted(control::shouldStop);
      double[] prices = SamplePrices.guess(sorted.table(), goal, control);
      return onEngine(sorted.table(), census, prices)
          .restored(sorted.rowOrder(), sorted.columnOrder());
    }
    return onEngine(table, census, FirstPrices.guess(table.whole(), goal, control));
  }

  private MatchResult onEngine(DenseTable table, Census census, double @Nullable [] prices) {
    RunOptions options = control.remaining();
    List<DenseRows> blocks =
        DenseProgram.cut(table.rows(), table.leastBlocks(), options, table::block);
    return counted(DenseProgram.solve(blocks, goal, census, prices, options));
  }

  private MatchResult counted(MatchResult result) {
    gridCosts = gridCosts.plus(result.report());
    return result;
  }

  private RunCosts costs(MatchResult result) {
    boolean stopped = !result.optimal() && (control.stopped() || gridCosts.stoppedAtTimeLimit());
    return gridCosts.ended(stopped, control.costs().solveSeconds() - gridCosts.loadSeconds());
  }
}
