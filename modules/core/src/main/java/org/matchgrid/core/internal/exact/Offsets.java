package org.matchgrid.core.internal.exact;

import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Takes a constant off each row, and each column of a square problem, that holds nothing but huge
 * weights. Such a line is matched in any case, and its dual would swallow the small weights beside
 * it. A line qualifies if its weights are within a factor of two, which makes the subtraction
 * exact.
 */
record Offsets(RowBlock reduced, double[] ofRow, double[] ofColumn) {
  /** Weights below this leave ordinary ones enough digits. */
  static final double HUGE = 0x1p30;

  static Offsets of(RowBlock weights) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value().clone();
    double[] ofRow = new double[weights.rows()];
    double[] least = Vectors.filled(weights.columns(), Double.POSITIVE_INFINITY);
    double[] most = Vectors.filled(weights.columns(), Double.NEGATIVE_INFINITY);
    for (int i = 0; i < ofRow.length; i++) {
      double rowLeast = Double.POSITIVE_INFINITY;
      double rowMost = Double.NEGATIVE_INFINITY;
      for (int e = start[i]; e < start[i + 1]; e++) {
        rowLeast = Math.min(rowLeast, weight[e]);
        rowMost = Math.max(rowMost, weight[e]);
      }
      ofRow[i] = offset(rowLeast, rowMost);
      for (int e = start[i]; e < start[i + 1]; e++) {
        weight[e] -= ofRow[i];
        least[column[e]] = Math.min(least[column[e]], weight[e]);
        most[column[e]] = Math.max(most[column[e]], weight[e]);
      }
    }
    double[] ofColumn = new double[weights.columns()];
    if (ofRow.length == ofColumn.length) {
      for (int j = 0; j < ofColumn.length; j++) {
        ofColumn[j] = offset(least[j], most[j]);
      }
      for (int e = 0; e < weights.entries(); e++) {
        weight[e] -= ofColumn[column[e]];
      }
    }
    return new Offsets(weights.withValues(weight), ofRow, ofColumn);
  }

  private static double offset(double least, double most) {
    boolean close = least > 0 ? most <= 2 * least : least >= 2 * most;
    return least <= most && Math.abs(most) >= HUGE && close ? most : 0;
  }
}
