package org.matchgrid.core.internal.assign;

import org.matchgrid.core.internal.engine.Block;

/**
 * Consecutive rows of a table of costs or gains, stored or computed. Several threads call it at
 * once, and a cell must come out the same every time. An infinite cell is a forbidden pair.
 *
 * <p>Rows are numbered as in the whole table.
 */
public interface CostRows extends Block {
  /** Returns the first row of this block. */
  int firstRow();

  /** Returns the number of rows in this block. */
  int rows();

  /** Returns the number of columns of the table. */
  int columns();

  /**
   * Returns an array that holds a row's cells from column {@code from} up to {@code to}, each at
   * the index of its column. That is stored data, or else {@code buffer}, filled in.
   */
  double[] cells(int row, int from, int to, double[] buffer);

  /**
   * Returns how many numbers of a column's data go into one cell: 1 if cells are stored, else the
   * rank or dimension. Scans cut the columns into tiles whose data fits a cache.
   */
  default int depth() {
    return 1;
  }

  /** Returns about how many numbers the scan of one row reads. */
  default long work() {
    return (long) columns() * depth();
  }

  /**
   * Shows each shortlist the cells of its row. A block that knows more of its cells than their
   * values may leave out those that cannot pass {@link Shortlist#bar}.
   */
  default void scan(RowGroup group) {
    group.scanTiles(this);
  }
}
