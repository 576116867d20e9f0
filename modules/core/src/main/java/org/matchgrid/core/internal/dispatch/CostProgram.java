package org.matchgrid.core.internal.dispatch;

import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Method;
import org.matchgrid.core.Objective;
import org.matchgrid.core.internal.kernel.round.WeightedRows;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.solver.weighted.DenseSolver;
import org.matchgrid.core.internal.solver.weighted.GridSolver;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Shape;

/** Solves for sparse costs in blocks. */
public record CostProgram(int rows, int columns, Goal goal)
    implements Program<RowBlock, MatchResult> {
  @Override
  public MatchResult run(Coordinator<RowBlock> coordinator) {
    long entries = Weighing.replicate(goal.weighting(), coordinator);
    Shape shape = Shape.sparse(rows, columns, entries);
    GridSolver solver = new GridSolver(coordinator, shape, entries, goal);
    MatchResult result = solver.solve(null);
    if (!solver.lackedRoom()) {
      return result;
    }
    if (goal.optional()) {
      Spread spread = Spread.onGrid(coordinator, shape, goal.sign());
      return new DenseSolver(spread, goal.within(1e-6), Entries.census(spread), null)
          .solve()
          .withNote("The core limit left no room for a proof.");
    }
    MatchOptions sum = MatchOptions.defaults().withObjective(Objective.SUM);
    MatchResult near =
        new Approximation(WeightedRows.onGrid(coordinator, rows, columns), entries, sum)
            .solve(Method.AUCTION, WarmStart.of(result))
            .withNote("The core limit left no room for a proof.");
    return goal.sign() < 0 ? near.negated() : near;
  }
}
