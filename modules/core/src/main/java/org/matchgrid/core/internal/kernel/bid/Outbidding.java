package org.matchgrid.core.internal.kernel.bid;

import org.matchgrid.core.internal.kernel.Tuning;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Jonker and Volgenant's augmenting row reduction: a free row takes its best column, and raises the
 * price by exactly its lead over the second best. That keeps the solution's complementary
 * slackness, and finds most short paths without a heap.
 */
public final class Outbidding {

  private static final double LOWEST = Double.NEGATIVE_INFINITY;

  private Outbidding() {}

  /** Starts one short chain of bids from each free row. */
  public static void run(RowBlock weights, Solution solution) {
    for (int first : solution.bidders().toIntArray()) {
      int i = first;
      for (int bids = 0; bids < Tuning.CHAIN && i >= 0; bids++) {
        i = bid(weights, solution, i);
      }
    }
  }

  /** Returns the row that lost its column, or -1. */
  private static int bid(RowBlock weights, Solution solution, int i) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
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
    Pairs pairs = solution.pairs();
    boolean taken = pairs.rowOfColumn()[column[first]] >= 0;
    if (taken && (next < 0 || drowns(best - second, weight[next]))) {
      return -1;
    }
    int j = column[taken && best == second ? next : first];
    if (taken && best > second) {
      price[j] = weight[first] - second;
    }
    solution.profit()[i] = taken ? second : best;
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
