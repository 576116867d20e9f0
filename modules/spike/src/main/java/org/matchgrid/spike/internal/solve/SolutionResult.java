package org.matchgrid.spike.internal.solve;

import java.util.List;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.spike.Solution;

/** The implementation of {@link Solution}. */
record SolutionResult(
    Bicgstab.Iterate iterate,
    boolean converged,
    double relativeResidual,
    double coverRate,
    List<String> advice,
    RunCosts report)
    implements Solution {
  /** Returns this solution with the costs of earlier work added. */
  SolutionResult after(RunReport earlier) {
    return new SolutionResult(
        iterate, converged, relativeResidual, coverRate, advice, report.plus(earlier));
  }

  @Override
  public double[] values() {
    return iterate.x().clone();
  }

  @Override
  public int iterations() {
    return iterate.history().length - 1;
  }

  @Override
  public int restarts() {
    return iterate.restarts();
  }

  @Override
  public double[] residualHistory() {
    return iterate.history().clone();
  }

  @Override
  public String toString() {
    return (converged ? "converged" : "not converged")
        + " after "
        + iterations()
        + " iterations, relative residual "
        + relativeResidual;
  }
}
