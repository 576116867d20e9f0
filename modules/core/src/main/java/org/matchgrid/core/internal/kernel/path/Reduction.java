package org.matchgrid.core.internal.kernel.path;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.matchgrid.core.internal.kernel.Tuning;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/** Starts a solution afresh by row and column reduction, and pairs tight entries greedily. */
public final class Reduction {
  private static final double LOWEST = Double.NEGATIVE_INFINITY;

  private final RowBlock weights;
  private final Solution solution;
  private final Control control;
  private final int spare;

  private Reduction(RowBlock weights, Solution solution, Control control) {
    this.weights = weights;
    this.solution = solution;
    this.control = control;
    spare = solution.columns() - solution.rows();
  }

  /** Returns false if it finds an empty row, or more empty columns than are spare. */
  public static boolean run(RowBlock weights, Solution solution, Control control) {
    return !Slackness.hasEmptyRow(weights) && new Reduction(weights, solution, control).run();
  }

  private boolean run() {
    int rows = solution.rows();
    int[] favourite = new int[rows];
    control.forRows(weights, (from, to) -> reduceRows(favourite, from, to));
    if (rows - takeFavourites(favourite) <= rows / Tuning.FEW_FREE) {
      return true;
    }
    boolean square = spare <= rows / Tuning.FEW_SPARE;
    if (square && !reduceColumns()) {
      return false;
    }
    control.inTurns(weights, this::takeTight);
    if (square && rows - solution.pairs().size() > Tuning.POOR_START * rows) {
      tryColumnsFirst();
    }
    return true;
  }

  /** Where a weight depends mostly on its column, reducing the rows first only adds noise. */
  private void tryColumnsFirst() {
    Solution other = Solution.open(solution.cover());
    Reduction again = new Reduction(weights, other, control);
    again.reduceColumns();
    control.forRows(weights, again::bestWorths);
    if (bound(other) < bound(solution)) {
      control.inTurns(weights, again::takeTight);
      solution.reset(other);
    }
  }

  private static double bound(Solution solution) {
    return Vectors.sum(solution.profit()) + Vectors.sum(solution.price());
  }

  private void reduceRows(int[] favourite, int from, int to) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] profit = solution.profit();
    for (int i = from; i < to; i++) {
      double best = LOWEST;
      int chosen = -1;
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        if (weight[e] > best || (weight[e] == best && column[e] == i)) {
          best = weight[e];
          chosen = column[e];
        }
      }
      profit[i] = best;
      favourite[i] = chosen;
    }
  }

  private void bestWorths(int from, int to) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
    for (int i = from; i < to; i++) {
      double best = LOWEST;
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        best = Math.max(best, weight[e] - price[column[e]]);
      }
      solution.profit()[i] = best;
    }
  }

  private int takeFavourites(int[] favourite) {
    Pairs pairs = solution.pairs();
    int taken = 0;
    for (int i = 0; i < favourite.length; i++) {
      if (pairs.rowOfColumn()[favourite[i]] < 0) {
        pairs.link(i, favourite[i]);
        taken++;
      }
    }
    return taken;
  }

  /**
   * Prices each column so that its keenest row would just take it. If some are spare, the cheapest
   * get the price 0; otherwise a column that every row dislikes would make all others rise by bids.
   */
  private boolean reduceColumns() {
    double[] price = solution.price();
    Arrays.fill(price, LOWEST);
    control.inTurns(weights, this::raisePrices);
    double floor = Vectors.least(price);
    if (spare > 0) {
      double[] sorted = price.clone();
      DoubleArrays.radixSort(sorted);
      floor = sorted[spare];
      for (int j = 0; j < price.length; j++) {
        price[j] = Math.max(0, price[j] - floor);
      }
      Vectors.shift(solution.profit(), floor);
    }
    return floor > LOWEST;
  }

  private void raisePrices(int from, int to) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
    for (int i = from; i < to; i++) {
      double profit = solution.profit()[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        price[column[e]] = Math.max(price[column[e]], weight[e] - profit);
      }
    }
  }

  private void takeTight(int from, int to) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
    Pairs pairs = solution.pairs();
    for (int i = from; i < to; i++) {
      double profit = solution.profit()[i];
      for (int e = start[i], end = start[i + 1]; e < end && pairs.columnOfRow()[i] < 0; e++) {
        int j = column[e];
        if (pairs.rowOfColumn()[j] < 0
            && (weight[e] - profit >= price[j] || weight[e] - price[j] >= profit)) {
          pairs.link(i, j);
        }
      }
    }
  }
}
