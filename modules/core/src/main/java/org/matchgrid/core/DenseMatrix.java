package org.matchgrid.core;

import java.util.Arrays;
import org.matchgrid.core.internal.sparse.RowArrays;

/**
 * A table of numbers: costs, points or vectors. As costs, an infinite cell is a forbidden pair, and
 * such cells are left out when the table is streamed. Do not implement it.
 */
public interface DenseMatrix extends Matrix {
  /**
   * Wraps rows of equal length without copying them. Leave them unchanged while the matrix is in
   * use.
   */
  static DenseMatrix of(double[][] rows) {
    return new RowArrays(rows, rows.length == 0 ? 0 : rows[0].length);
  }

  /** Copies a table that is listed row after row. */
  static DenseMatrix ofRowMajor(int rows, int columns, double[] cells) {
    if (rows < 0 || columns < 0 || (long) rows * columns != cells.length) {
      throw new InputException(
          cells.length + " cells do not fill a table of " + rows + " by " + columns);
    }
    double[][] split = new double[rows][];
    Arrays.setAll(split, row -> Arrays.copyOfRange(cells, row * columns, (row + 1) * columns));
    return new RowArrays(split, columns);
  }

  /** Returns a cell. */
  double get(int row, int column);
}
