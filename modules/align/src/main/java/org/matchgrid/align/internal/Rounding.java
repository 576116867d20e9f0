package org.matchgrid.align.internal;

import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.exact.ExactMatching;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Makes alignments, in which every row has a column, from weights and from partial matchings. */
final class Rounding {
  private Rounding() {}

  /** Returns the heaviest matching of positive weights, {@linkplain #completed completed}. */
  static int[] heaviest(RowBlock weights, int[] fallback, Control control) {
    int[] columnOfRow = ExactMatching.solve(withWayOut(weights), control).columnOfRow();
    for (int row = 0; row < columnOfRow.length; row++) {
      if (columnOfRow[row] >= weights.columns()) {
        columnOfRow[row] = -1;
      }
    }
    return completed(columnOfRow, fallback, weights.columns());
  }

  /** Gives each row a column of its own at weight 0, so that no weight is traded for more pairs. */
  private static RowBlock withWayOut(RowBlock weights) {
    int rows = weights.rows();
    int[] start = new int[rows + 1];
    int[] column = new int[weights.entries() + rows];
    double[] value = new double[column.length];
    for (int row = 0; row < rows; row++) {
      int from = weights.start()[row];
      int length = weights.start()[row + 1] - from;
      System.arraycopy(weights.column(), from, column, start[row], length);
      System.arraycopy(weights.value(), from, value, start[row], length);
      column[start[row] + length] = weights.columns() + row;
      start[row + 1] = start[row] + length + 1;
    }
    return new RowBlock(0, weights.columns() + rows, start, column, value);
  }

  /** Gives each free row, in place, its fallback if that is a free column, or else any free one. */
  static int[] completed(int[] columnOfRow, int[] fallback, int columns) {
    Pairs pairs = Pairs.of(columnOfRow, columns);
    for (int row = 0; row < columnOfRow.length; row++) {
      if (columnOfRow[row] < 0 && fallback[row] >= 0 && pairs.rowOfColumn()[fallback[row]] < 0) {
        pairs.link(row, fallback[row]);
      }
    }
    int free = 0;
    for (int row = 0; row < columnOfRow.length; row++) {
      if (columnOfRow[row] < 0) {
        while (pairs.rowOfColumn()[free] >= 0) {
          free++;
        }
        pairs.link(row, free);
      }
    }
    return columnOfRow;
  }
}
