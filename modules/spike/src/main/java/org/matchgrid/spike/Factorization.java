package org.matchgrid.spike;

import org.matchgrid.core.InputException;
import org.matchgrid.core.Result;
import org.matchgrid.core.RunOptions;

/**
 * A matrix with its factored preconditioner, ready for any number of right-hand sides. On a grid
 * the factors stay on the members until it is closed. If the time limit ended the factoring, each
 * solve returns its start vector. Thread-safe. Do not implement it.
 */
public interface Factorization extends Result, AutoCloseable {
  /** Solves from a start at zero. */
  Solution solve(double[] rightHandSide);

  /** Solves from a start vector. */
  Solution solve(double[] rightHandSide, double[] start);

  /**
   * Solves from a start vector. It runs where the factors are, whatever engine {@code run} names.
   *
   * @throws InputException if a vector does not have a finite number for each row
   * @throws IllegalStateException if this factorisation is closed
   */
  Solution solve(double[] rightHandSide, double[] start, RunOptions run);

  /** Returns the {@linkplain Analysis#coverRate cover rate} of the values that were factored. */
  double coverRate();

  /** Returns how many numbers the factors of the diagonal blocks hold. */
  long factorEntries();

  /** Returns how many pivots of the diagonal blocks were too small and were replaced. */
  int perturbedPivots();

  /** Frees the blocks in the engine. */
  @Override
  void close();
}
