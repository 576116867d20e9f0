package org.matchgrid.spike.internal.solve;

import org.matchgrid.core.EntrySource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.spike.Factorization;
import org.matchgrid.spike.Solution;
import org.matchgrid.spike.SolveOptions;

/** Analyses, factors and solves under one time limit. */
public final class AllPhases {
  private AllPhases() {}

  /** Returns a solution whose report covers all three phases. */
  public static Solution solve(
      EntrySource source, double[] side, SolveOptions options, RunOptions run) {
    SparseMatrix matrix = Inputs.square(source, "matrix");
    Inputs.checkVector(side, "right-hand side", matrix.rows());
    Control control = new Control(run);
    SpikeAnalysis analysis = new SpikeAnalysis(matrix, options, run);
    try (Factorization factors = analysis.factor(matrix, matrix, control.remaining())) {
      Solution solution = factors.solve(side, new double[side.length], control.remaining());
      return ((SolutionResult) solution).after(analysis.report().plus(factors.report()));
    }
  }
}
