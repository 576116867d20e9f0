package org.matchgrid.core.internal.kernel.path;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/** The passes over all rows that give a {@link Solution} complementary slackness. */
public final class Slackness {
  /** The share of a weight and its price that rounding may have lost over many searches. */
  public static final double ROUNDING = 0x1p-49;

  private static final int SAMPLED_ROWS = 64;
  private static final double LOWEST = Double.NEGATIVE_INFINITY;

  private Slackness() {}

  /** Makes the least price of a matched column 0, and raises free columns to that. */
  public static void liftFloor(Solution solution) {
    double[] price = solution.price();
    double floor = solution.rows() == 0 ? 0 : Double.POSITIVE_INFINITY;
    for (int j : solution.pairs().columnOfRow()) {
      floor = price[j] < floor ? price[j] : floor;
    }
    liftFloor(solution, floor);
  }

  /** Makes some price 0, and raises the lower ones to that. */
  static void liftFloor(Solution solution, double floor) {
    double[] price = solution.price();
    for (int j = 0; j < price.length; j++) {
      price[j] = Math.max(0, price[j] - floor);
    }
    Vectors.shift(solution.profit(), floor);
  }

  public static boolean hasEmptyRow(RowBlock weights) {
    for (int i = 0; i < weights.rows(); i++) {
      if (weights.start()[i] == weights.start()[i + 1]) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the slack under which rows have about so many entries each, by a sample; infinity if
   * that would leave out less than half of all.
   */
  public static double reach(RowBlock weights, Solution solution, long perRow) {
    if (weights.entries() < 2L * perRow * weights.rows()) {
      return Double.POSITIVE_INFINITY;
    }
    DoubleArrayList slacks = new DoubleArrayList();
    int rows = 0;
    for (int i = 0; i < weights.rows(); i += 1 + weights.rows() / SAMPLED_ROWS, rows++) {
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        double price = solution.price()[weights.column()[e]];
        slacks.add((price - weights.value()[e]) + solution.profit()[i]);
      }
    }
    double[] sorted = slacks.toDoubleArray();
    Arrays.sort(sorted);
    int at = (int) Math.min(sorted.length, perRow * rows);
    return at < sorted.length / 2 && sorted[at] > 0 ? sorted[at] : Double.POSITIVE_INFINITY;
  }

  /** Counts a row's entries whose slack is under a bar. */
  public static int countUnder(RowBlock weights, Solution solution, int i, double bar) {
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
    double profit = solution.profit()[i];
    int count = 0;
    for (int e = weights.start()[i], end = weights.start()[i + 1]; e < end; e++) {
      count += under((price[column[e]] - weight[e]) + profit, bar);
    }
    return count;
  }

  /** Returns 1 if a finite slack is under a bar and else 0, without a branch. */
  public static int under(double slack, double bar) {
    return (int) (Double.doubleToRawLongBits(slack - bar) >>> 63);
  }

  /** Returns the pattern of the pairs and the other entries without slack. */
  public static RowBlock tightEntries(RowBlock weights, Solution solution) {
    int[] start = new int[solution.rows() + 1];
    int[] column = new int[weights.entries()];
    for (int i = 0; i < solution.rows(); i++) {
      start[i + 1] = keepTight(weights, solution, i, column, start[i]);
    }
    // Nobody reads the values of a pattern, so any array of the length will do.
    return new RowBlock(0, weights.columns(), start, column, weights.value());
  }

  /** Where ties abound a branch on them would be a toss, so this has none. */
  private static int keepTight(RowBlock weights, Solution solution, int i, int[] tight, int from) {
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
    double profit = solution.profit()[i];
    int mate = solution.pairs().columnOfRow()[i];
    int kept = from;
    for (int e = weights.start()[i], end = weights.start()[i + 1]; e < end; e++) {
      int j = column[e];
      tight[kept] = j;
      kept += (1 - under(weight[e] - profit + 0.0, price[j])) | (j == mate ? 1 : 0);
    }
    return kept;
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
