package org.matchgrid.core.internal.exact;

import java.util.Arrays;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Some rows and columns of a matrix, renumbered from 0.
 *
 * @param rows the matrix's row for each of the part's
 * @param columns the matrix's column for each of the part's
 */
record Part(RowBlock weights, int[] rows, int[] columns) {
  /** Returns the rows and columns whose place in the cover is as given. */
  static Part of(RowBlock matrix, Cover cover, boolean rowsInCover) {
    int[] rows = Cover.indices(cover.row(), rowsInCover);
    int[] columns = Cover.indices(cover.column(), !rowsInCover);
    int[] place = places(columns, matrix.columns());
    int most = 0;
    for (int row : rows) {
      most += matrix.start()[row + 1] - matrix.start()[row];
    }
    int[] start = new int[rows.length + 1];
    int[] column = new int[most];
    double[] weight = new double[most];
    int kept = 0;
    for (int i = 0; i < rows.length; i++) {
      for (int e = matrix.start()[rows[i]]; e < matrix.start()[rows[i] + 1]; e++) {
        if (place[matrix.column()[e]] >= 0) {
          column[kept] = place[matrix.column()[e]];
          weight[kept++] = matrix.value()[e];
        }
      }
      start[i + 1] = kept;
    }
    return new Part(new RowBlock(0, columns.length, start, column, weight), rows, columns);
  }

  private static int[] places(int[] chosen, int count) {
    int[] place = Pairs.free(count);
    for (int k = 0; k < chosen.length; k++) {
      place[chosen[k]] = k;
    }
    return place;
  }

  Part transposed() {
    return new Part(weights.transposed(), columns, rows);
  }

  /** Returns what of the matrix's start lies within this part. */
  Start within(Start start) {
    int[] place = places(columns, start.columnDuals().length);
    int[] columnOfRow = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int mate = start.pairs().columnOfRow()[rows[i]];
      columnOfRow[i] = mate < 0 ? -1 : place[mate];
    }
    double[] prices = new double[columns.length];
    Arrays.setAll(prices, j -> start.columnDuals()[columns[j]]);
    return new Start(Pairs.of(columnOfRow, columns.length), new double[rows.length], prices);
  }
}
