package org.matchgrid.spike.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.matchgrid.core.RunReport;
import org.matchgrid.spike.Factorization;
import org.matchgrid.spike.Ordering;
import org.matchgrid.spike.SolveOptions;

/** Says what to try after a solve that has not converged. */
final class Advice {
  /** A residual below this that will not fall further has probably met rounding errors. */
  private static final double NEAR_ROUNDING = 1e-10;

  private Advice() {}

  static List<String> of(
      SpikeAnalysis analysis,
      Factorization factors,
      int iterations,
      double residual,
      RunReport run) {
    if (run.stoppedAtTimeLimit()) {
      return List.of(
          "Allow more time. More parts are quicker to factor, but need more iterations.");
    }
    SolveOptions options = analysis.options();
    List<String> advice = new ArrayList<>(analysis.pivoting().notes());
    if (iterations >= options.maxIterations()) {
      advice.add(
          "Allow more iterations than "
              + iterations
              + ", or go on from this solution as the start vector.");
    } else if (residual < NEAR_ROUNDING) {
      advice.add("Raise the tolerance: rounding errors keep the residual from falling further.");
    }
    if (!options.matching() || !options.scaling()) {
      advice.add("Switch the matching and the scaling on.");
    }
    if (factors.coverRate() < 1) {
      advice.add(
          "Raise the cover rate with a larger coupling size or fewer parts; one part is a direct solver.");
      if (options.ordering() != Ordering.AUTO || !options.denseSubgraphs()) {
        advice.add("Use the automatic ordering, with dense subgraphs.");
      }
    }
    if (factors.perturbedPivots() > 0) {
      advice.add(
          "Check whether the matrix is singular: tiny pivots ("
              + factors.perturbedPivots()
              + ") had to be replaced. If it is not, use fewer parts.");
    }
    if (advice.isEmpty()) {
      advice.add(
          "Check the model: the matrix is singular or nearly so, or a separate preconditioner is too far from it.");
    }
    return List.copyOf(advice);
  }
}
