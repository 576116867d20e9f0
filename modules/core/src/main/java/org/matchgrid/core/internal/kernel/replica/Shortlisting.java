package org.matchgrid.core.internal.kernel.replica;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.internal.sparse.RowBuilder;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Which entries a member weighs when rows are long, so that it need not hold a large matrix twice:
 * each row's best few at the present prices, and its entries in two matchings.
 *
 * @param largest a largest matching, which keeps bids and searches from running out of paths
 */
record Shortlisting(double[] price, int[] columnOfRow, int[] largest) implements Serializable {
  /** The most entries that a row keeps. */
  static final int WIDTH = 32;

  /** Members with fewer entries than this keep them all, as choosing takes longer than it saves. */
  static final long FEW_ENTRIES = 1 << 22;

  /** Returns whether a matrix is worth it. */
  static boolean suits(int rows, long entries, int members) {
    return entries > (long) WIDTH * rows && entries > FEW_ENTRIES * members;
  }

  /** Adds some of a row's entries, given as so many columns and weights, to a matrix. */
  void choose(int row, int[] column, double[] weight, int count, RowBuilder kept) {
    double[] best = Vectors.filled(WIDTH - 2, Share.LOWEST);
    for (int k = 0; k < count; k++) {
      double worth = weight[k] - price[column[k]];
      if (worth > best[0]) {
        int at = 1;
        for (; at < best.length && best[at] < worth; at++) {
          best[at - 1] = best[at];
        }
        best[at - 1] = worth;
      }
    }
    int ties = (int) Arrays.stream(best).filter(worth -> worth == best[0]).count();
    // Rows with ties start at different entries.
    int k = count == 0 ? 0 : Math.floorMod(HashCommon.mix(row), count);
    for (int step = 0; step < count; step++, k = k + 1 == count ? 0 : k + 1) {
      int j = column[k];
      double worth = weight[k] - price[j];
      if (worth > best[0]
          || (worth == best[0] && ties-- > 0)
          || j == columnOfRow[row]
          || j == largest[row]) {
        kept.add(j, weight[k]);
      }
    }
  }
}
