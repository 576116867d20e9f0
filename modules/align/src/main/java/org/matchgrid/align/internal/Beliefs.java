package org.matchgrid.align.internal;

import java.util.Arrays;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * A soft matching: for each row, a few candidate columns and the share that it gives to each. A
 * row's shares add up to at most 1, and prices hold a column's near that too. Threads may fill
 * different rows at the same time.
 */
final class Beliefs {
  /** The most candidates of a row. */
  static final int WIDTH = 32;

  /** A share below this is not worth passing on. */
  static final double FAINT = 0.003;

  private static final int BALANCING_STEPS = 10;

  /** How many times as attractive a column may become in one round; more makes prices swing. */
  private static final double MOST_DISCOUNT = 20;

  /** The weight of all unlisted columns, beside the best one's 1, when a row's list has room. */
  private static final double UNLISTED = 1e-3;

  /** Row {@code i} has its candidates from {@code i * WIDTH} up to {@code end[i]}, best first. */
  final int[] end;

  final int[] column;

  /** Holds scores between {@link #clear} and {@link #balance}. */
  final double[] share;

  private final double[] price;

  /** Starts certain of an alignment. */
  Beliefs(int[] columnOfRow, int columns) {
    end = new int[columnOfRow.length];
    column = new int[Math.multiplyExact(end.length, WIDTH)];
    share = new double[column.length];
    price = new double[columns];
    for (int row = 0; row < end.length; row++) {
      column[row * WIDTH] = columnOfRow[row];
      share[row * WIDTH] = 1;
      end[row] = row * WIDTH + 1;
    }
  }

  void clear(int row) {
    end[row] = row * WIDTH;
  }

  /** Lists a column if its score less its price is among the row's best. */
  void offer(int row, int candidate, double score) {
    double net = score - price[candidate];
    int first = row * WIDTH;
    if (end[row] < first + WIDTH) {
      end[row]++;
    } else if (net <= share[first + WIDTH - 1]) {
      return;
    }
    int at = end[row] - 1;
    for (; at > first && share[at - 1] < net; at--) {
      share[at] = share[at - 1];
      column[at] = column[at - 1];
    }
    share[at] = net;
    column[at] = candidate;
  }

  /**
   * Turns scores into shares: exponentials, scaled by rows and columns in turn (Sinkhorn). A column
   * may stay short of 1 once its price is 0. The scaling of the columns passes into their prices.
   */
  void balance() {
    exponentiate();
    double[] factor = new double[price.length];
    double[] ceiling = new double[price.length];
    double[] demand = new double[price.length];
    Arrays.fill(factor, 1);
    Arrays.setAll(ceiling, j -> Math.min(MOST_DISCOUNT, Math.exp(price[j])));
    for (int step = 0; step < BALANCING_STEPS; step++) {
      Arrays.fill(demand, 0);
      for (int row = 0; row < end.length; row++) {
        double scale = 1 / total(row, factor);
        for (int at = row * WIDTH; at < end[row]; at++) {
          demand[column[at]] += share[at] * scale;
        }
      }
      Arrays.setAll(factor, j -> Math.min(ceiling[j], 1 / demand[j]));
    }
    for (int row = 0; row < end.length; row++) {
      double scale = 1 / total(row, factor);
      for (int at = row * WIDTH; at < end[row]; at++) {
        share[at] *= factor[column[at]] * scale;
      }
    }
    Arrays.setAll(price, j -> price[j] - Math.log(factor[j]));
  }

  private void exponentiate() {
    for (int row = 0; row < end.length; row++) {
      double best = share[row * WIDTH];
      for (int at = row * WIDTH; at < end[row]; at++) {
        share[at] = Math.exp(share[at] - best);
      }
    }
  }

  /** The unlisted columns take a part too, so that rows with too few candidates can give way. */
  private double total(int row, double[] factor) {
    double total = end[row] == (row + 1) * WIDTH ? share[end[row] - 1] + 1e-9 : UNLISTED;
    for (int at = row * WIDTH; at < end[row]; at++) {
      total += share[at] * factor[column[at]];
    }
    return total;
  }

  /** Returns the shares that are not faint. */
  RowBlock shares() {
    int[] start = new int[end.length + 1];
    int[] keptColumn = new int[column.length];
    double[] keptShare = new double[column.length];
    int kept = 0;
    for (int row = 0; row < end.length; row++) {
      for (int at = row * WIDTH; at < end[row]; at++) {
        if (share[at] > FAINT) {
          keptColumn[kept] = column[at];
          keptShare[kept++] = share[at];
        }
      }
      start[row + 1] = kept;
    }
    return new RowBlock(0, price.length, start, keptColumn, keptShare);
  }
}
