package org.matchgrid.spike;

import java.util.List;
import org.matchgrid.core.Result;

/** The best answer that was found for one right-hand side. Do not implement it. */
public interface Solution extends Result {
  /** Returns {@code x}. Its residual is never larger than that of the start vector. */
  double[] values();

  /** Returns whether {@link #relativeResidual} is within the tolerance. */
  boolean converged();

  /**
   * Returns {@code |b - A x| / |b|} in the 2-norm, computed from {@link #values} and the matrix as
   * it was given. If {@code b} is zero, so are {@code x} and the residual.
   */
  double relativeResidual();

  /** Returns the number of outer iterations. */
  int iterations();

  /** Returns how often the iteration began again after a breakdown, a stall or drift. */
  int restarts();

  /**
   * Returns the iteration's estimate of the relative residual, at the start and after each step.
   */
  double[] residualHistory();

  /** Returns the preconditioner's {@linkplain Analysis#coverRate cover rate}. */
  double coverRate();

  /** Returns sentences on what to try, or none if the solve converged. */
  List<String> advice();
}
