package org.matchgrid.align.internal;

import org.matchgrid.core.internal.dispatch.AssignDispatch;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Makes alignments, in which every row has a column, from weights and from partial matchings. */
final class Rounding {
  private Rounding() {}

  /** Returns the heaviest matching of positive weights, {@linkplain #completed completed}. */
  static int[] heaviest(RowBlock weights, int[] fallback, Control control) {
    int[] columnOfRow = AssignDispatch.heaviestOfAnySize(weights, control);
    return completed(columnOfRow, fallback, weights.columns());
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
