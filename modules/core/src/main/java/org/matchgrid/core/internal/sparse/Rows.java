package org.matchgrid.core.internal.sparse;

import java.util.stream.IntStream;

/**
 * Consecutive rows of a problem, whether their cells are stored sparsely, stored densely or
 * computed. Several threads call it at once, and a cell comes out the same every time. Rows are
 * numbered as in the whole problem.
 */
public interface Rows extends Block {
  /** Returns the first row of this block. */
  int firstRow();

  /** Returns the number of rows in this block. */
  int rows();

  /** Returns the number of columns of the problem. */
  int columns();

  /** Returns a cell, which is infinite if the pair is no entry. */
  double cell(int row, int column);

  /**
   * Shows each seeker of a group the cells of its row. Rows that know more of their cells than the
   * values may leave out those that cannot pass {@link Seeker#bar}.
   */
  void scan(RowGroup group);

  /** Counts and measures the entries of the rows from {@code from} up to {@code to}. */
  Census census(int from, int to);

  /** Returns about how many numbers the scan of one row reads. */
  long work();

  /**
   * Returns how many numbers of a column's data go into one cell: 1 if cells are stored, else the
   * rank or dimension. Scans cut the columns into tiles whose data fits a cache.
   */
  default int depth() {
    return 1;
  }

  /** Returns whether cells are looked up and not computed, so that a pass over them is quick. */
  default boolean isStored() {
    return false;
  }

  /** Returns {@code parts + 1} local row numbers that cut the rows into parts of like work. */
  default int[] cuts(int parts) {
    return IntStream.rangeClosed(0, parts).map(k -> (int) ((long) rows() * k / parts)).toArray();
  }
}
