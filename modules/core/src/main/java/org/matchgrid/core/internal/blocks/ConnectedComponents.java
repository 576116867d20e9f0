package org.matchgrid.core.internal.blocks;

import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Splits a submatrix into parts that share no row and no column, by union-find on its columns. */
final class ConnectedComponents {
  private static final int ROWS_BETWEEN_POLLS = 1 << 10;

  private ConnectedComponents() {}

  /** Gives each component of the flagged rows and columns the next block, unless time runs out. */
  static void number(
      RowBlock pattern, boolean[] hasRow, boolean[] hasColumn, Numbering blocks, Control control) {
    int[] rows = Cover.indices(hasRow, true);
    int[] columns = Cover.indices(hasColumn, true);
    int[] parent = new int[columns.length == 0 ? 0 : pattern.columns()];
    for (int j : columns) {
      parent[j] = j;
    }
    int[] anyColumn = Pairs.free(rows.length);
    for (int k = 0; k < rows.length; k++) {
      if (k % ROWS_BETWEEN_POLLS == 0 && control.shouldStop()) {
        return;
      }
      for (int e = pattern.start()[rows[k]]; e < pattern.start()[rows[k] + 1]; e++) {
        int j = pattern.column()[e];
        if (hasColumn[j]) {
          anyColumn[k] = join(parent, j, anyColumn[k] < 0 ? j : anyColumn[k]);
        }
      }
    }
    for (int j : columns) {
      blocks.ofColumn[j] = parent[j] == j ? blocks.count++ : blocks.ofColumn[parent[j]];
    }
    for (int k = 0; k < rows.length; k++) {
      blocks.ofRow[rows[k]] = anyColumn[k] < 0 ? blocks.count++ : blocks.ofColumn[anyColumn[k]];
    }
  }

  /** The lower root wins, so a parent always comes before its children. Returns that root. */
  private static int join(int[] parent, int one, int other) {
    int first = root(parent, one);
    int second = root(parent, other);
    parent[Math.max(first, second)] = Math.min(first, second);
    return Math.min(first, second);
  }

  private static int root(int[] parent, int column) {
    int j = column;
    while (parent[j] != j) {
      parent[j] = parent[parent[j]];
      j = parent[j];
    }
    return j;
  }
}
