package org.matchgrid.spike;

import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Result;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.Scaling;

/**
 * The scaling, the orders and the blocks for a matrix. They serve any matrix of the same size, and
 * serve it well while its heavy entries stay where they were. An analysis that met its time limit
 * is valid but poor. Thread-safe. Do not implement it.
 */
public interface Analysis extends Result {
  /** Factors the analysed matrix, or one with new values. */
  Factorization factor(EntrySource matrix);

  /** Factors a separate preconditioner, for solving systems with {@code matrix}. */
  Factorization factor(EntrySource matrix, EntrySource preconditioner);

  /**
   * Factors a preconditioner, which may be the matrix itself, on the engine that {@code run} names.
   * A block whose pattern has changed is planned afresh.
   *
   * @throws InputException if either is complex, structurally singular or of another size
   */
  Factorization factor(EntrySource matrix, EntrySource preconditioner, RunOptions run);

  /** Returns the ordering that was used, which is never {@link Ordering#AUTO}. */
  Ordering ordering();

  /** Returns the original row at each place. */
  int[] rowOrder();

  /** Returns the original column at each place. */
  int[] columnOrder();

  /** Returns the first place of each diagonal block, and then the number of rows. */
  int[] blockBoundaries();

  /** Returns the places that have a row and a column in the coupling blocks, in ascending order. */
  int[] tips();

  /** Returns the factors by original row and column; all are 1 if the matrix is not scaled. */
  Scaling scaling();

  /**
   * Returns the share of the scaled matrix's magnitudes that lies in diagonal and coupling blocks.
   * At 1 the preconditioner is the whole matrix.
   */
  double coverRate();
}
