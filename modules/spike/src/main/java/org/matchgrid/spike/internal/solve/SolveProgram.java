package org.matchgrid.spike.internal.solve;

import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.spike.internal.solve.Bicgstab.Iterate;

/**
 * The outer iteration for one right-hand side, on the reordered and scaled system. Each use of the
 * preconditioner is two supersteps with the reduced system between them.
 *
 * @param weights turn a residual into that of the original system, up to a common factor
 */
record SolveProgram(
    ReducedSystem reduced,
    double[] side,
    double[] start,
    double[] weights,
    double tolerance,
    int maxIterations)
    implements Program<DiagonalBlock, Iterate> {
  @Override
  public Iterate run(Coordinator<DiagonalBlock> coordinator) {
    Control control = coordinator.control();
    double sideLength = originalLength(side);
    Bicgstab.Problem problem =
        new Bicgstab.Problem(
            x -> new VectorStep.Multiply(x).on(coordinator),
            x -> precondition(x, coordinator),
            side,
            residual -> originalLength(residual) / sideLength);
    return new Bicgstab(problem, tolerance, maxIterations, control)
        .solve(
            coordinator.restored(Iterate.class).orElse(new Iterate(start)),
            state -> {
              coordinator.checkpoint(Iterate.class, state);
              control.progress("iterating", 0, 0);
            });
  }

  private double[] precondition(double[] x, Coordinator<DiagonalBlock> coordinator) {
    double[] tips = reduced.solve(new VectorStep.Begin(x).on(coordinator), coordinator);
    return new VectorStep.Finish(tips).on(coordinator);
  }

  private double originalLength(double[] residual) {
    double[] original = new double[residual.length];
    for (int i = 0; i < original.length; i++) {
      original[i] = residual[i] * weights[i];
    }
    return Residuals.length(original);
  }
}
