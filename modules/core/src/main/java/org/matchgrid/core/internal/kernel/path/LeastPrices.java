package org.matchgrid.core.internal.kernel.path;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Finds the least prices, above given floors, at which every matched row still prefers its column.
 *
 * <p>A few sweeps settle most prices, and Dijkstra's algorithm on how far each can fall settles the
 * rest. The old prices only give the order: the new ones are sums of weights, so they have all
 * their digits even if the old ones were huge.
 */
public final class LeastPrices {
  private static final int SWEEPS = 4;

  private final RowBlock weights;
  private final Pairs pairs;
  private final double[] price;
  private final double[] floor;

  /** The columns whose floor has risen since their rows were read. */
  private final boolean[] risen;

  private final boolean[] done;
  private final ColumnHeap heap = new ColumnHeap();

  private LeastPrices(RowBlock weights, Pairs pairs, double[] price, double[] floor) {
    this.weights = weights;
    this.pairs = pairs;
    this.price = price;
    this.floor = floor;
    risen = new boolean[price.length];
    done = new boolean[price.length];
  }

  /**
   * Raises {@code floor} to those prices.
   *
   * @param price prices at which every matched row prefers its column
   */
  public static void raise(RowBlock weights, Pairs pairs, double[] price, double[] floor) {
    LeastPrices least = new LeastPrices(weights, pairs, price, floor);
    Arrays.fill(least.risen, true);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      least.sweep(sweep % 2 == 0);
    }
    least.settle();
  }

  private void sweep(boolean forward) {
    int[] columnOfRow = pairs.columnOfRow();
    for (int k = 0; k < columnOfRow.length; k++) {
      int i = forward ? k : columnOfRow.length - 1 - k;
      if (columnOfRow[i] >= 0 && risen[columnOfRow[i]]) {
        risen[columnOfRow[i]] = false;
        read(i, columnOfRow[i], false);
      }
    }
  }

  private void settle() {
    for (int j = 0; j < risen.length; j++) {
      if (risen[j] && pairs.rowOfColumn()[j] >= 0) {
        heap.push(price[j] - floor[j], j);
      }
    }
    while (!heap.isEmpty()) {
      int j = heap.pop();
      if (!done[j] && pairs.rowOfColumn()[j] >= 0) {
        done[j] = true;
        read(pairs.rowOfColumn()[j], j, true);
      }
    }
  }

  /** Raises the floors of a row's columns until it likes none better than its own. */
  private void read(int i, int mate, boolean inOrder) {
    int[] column = weights.column();
    double[] weight = weights.value();
    double own = weight[weights.find(i, mate)];
    for (int e = weights.start()[i], end = weights.start()[i + 1]; e < end; e++) {
      int j = column[e];
      double needed = (weight[e] - own) + floor[mate];
      if (needed > floor[j] && !done[j]) {
        floor[j] = needed;
        risen[j] = true;
        if (inOrder) {
          heap.push(price[j] - needed, j);
        }
      }
    }
  }
}
