package org.matchgrid.core.internal.exact;

import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * A problem in which every row wants a column, with its state: the pairs, a profit for each row and
 * a price for each column.
 *
 * <p>The market is <em>settled</em> when {@code profit[i] + price[j] >= weight} on every entry,
 * with equality on pairs. A settled market without free rows is optimal, provided that, where there
 * are spare columns, no price is negative and free columns cost 0.
 */
record Market(RowBlock weights, Pairs pairs, double[] profit, double[] price) {
  /** Returns a market with no pairs and all prices 0. */
  static Market open(RowBlock weights) {
    int rows = weights.rows();
    int columns = weights.columns();
    return new Market(weights, Pairs.none(rows, columns), new double[rows], new double[columns]);
  }

  int rows() {
    return profit.length;
  }

  boolean hasSpareColumns() {
    return price.length > profit.length;
  }

  /** Returns whether there are spare columns and a free one has a price. */
  boolean hasPricedSpares() {
    for (int j = 0; hasSpareColumns() && j < price.length; j++) {
      if (price[j] > 0 && pairs.rowOfColumn()[j] < 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the work of one pass over the problem; a row counts as much as four entries. */
  long size() {
    return (long) weights.entries() + 4L * rows();
  }

  /** Returns whether the problem is small enough to stay in a processor's caches. */
  boolean fitsCache() {
    return size() < 1 << 20;
  }

  /** Lists the free rows, and returns how many there are. */
  int listFreeRows(int[] free) {
    int[] columnOfRow = pairs.columnOfRow();
    int count = 0;
    for (int i = 0; i < columnOfRow.length; i++) {
      if (columnOfRow[i] < 0) {
        free[count++] = i;
      }
    }
    return count;
  }
}
