package org.matchgrid.core.internal.kernel.path;

import java.util.Arrays;
import org.matchgrid.core.internal.kernel.Tuning;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/** The passes over all rows that give a {@link Solution} complementary slackness. */
public final class Slackness {
  /** The share of a weight and its price that rounding may have lost over many searches. */
  public static final double ROUNDING = 0x1p-49;

  private static final double LOWEST = Double.NEGATIVE_INFINITY;

  private Slackness() {}

  /**
   * Starts a solution afresh by row and column reduction, and pairs tight entries greedily.
   *
   * @return false if it comes upon a row, or a column that must be matched, with no entry
   */
  public static boolean reduce(RowBlock weights, Solution solution, Control control) {
    if (hasEmptyRow(weights)) {
      return false;
    }
    int[] favourite = new int[solution.rows()];
    control.forRows(weights, (from, to) -> reduceRows(weights, solution, favourite, from, to));
    if (solution.rows() - takeFavourites(solution, favourite)
        <= solution.rows() / Tuning.FEW_FREE) {
      return true;
    }
    if (!solution.hasSpareColumns()) {
      Arrays.fill(solution.price(), LOWEST);
      control.inTurns(weights, (from, to) -> reduceColumns(weights, solution, from, to));
      if (Vectors.least(solution.price()) == LOWEST) {
        return false;
      }
    }
    control.inTurns(weights, (from, to) -> takeTight(weights, solution, from, to));
    return true;
  }

  public static boolean hasEmptyRow(RowBlock weights) {
    for (int i = 0; i < weights.rows(); i++) {
      if (weights.start()[i] == weights.start()[i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the pattern of the pairs and the other entries without slack. */
  public static RowBlock tightEntries(RowBlock weights, Solution solution) {

    int[] start = new int[solution.rows() + 1];
    int[] column = new int[weights.entries()];
    int kept = 0;
    for (int i = 0; i < solution.rows(); i++) {
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        int j = weights.column()[e];
        if (weights.value()[e] - solution.profit()[i] >= solution.price()[j]
            || solution.pairs().columnOfRow()[i] == j) {
          column[kept++] = j;
        }
      }
      start[i + 1] = kept;
    }
    // Nobody reads the values of a pattern, so any array of the length will do.
    return new RowBlock(0, weights.columns(), start, column, weights.value());
  }

  private static void reduceRows(
      RowBlock weights, Solution solution, int[] favourite, int from, int to) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    for (int i = from; i < to; i++) {
      double best = LOWEST;
      int chosen = -1;
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        if (weight[e] > best || (weight[e] == best && column[e] == i)) {
          best = weight[e];
          chosen = column[e];
        }
      }
      solution.profit()[i] = best;
      favourite[i] = chosen;
    }
  }

  private static int takeFavourites(Solution solution, int[] favourite) {
    int[] rowOfColumn = solution.pairs().rowOfColumn();
    int taken = 0;
    for (int i = 0; i < favourite.length; i++) {
      if (rowOfColumn[favourite[i]] < 0) {
        solution.pairs().link(i, favourite[i]);
        taken++;
      }
    }
    return taken;
  }

  private static void reduceColumns(RowBlock weights, Solution solution, int from, int to) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
    for (int i = from; i < to; i++) {
      double profit = solution.profit()[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        if (weight[e] - profit > price[column[e]]) {
          price[column[e]] = weight[e] - profit;
        }
      }
    }
  }

  private static void takeTight(RowBlock weights, Solution solution, int from, int to) {

    int[] columnOfRow = solution.pairs().columnOfRow();
    for (int i = from; i < to; i++) {
      for (int e = weights.start()[i]; e < weights.start()[i + 1] && columnOfRow[i] < 0; e++) {
        int j = weights.column()[e];
        if (weights.value()[e] - solution.profit()[i] >= solution.price()[j]
            && solution.pairs().rowOfColumn()[j] < 0) {
          solution.pairs().link(i, j);
        }
      }
    }
  }

  /**
   * Gives each row the profit of its best entry at the current prices, and frees the rows whose own
   * entry falls short of that by over {@code rounding} of its size.
   */
  public static void release(
      RowBlock weights, Solution solution, double rounding, Control control) {
    control.forRows(weights, (from, to) -> release(weights, solution, rounding, from, to));
  }

  private static void release(
      RowBlock weights, Solution solution, double rounding, int from, int to) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
    int[] columnOfRow = solution.pairs().columnOfRow();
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
        solution.pairs().rowOfColumn()[mate] = -1;
      }
      solution.profit()[i] = best;
    }
  }

  /** Returns whether the pairs agree from both sides and no slack is wrong by more than a share. */
  public static boolean holds(RowBlock weights, Solution solution, double share) {
    double scale = Vectors.magnitude(solution.price()) + Vectors.magnitude(solution.profit());
    for (int i = 0; i < weights.rows(); i++) {
      int mate = solution.pairs().columnOfRow()[i];
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        int j = weights.column()[e];
        double slack = solution.profit()[i] + solution.price()[j] - weights.value()[e];
        if ((j == mate ? Math.abs(slack) : -slack) > share * scale
            || (j == mate) != (solution.pairs().rowOfColumn()[j] == i)) {
          return false;
        }
      }
    }
    return true;
  }
}
