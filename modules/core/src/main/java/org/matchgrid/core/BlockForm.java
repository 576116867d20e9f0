package org.matchgrid.core;

/**
 * The Dulmage-Mendelsohn decomposition: orders of the rows and columns that make a matrix block
 * upper triangular with the smallest possible diagonal blocks. Do not implement it.
 *
 * <p>First come the blocks of the underdetermined part, each with more columns than rows. Then come
 * the square blocks, which have no zero on their diagonal and cannot be split. Last come the blocks
 * of the overdetermined part, each with more rows than columns. An empty row or column is a block
 * by itself. Within a block, the k-th row is paired with the k-th column.
 *
 * <p>If the time limit ends the solve, nothing is decomposed: the orders are the given ones, the
 * whole matrix is one block that belongs to no part, and the rank may be too small.
 */
public interface BlockForm extends Result {
  /**
   * Returns the number of pairs in a largest matching, which no choice of values can exceed as a
   * rank.
   */
  int structuralRank();

  /** Returns each row's column in that matching, or {@link Matching#UNMATCHED}. */
  int[] columnOfRow();

  /** Returns the original row that comes at each place. */
  int[] rowOrder();

  /** Returns the original column that comes at each place. */
  int[] columnOrder();

  /**
   * Returns the place in {@link #rowOrder} where each block begins, and last the number of rows.
   */
  int[] rowBoundaries();

  /** Returns the same for {@link #columnOrder}. */
  int[] columnBoundaries();

  /** Returns the number of blocks that come before the square ones. */
  int firstSquareBlock();

  /** Returns the number of square blocks. */
  int squareBlocks();

  /** Returns the rows that are too few for the columns that only they touch, in ascending order. */
  int[] underdeterminedRows();

  /** Returns the columns that some largest matching leaves free, in ascending order. */
  int[] underdeterminedColumns();

  /** Returns the rows that some largest matching leaves free, in ascending order. */
  int[] overdeterminedRows();

  /** Returns the columns for which those rows compete, in ascending order. */
  int[] overdeterminedColumns();
}
