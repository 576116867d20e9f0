package org.matchgrid.core.internal.solver.blocks;

import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.DisjointSets;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Splits a submatrix into parts that share no row and no column, by union-find on its columns. */
final class ConnectedComponents {
  private static final int ROWS_BETWEEN_POLLS = 1 << 10;

  private ConnectedComponents() {}

  /** Gives each component of the flagged rows and columns the next block, unless time runs out. */
  static void number(
      RowBlock pattern, boolean[] hasRow, boolean[] hasColumn, Numbering blocks, Control control) {
    int[] rows = Cover.indices(hasRow, true);
    int[] columns = Cover.indices(hasColumn, true);
    DisjointSets sets = new DisjointSets(columns.length == 0 ? 0 : pattern.columns());
    int[] anyColumn = Pairs.free(rows.length);
    for (int k = 0; k < rows.length; k++) {
      if (k % ROWS_BETWEEN_POLLS == 0 && control.shouldStop()) {
        return;
      }
      for (int e = pattern.start()[rows[k]]; e < pattern.start()[rows[k] + 1]; e++) {
        int j = pattern.column()[e];
        if (hasColumn[j]) {
          anyColumn[k] = sets.join(j, anyColumn[k] < 0 ? j : anyColumn[k]);
        }
      }
    }
    for (int j : columns) {
      int root = sets.root(j);
      blocks.ofColumn[j] = root == j ? blocks.count++ : blocks.ofColumn[root];
    }
    for (int k = 0; k < rows.length; k++) {
      blocks.ofRow[rows[k]] = anyColumn[k] < 0 ? blocks.count++ : blocks.ofColumn[anyColumn[k]];
    }
  }
}
