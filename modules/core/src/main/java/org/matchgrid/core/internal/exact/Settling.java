package org.matchgrid.core.internal.exact;

import java.util.Arrays;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.matrix.RowBlock;

/** The passes over all rows that settle a {@link Market}. */
final class Settling {
  /** The share of a weight and its price that rounding may have lost over many searches. */
  static final double ROUNDING = 0x1p-49;

  /** With one row in so many free, a few searches cost less than two more passes. */
  private static final int FEW = 64;

  private static final double LOWEST = Double.NEGATIVE_INFINITY;

  private Settling() {}

  /**
   * Settles a fresh market by row and column reduction, and pairs tight entries greedily.
   *
   * @return false if it comes upon a row, or a column that must be matched, with no entry
   */
  static boolean reduce(Market market, Control control) {
    if (hasEmptyRow(market.weights())) {
      return false;
    }
    int[] favourite = new int[market.rows()];
    control.forRows(market.weights(), (from, to) -> reduceRows(market, favourite, from, to));
    if (market.rows() - takeFavourites(market, favourite) <= market.rows() / FEW) {
      return true;
    }
    if (!market.hasSpareColumns()) {
      Arrays.fill(market.price(), LOWEST);
      control.inTurns(market.weights(), (from, to) -> reduceColumns(market, from, to));
      if (Vectors.least(market.price()) == LOWEST) {
        return false;
      }
    }
    control.inTurns(market.weights(), (from, to) -> takeTight(market, from, to));
    return true;
  }

  static boolean hasEmptyRow(RowBlock weights) {
    for (int i = 0; i < weights.rows(); i++) {
      if (weights.start()[i] == weights.start()[i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the pattern of the pairs and the other entries without slack. */
  static RowBlock tightEntries(Market market) {
    RowBlock weights = market.weights();
    int[] start = new int[market.rows() + 1];
    int[] column = new int[weights.entries()];
    int kept = 0;
    for (int i = 0; i < market.rows(); i++) {
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        int j = weights.column()[e];
        if (weights.value()[e] - market.profit()[i] >= market.price()[j]
            || market.pairs().columnOfRow()[i] == j) {
          column[kept++] = j;
        }
      }
      start[i + 1] = kept;
    }
    // Nobody reads the values of a pattern, so any array of the length will do.
    return new RowBlock(0, weights.columns(), start, column, weights.value());
  }

  private static void reduceRows(Market market, int[] favourite, int from, int to) {
    int[] start = market.weights().start();
    int[] column = market.weights().column();
    double[] weight = market.weights().value();
    for (int i = from; i < to; i++) {
      double best = LOWEST;
      int chosen = -1;
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        if (weight[e] > best || (weight[e] == best && column[e] == i)) {
          best = weight[e];
          chosen = column[e];
        }
      }
      market.profit()[i] = best;
      favourite[i] = chosen;
    }
  }

  private static int takeFavourites(Market market, int[] favourite) {
    int[] rowOfColumn = market.pairs().rowOfColumn();
    int taken = 0;
    for (int i = 0; i < favourite.length; i++) {
      if (rowOfColumn[favourite[i]] < 0) {
        market.pairs().link(i, favourite[i]);
        taken++;
      }
    }
    return taken;
  }

  private static void reduceColumns(Market market, int from, int to) {
    int[] start = market.weights().start();
    int[] column = market.weights().column();
    double[] weight = market.weights().value();
    double[] price = market.price();
    for (int i = from; i < to; i++) {
      double profit = market.profit()[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        if (weight[e] - profit > price[column[e]]) {
          price[column[e]] = weight[e] - profit;
        }
      }
    }
  }

  private static void takeTight(Market market, int from, int to) {
    RowBlock weights = market.weights();
    int[] columnOfRow = market.pairs().columnOfRow();
    for (int i = from; i < to; i++) {
      for (int e = weights.start()[i]; e < weights.start()[i + 1] && columnOfRow[i] < 0; e++) {
        int j = weights.column()[e];
        if (weights.value()[e] - market.profit()[i] >= market.price()[j]
            && market.pairs().rowOfColumn()[j] < 0) {
          market.pairs().link(i, j);
        }
      }
    }
  }

  /**
   * Gives each row the profit of its best entry at the current prices, and frees the rows whose own
   * entry falls short of that by over {@code rounding} of its size.
   */
  static void release(Market market, double rounding, Control control) {
    control.forRows(market.weights(), (from, to) -> release(market, rounding, from, to));
  }

  private static void release(Market market, double rounding, int from, int to) {
    int[] start = market.weights().start();
    int[] column = market.weights().column();
    double[] weight = market.weights().value();
    double[] price = market.price();
    int[] columnOfRow = market.pairs().columnOfRow();
    for (int i = from; i < to; i++) {
      int mate = columnOfRow[i];
      double best = LOWEST;
      double own = LOWEST;
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        double gain = weight[e] - price[column[e]];
        best = Math.max(best, gain);
        own = column[e] == mate ? gain : own;
      }
      if (mate >= 0 && best - own <= rounding * (Math.abs(best) + Math.abs(price[mate]))) {
        best = own;
      } else if (mate >= 0) {
        columnOfRow[i] = -1;
        market.pairs().rowOfColumn()[mate] = -1;
      }
      market.profit()[i] = best;
    }
  }
}
