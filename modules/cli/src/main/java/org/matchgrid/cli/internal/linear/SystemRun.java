package org.matchgrid.cli.internal.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.matchgrid.core.Result;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.spike.Analysis;
import org.matchgrid.spike.Factorization;
import org.matchgrid.spike.LinearSystems;
import org.matchgrid.spike.Solution;
import org.matchgrid.spike.SolveOptions;

/**
 * The three phases of {@code solve}, under one time limit.
 *
 * @param factors closed, and kept for its figures
 */
record SystemRun(Analysis analysis, Factorization factors, List<Solution> solutions)
    implements Result {
  static SystemRun of(
      SparseMatrix matrix,
      SparseMatrix preconditioner,
      List<double[]> sides,
      List<double[]> starts,
      SolveOptions options,
      RunOptions run) {
    Control clock = new Control(run);
    Analysis analysis = LinearSystems.analyze(preconditioner, options, run);
    try (Factorization factors = analysis.factor(matrix, preconditioner, clock.remaining())) {
      List<Solution> solutions = new ArrayList<>();
      for (int k = 0; k < sides.size(); k++) {
        solutions.add(factors.solve(sides.get(k), starts.get(k), clock.remaining()));
      }
      return new SystemRun(analysis, factors, solutions);
    }
  }

  /** Returns the solution with the largest residual. */
  Solution worst() {
    return Collections.max(solutions, Comparator.comparingDouble(Solution::relativeResidual));
  }

  @Override
  public RunReport report() {
    RunCosts costs = RunCosts.NONE.plus(analysis.report()).plus(factors.report());
    for (Solution solution : solutions) {
      costs = costs.plus(solution.report());
    }
    return costs;
  }
}
