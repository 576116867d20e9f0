package org.matchgrid.core.internal.assign.solve;

import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.Range;
import org.matchgrid.core.internal.assign.Solution;
import org.matchgrid.core.internal.assign.table.Census;
import org.matchgrid.core.internal.assign.table.FunctionTable;
import org.matchgrid.core.internal.assign.table.SparseTable;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.engine.BlockEngine;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.engine.RunCosts;
import org.matchgrid.core.internal.match.MatchResult;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.match.Vectors;

/**
 * One solve, from a user's table to the result. It tames the range of the costs, turns the smaller
 * side into rows, sets apart what forbidden pairs leave unassignable, and picks a kernel.
 */
public final class Dispatch {
  /** Up to so many cells, shortest paths in a cache beat the auction. */
  private static final long SMALL_CELLS = 1 << 16;

  /** A table with no more allowed cells a row than this is gathered and solved as sparse. */
  private static final int SPARSE_ROW = 48;

  private final Table given;
  private final Control control;
  private final SmallSolver small;
  private final boolean local;
  private final Census census;
  private final boolean complete;
  private RunCosts gridCosts = RunCosts.NONE;

  private Dispatch(Table table, RunOptions run, SmallSolver small) {
    given = table;
    this.small = small;
    control = new Control(run);
    local = BlockEngine.of(run).isLocal();
    if (!local && table instanceof FunctionTable) {
      throw new InputException("a cost function cannot be sent to a grid; give points or a table");
    }
    census = table.census(control);
    complete = census.entries() == (long) table.rows() * table.columns();
  }

  /** Returns the best assignment, or the best that was found by the time limit. */
  public static MatchResult solve(Table table, Goal goal, RunOptions run, SmallSolver workspace) {
    Dispatch dispatch = new Dispatch(table, run, workspace);
    return dispatch.result(table, goal, dispatch.answer(table, goal));
  }

  private Answer answer(Table table, Goal goal) {
    if (control.stopped() || !table.isExact()) {
      return oriented(table, goal);
    }
    boolean few =
        census.entries()
            <= Math.min(SPARSE_ROW * ((long) table.rows() + table.columns()) / 2, 1 << 28);
    Table held = few && !complete && !isSmall(table) ? sparse(table) : table;
    Kernel refined = (costs, aim) -> Refinement.solve(costs, aim, this::oriented);
    Kernel levelled =
        (costs, aim) -> Outliers.solve(costs, aim, census.range().magnitude(), control, refined);
    Answer answer =
        Sentinels.solve(
            held, goal, census.range().magnitude(), control, complete ? levelled : refined);
    return LeastDuals.of(held, goal, answer, control);
  }

  @SuppressWarnings("ReferenceEquality") // Only the very table that was counted has that census.
  private Answer oriented(Table table, Goal aim) {
    Goal goal = aim.among((table == given ? census : table.census(control)).range());
    return table.rows() > table.columns()
        ? wide(table.transposed(), goal).transposed()
        : wide(table, goal);
  }

  private Answer wide(Table table, Goal goal) {
    if (control.stopped()) {
      return Answer.unproved(Pairs.none(table.rows(), table.columns()));
    }
    if (local && table instanceof SparseTable sparse) {
      return SparseSolver.solve(sparse.entries(), goal, control);
    }
    if (local && isSmall(table)) {
      Solution solution = small.solve(table, goal, control);
      return solution != null ? Answer.of(solution, goal) : wide(sparse(table), goal);
    }
    return complete || goal.optional()
        ? full(table, goal)
        : Deficiency.solve(table, goal, control, this::full);
  }

  /** Solves a table all of whose rows can be assigned or opt out. */
  private Answer full(Table table, Goal goal) {
    Solution solution = table.solve(goal, control);
    gridCosts = gridCosts.plus(solution.costs());
    return Answer.of(solution, goal);
  }

  private static boolean isSmall(Table table) {
    return (long) table.rows() * table.columns() <= SMALL_CELLS;
  }

  private SparseTable sparse(Table table) {
    return table instanceof SparseTable sparse ? sparse : SparseTable.gather(table, control);
  }

  private MatchResult result(Table table, Goal goal, Answer answer) {
    double objective = Vectors.sum(answer.cells(table)) + 0.0;
    if (!Double.isFinite(objective)) {
      throw Range.tooLarge();
    }
    Proof proof = answer.proof();
    boolean stopped = proof == null && (control.stopped() || gridCosts.stoppedAtTimeLimit());
    RunCosts costs =
        new RunCosts(
            stopped,
            control.costs().solveSeconds() - gridCosts.loadSeconds(),
            gridCosts.loadSeconds(),
            gridCosts.supersteps(),
            gridCosts.coreEntries(),
            gridCosts.bytesSent());
    if (proof != null) {
      return MatchResult.proved(answer.pairs(), census.entries(), objective, proof).with(costs);
    }
    double bound = goal.sign() * answer.bound();
    MatchResult result =
        MatchResult.unproved(answer.pairs(), census.entries(), objective, bound).with(costs);
    return stopped ? result : result.withNote("The core limit left no room for a proof.");
  }
}
