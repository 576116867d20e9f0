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

  private static final int SAMPLED_ROWS = 64;
  private static final int SAMPLED_ENTRIES = 8;

  /** A thread's rows are read in so many calls, which lets the JIT compile the loop early. */
  private static final int CALLS = 16;

  private final RowBlock weights;
  private final Solution solution;
  private final Control control;
  private final int spare;

  /** Each row's favourite column, and later the first entry that it might take. */
  private final int[] choice;

  private Reduction(RowBlock weights, Solution solution, Control control) {
    this.weights = weights;
    this.solution = solution;
    this.control = control;
    spare = solution.columns() - solution.rows();
    choice = new int[solution.rows()];
  }

  /** Returns false if it finds an empty row, or more empty columns than are spare. */
  public static boolean run(RowBlock weights, Solution solution, Control control) {
    return !Slackness.hasEmptyRow(weights) && new Reduction(weights, solution, control).run();
  }

  private boolean run() {
    int rows = solution.rows();
    control.forRows(weights, this::reduceRows);
    int free = rows - takeFavourites();
    boolean square = spare <= rows / Tuning.FEW_SPARE;
    if (free > 0 && square && columnsDecide() && tryColumnsFirst()) {
      return true;
    }
    if (free <= rows / Tuning.FEW_FREE) {
      return true;
    }
    if (square && !reduceColumns()) {
      return false;
    }
    if (rows - takeTight() > Tuning.POOR_START * rows && square) {
      tryColumnsFirst();
    }
    return true;
  }

  /** Returns whether, in a sample, weights differ far less within a column than within a row. */
  private boolean columnsDecide() {
    double inColumns = 0;
    double inRows = 0;
    for (int i = 0; i < weights.rows(); i += 1 + weights.rows() / SAMPLED_ROWS) {
      int from = weights.start()[i];
      for (int e = from; e < Math.min(weights.start()[i + 1], from + SAMPLED_ENTRIES); e++) {
        int owner = solution.pairs().rowOfColumn()[weights.column()[e]];
        if (owner >= 0 && owner != i) {
          inColumns += Math.abs(solution.profit()[owner] - weights.value()[e]);
          inRows += solution.profit()[i] - weights.value()[e];
        }
      }
    }
    return Tuning.COLUMNS_DECIDE * inColumns < inRows;
  }

  /**
   * Where a weight depends mostly on its column, reducing the rows first only adds noise. Returns
   * whether the other order gave a better start, which the solution then has.
   */
  private boolean tryColumnsFirst() {
    Solution other = Solution.open(solution.cover());
    Reduction again = new Reduction(weights, other, control);
    if (!again.reduceColumns()) {
      return false;
    }
    Slackness.release(weights, other, 0, control);
    boolean better = bound(other) < bound(solution);
    if (better) {
      again.takeTight();
      solution.reset(other);
    }
    return better;
  }

  private static double bound(Solution solution) {
    return Vectors.sum(solution.profit()) + Vectors.sum(solution.price());
  }

  private void reduceRows(int from, int to) {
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
      choice[i] = chosen;
    }
  }

  private int takeFavourites() {
    Pairs pairs = solution.pairs();
    int taken = 0;
    for (int i = 0; i < choice.length; i++) {
      if (pairs.rowOfColumn()[choice[i]] < 0) {
        pairs.link(i, choice[i]);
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
    // Each thread has prices of its own, which pays only if a column has several entries.
    int parts = Math.min(control.threadsFor(weights.size()), weights.entries() / price.length / 2);
    double[][] keenest = new double[Math.max(1, parts)][];
    int[] cuts = weights.cuts(keenest.length * CALLS);
    control.parallel(
        keenest.length,
        part -> {
          keenest[part] = part == 0 ? price : new double[price.length];
          Arrays.fill(keenest[part], LOWEST);
          for (int k = part * CALLS; k < (part + 1) * CALLS; k++) {
            raisePrices(keenest[part], cuts[k], cuts[k + 1]);
          }
        });
    for (int part = 1; part < keenest.length; part++) {
      Vectors.raise(price, keenest[part]);
    }
    if (spare == 0) {
      return Vectors.least(price) > LOWEST;
    }
    double[] sorted = price.clone();
    DoubleArrays.radixSort(sorted);
    Slackness.liftFloor(solution, sorted[spare]);
    return sorted[spare] > LOWEST;
  }

  private void raisePrices(double[] price, int from, int to) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    for (int i = from; i < to; i++) {
      double profit = solution.profit()[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        price[column[e]] = Math.max(price[column[e]], weight[e] - profit);
      }
    }
  }

  /** Threads look, and one takes in the order of the rows. Returns the number of pairs. */
  private int takeTight() {
    control.forRows(weights, this::findTight);
    control.inTurns(weights, this::takeTight);
    return solution.pairs().size();
  }

  private void findTight(int from, int to) {
    int[] columnOfRow = solution.pairs().columnOfRow();
    for (int i = from; i < to; i++) {
      choice[i] = columnOfRow[i] < 0 ? tight(i, weights.start()[i]) : -1;
    }
  }

  private void takeTight(int from, int to) {
    for (int i = from; i < to; i++) {
      int e = choice[i] < 0 ? -1 : tight(i, choice[i]);
      if (e >= 0) {
        solution.pairs().link(i, weights.column()[e]);
      }
    }
  }

  /** Returns a row's next entry that has no slack and a free column, or -1. */
  private int tight(int i, int from) {
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
    int[] rowOfColumn = solution.pairs().rowOfColumn();
    double profit = solution.profit()[i];
    for (int e = from, end = weights.start()[i + 1]; e < end; e++) {
      int j = column[e];
      // The sign bits of a free column's mate and of two ways to round the slack.
      long slack =
          Double.doubleToRawLongBits((weight[e] - profit) - price[j] + 0.0)
              & Double.doubleToRawLongBits((weight[e] - price[j]) - profit + 0.0);
      if ((rowOfColumn[j] & ~slack) < 0) {
        return e;
      }
    }
    return -1;
  }
}
