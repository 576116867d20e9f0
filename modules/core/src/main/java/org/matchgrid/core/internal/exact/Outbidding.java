package org.matchgrid.core.internal.exact;

import org.matchgrid.core.internal.match.Pairs;

/**
 * Jonker and Volgenant's augmenting row reduction: a free row takes its best column, and raises the
 * price by exactly its lead over the second best. That keeps the market settled, and finds most
 * short paths without a heap.
 */
final class Outbidding {
  /** Bids in a chain of displaced rows. With ties or tiny leads a chain need never end. */
  private static final int CHAIN = 4;

  private static final double LOWEST = Double.NEGATIVE_INFINITY;

  private Outbidding() {}

  /** Starts one short chain of bids from each free row of a settled market. */
  static void run(Market market) {
    int[] free = new int[market.rows()];
    int count = market.listFreeRows(free);
    for (int k = 0; k < count; k++) {
      int i = free[k];
      for (int bids = 0; bids < CHAIN && i >= 0; bids++) {
        i = bid(market, i);
      }
    }
  }

  /** Returns the row that lost its column, or -1. */
  private static int bid(Market market, int i) {
    int[] start = market.weights().start();
    int[] column = market.weights().column();
    double[] weight = market.weights().value();
    double[] price = market.price();
    double best = LOWEST;
    double second = LOWEST;
    int first = -1;
    int next = -1;
    for (int e = start[i], end = start[i + 1]; e < end; e++) {
      double gain = weight[e] - price[column[e]];
      if (gain > best) {
        second = best;
        next = first;
        best = gain;
        first = e;
      } else if (gain > second) {
        second = gain;
        next = e;
      }
    }
    Pairs pairs = market.pairs();
    boolean taken = pairs.rowOfColumn()[column[first]] >= 0;
    if (taken && (next < 0 || drowns(best - second, weight[next]))) {
      return -1;
    }
    int j = column[taken && best == second ? next : first];
    if (taken && best > second) {
      price[j] = weight[first] - second;
    }
    market.profit()[i] = taken ? second : best;
    int loser = pairs.rowOfColumn()[j];
    if (loser >= 0) {
      pairs.columnOfRow()[loser] = -1;
    }
    pairs.link(i, j);
    return loser;
  }

  /** A price so far above a weight rounds it away, and leaves false ties to search through. */
  private static boolean drowns(double lead, double weight) {
    return weight != 0 && lead > 0x1p40 * Math.abs(weight);
  }
}
