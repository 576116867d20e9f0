package org.matchgrid.core.internal.kernel.bid;

import it.unimi.dsi.fastutil.ints.IntArrayList;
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
  private static final int RUN = 1 << 10;

  /** A row has taken a free column, or has made no bid. */
  private static final int SEATED = -1;

  private static final int PASSED = -2;

  private Outbidding() {}

  /**
   * Starts one short chain of bids from each free row. Beyond the cache the auction bids faster, so
   * there it goes on only if nearly all chains of a sample reach a free column.
   */
  public static void run(RowBlock weights, Solution solution) {
    IntArrayList free = solution.bidders();
    int[] rows = free.elements();
    if (!weights.fitsCache() && free.size() > RUN) {
      int stuck = chains(weights, solution, rows, 0, free.size(), free.size() / RUN);
      if (stuck > RUN / 4) {
        return;
      }
    }
    for (int from = 0; from < free.size(); from += RUN) {
      chains(weights, solution, rows, from, Math.min(free.size(), from + RUN), 1);
    }
  }

  /** Starts from every so-manyth row of a list, and returns how many chains leave a row free. */
  private static int chains(
      RowBlock weights, Solution solution, int[] rows, int from, int to, int step) {
    int[] columnOfRow = solution.pairs().columnOfRow();
    int stuck = 0;
    for (int k = from; k < to; k += step) {
      int i = columnOfRow[rows[k]] < 0 ? rows[k] : SEATED;
      for (int bids = 0; bids < Tuning.CHAIN && i >= 0; bids++) {
        i = bid(weights, solution, i);
      }
      stuck += i == SEATED ? 0 : 1;
    }
    return stuck;
  }

  /** Returns the row that lost its column, or one of the two other ends. */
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
      return PASSED;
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
