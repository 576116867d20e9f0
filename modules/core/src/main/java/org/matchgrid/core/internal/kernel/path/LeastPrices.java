package org.matchgrid.core.internal.kernel.path;

import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Finds the least prices, above given floors, at which every matched row still prefers its column.
 *
 * <p>It is Dijkstra's algorithm on how far each price can fall. The old prices only give the order:
 * the new ones are sums of weights, so they have all their digits even if the old ones were huge.
 */
public final class LeastPrices {
  private LeastPrices() {}

  /**
   * Raises {@code floor} to those prices.
   *
   * @param price prices at which every matched row prefers its column
   */
  public static void raise(RowBlock weights, Pairs pairs, double[] price, double[] floor) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    boolean[] done = new boolean[price.length];
    ColumnHeap heap = new ColumnHeap();
    for (int j = 0; j < price.length; j++) {
      heap.push(price[j] - floor[j], j);
    }
    while (!heap.isEmpty()) {
      int j = heap.pop();
      int i = pairs.rowOfColumn()[j];
      if (done[j] || i < 0) {
        continue;
      }
      done[j] = true;
      double own = weight[weights.find(i, j)];
      for (int e = start[i]; e < start[i + 1]; e++) {
        int other = column[e];
        double needed = (weight[e] - own) + floor[j];
        if (needed > floor[other] && !done[other]) {
          floor[other] = needed;
          heap.push(price[other] - needed, other);
        }
      }
    }
  }
}
