package org.matchgrid.align.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A guess at the matching of a similarity, and at its prices. The first component outweighs the
 * rest, and sorting both sides matches it optimally. Starting from these prices spares an auction
 * about half of its scans; any prices would be correct.
 */
record SortedGuess(int[] columnOfRow, double[] prices) {
  static SortedGuess of(LowRank similarity) {
    DMatrixRMaj left = similarity.left();
    DMatrixRMaj right = similarity.right();
    double sum = IntStream.range(0, left.numRows).mapToDouble(row -> left.get(row, 0)).sum();
    int[] rows = ascending(left, sum < 0 ? -1 : 1);
    int[] columns = ascending(right, sum < 0 ? -1 : 1);
    int surplus = columns.length - rows.length;
    int[] columnOfRow = new int[rows.length];
    double[] prices = new double[columns.length];
    for (int k = 0; k < rows.length; k++) {
      int column = columns[surplus + k];
      int below = columns[Math.max(0, surplus + k - 1)];
      // Halfway between what this row and the one below would pay for the step up.
      double keenness = (left.get(rows[k], 0) + left.get(rows[Math.max(0, k - 1)], 0)) / 2;
      prices[column] = prices[below] + keenness * (right.get(column, 0) - right.get(below, 0));
      columnOfRow[rows[k]] = column;
    }
    for (int k = 1; surplus == 0 && k < similarity.rank(); k++) {
      // The exact prices if both sides held the same points, as those of like networks nearly do.
      double scale = LowRank.norm(left, k) / LowRank.norm(right, k);
      for (int column = 0; Double.isFinite(scale) && column < prices.length; column++) {
        prices[column] += scale * right.get(column, k) * right.get(column, k) / 2;
      }
    }
    return new SortedGuess(columnOfRow, prices);
  }

  private static int[] ascending(DMatrixRMaj factor, int sign) {
    int[] order = IntStream.range(0, factor.numRows).toArray();
    IntArrays.mergeSort(order, (a, b) -> sign * Double.compare(factor.get(a, 0), factor.get(b, 0)));
    return order;
  }
}
