package org.matchgrid.core.internal.dispatch;

import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.solver.weighted.GridSolver;
import org.matchgrid.core.internal.solver.weighted.SparseSolver;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Shape;

/** Solves for sparse costs in blocks. */
public record CostProgram(int rows, int columns, Goal goal)
    implements Program<RowBlock, MatchResult> {
  @Override
  public Needs needs(Size size) {
    return GridSolver.needs(size, false);
  }

  @Override
  public MatchResult run(Coordinator<RowBlock> coordinator) {
    RowBlock whole = Alone.whole(coordinator);
    if (whole != null) {
      Control control = coordinator.control();
      return SparseSolver.solve(
          Weighing.weights(goal.weighting(), whole, control), goal, null, control);
    }
    long entries = Weighing.replicate(goal.weighting(), coordinator);
    Spread spread = Spread.onGrid(coordinator, Shape.sparse(rows, columns, entries), goal.sign());
    return GridSolver.solve(coordinator, spread, entries, goal, null);
  }
}
