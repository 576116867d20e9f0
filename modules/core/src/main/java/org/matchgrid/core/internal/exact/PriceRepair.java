package org.matchgrid.core.internal.exact;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Takes the auction's epsilons out of the prices, and keeps the pairs.
 *
 * <p>Where weights tie, an auction ends with the best pairs but leaves most rows a hair short of
 * their best column, and each of those would cost a search of a whole plateau. Raising the columns
 * that such a row prefers, as Bellman and Ford would, mends that in a few passes. It would never
 * end if the pairs are not the best, so it has a budget.
 */
final class PriceRepair {
  private static final int PASSES = 16;
  private static final int ROWS_A_POLL = 1 << 12;

  private final Market market;
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  private final boolean[] queued;

  private PriceRepair(Market market) {
    this.market = market;
    queued = new boolean[market.rows()];
  }

  /** Raises prices of a square market, which need not be settled before and may not be after. */
  static void run(Market market, Control control) {
    PriceRepair repair = new PriceRepair(market);
    for (int j = 0; j < market.rows(); j++) {
      repair.enqueueOwner(j);
    }
    long left = PASSES * market.size();
    while (left > 0 && !repair.queue.isEmpty() && !control.shouldStop()) {
      for (int k = 0; k < ROWS_A_POLL && left > 0 && !repair.queue.isEmpty(); k++) {
        left -= repair.mend(repair.queue.dequeueInt());
      }
    }
  }

  private void enqueueOwner(int j) {
    int i = market.pairs().rowOfColumn()[j];
    if (i >= 0 && !queued[i]) {
      queued[i] = true;
      queue.enqueue(i);
    }
  }

  /** Makes a row's column its best, and returns the work. */
  private int mend(int i) {
    queued[i] = false;
    RowBlock weights = market.weights();
    double[] price = market.price();
    int mate = market.pairs().columnOfRow()[i];
    double own = weights.value()[weights.find(i, mate)] - price[mate];
    double enough = own + Settling.ROUNDING / 2 * (Math.abs(own) + Math.abs(price[mate]));
    int from = weights.start()[i];
    int to = weights.start()[i + 1];
    for (int e = from; e < to; e++) {
      int j = weights.column()[e];
      if (weights.value()[e] - price[j] > enough) {
        price[j] = weights.value()[e] - own;
        enqueueOwner(j);
      }
    }
    return to - from + 4;
  }
}
