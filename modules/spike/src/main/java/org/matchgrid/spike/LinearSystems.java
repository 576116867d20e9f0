package org.matchgrid.spike;

import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.spike.internal.solve.AllPhases;
import org.matchgrid.spike.internal.solve.SpikeAnalysis;

/**
 * Solves real, square, sparse systems {@code A x = b} by the hybrid method PSPIKE. The matrix is
 * scaled and reordered until most of its weight lies in diagonal blocks and in small coupling
 * blocks. That part is solved directly, block by block, as the preconditioner of BiCGSTAB.
 *
 * <p>{@link #solve} does everything in one call. For several matrices or right-hand sides, {@link
 * #analyze} once, {@link Analysis#factor} for each matrix, and {@link Factorization#solve} for each
 * right-hand side. Threads and members do not change a result.
 */
public final class LinearSystems {
  private LinearSystems() {}

  /** Solves a system with the default options. */
  public static Solution solve(EntrySource matrix, double[] rightHandSide) {
    return solve(matrix, rightHandSide, SolveOptions.defaults());
  }

  /** Solves a system. */
  public static Solution solve(EntrySource matrix, double[] rightHandSide, SolveOptions options) {
    return solve(matrix, rightHandSide, options, RunOptions.defaults());
  }

  /**
   * Solves a system. Failing to converge is no error, so look at {@link Solution#converged}.
   *
   * @throws InputException if the matrix is complex, not square or structurally singular, or if the
   *     right-hand side does not have a finite number for each row
   */
  public static Solution solve(
      EntrySource matrix, double[] rightHandSide, SolveOptions options, RunOptions run) {
    return AllPhases.solve(matrix, rightHandSide, options, run);
  }

  /** Analyses a matrix with the default options. */
  public static Analysis analyze(EntrySource matrix) {
    return analyze(matrix, SolveOptions.defaults());
  }

  /** Analyses a matrix. */
  public static Analysis analyze(EntrySource matrix, SolveOptions options) {
    return analyze(matrix, options, RunOptions.defaults());
  }

  /**
   * Finds the scaling and the orders for a matrix, in this process. With a separate preconditioner,
   * analyse that. Later phases inherit both sets of options, and each has the whole time limit.
   *
   * @throws InputException if the matrix is complex, not square or structurally singular
   */
  public static Analysis analyze(EntrySource matrix, SolveOptions options, RunOptions run) {
    return new SpikeAnalysis(matrix, options, run);
  }
}
