package org.matchgrid.core.internal.assign;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Vectors;

/**
 * Guesses prices from a sample of rows. Where some columns suit all rows, as hubs among descriptors
 * do, pricing each at its mean weight saves the scans that would discover that. It does harm
 * elsewhere, so it is kept only if it spreads another sample's choices over more columns.
 */
public final class FirstPrices {
  private static final int LEAST_ROWS = 512;
  private static final int MOST_SAMPLED = 128;
  private static final int WIDTH = 16;
  private static final double WIDER = 1.15;

  private FirstPrices() {}

  /** Returns the goal, starting from guessed prices if they promise to help. */
  public static Goal guess(CostRows table, Goal goal, Control control) {
    int rows = table.rows();
    if (rows < LEAST_ROWS || goal.optional() || table.columns() > rows + rows / 8) {
      return goal;
    }
    int count = Math.min(MOST_SAMPLED, rows / 32);
    double[] prices = meanWeights(table, sample(rows, count, 0), goal.sign());
    if (!Double.isFinite(Vectors.sum(prices))) {
      return goal;
    }
    Scans scans = new Scans(table, control);
    int[] others = sample(rows, count, 1);
    long flat = chosen(scans.best(others, goal.sign(), new double[prices.length], WIDTH));
    long priced = chosen(scans.best(others, goal.sign(), prices, WIDTH));
    return priced > WIDER * flat ? goal.from(prices) : goal;
  }

  private static int[] sample(int rows, int count, int offset) {
    return IntStream.range(0, count).map(k -> (int) ((long) rows * k / count) + offset).toArray();
  }

  /** Rounds to a power of two, so that sums of integers and prices stay exact. */
  private static double[] meanWeights(CostRows table, int[] rows, double sign) {
    double[] sum = new double[table.columns()];
    double[] buffer = new double[sum.length];
    for (int row : rows) {
      Vectors.add(sum, 1, table.cells(row, 0, sum.length, buffer));
    }
    Arrays.setAll(sum, j -> sign * sum[j] / rows.length);
    double least = Vectors.least(sum);
    double spread = Vectors.most(sum) - least;
    double unit = Math.scalb(1.0, Math.max(-1000, Math.getExponent(spread) - 20));
    Arrays.setAll(sum, j -> Math.rint((sum[j] - least) / unit) * unit);
    return sum;
  }

  private static long chosen(Candidates lists) {
    BitSet columns = new BitSet();
    Arrays.stream(lists.column()).forEach(columns::set);
    return columns.cardinality();
  }
}
