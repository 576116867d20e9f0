package org.matchgrid.core.internal.solver.bottleneck;

import java.io.Serializable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/** For each row and each column, its heaviest entry that a cover misses, or -1. */
record Heaviest(double[] row, double[] column) implements Serializable {
  /** Looks at the entries of one block. */
  static Heaviest uncovered(RowBlock weights, Cover cover) {
    double[] ofRow = Vectors.filled(cover.row().length, -1);
    double[] ofColumn = Vectors.filled(cover.column().length, -1);
    int[] start = weights.start();
    for (int i = 0; i < weights.rows(); i++) {
      int row = weights.firstRow() + i;
      for (int e = start[i], end = cover.row()[row] ? e : start[i + 1]; e < end; e++) {
        int j = weights.column()[e];
        if (!cover.column()[j]) {
          ofRow[row] = Math.max(ofRow[row], weights.value()[e]);
          ofColumn[j] = Math.max(ofColumn[j], weights.value()[e]);
        }
      }
    }
    return new Heaviest(ofRow, ofColumn);
  }

  /** Takes in what another block found. */
  Heaviest merge(Heaviest other) {
    return new Heaviest(Vectors.raise(row, other.row), Vectors.raise(column, other.column));
  }
}
