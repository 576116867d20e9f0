package org.matchgrid.core.internal.solver.weighted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.select.Scanner;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Vectors;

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

  /** Returns prices to start from, or null if they do not promise to help. */
  public static double @Nullable [] guess(DenseRows table, Goal goal, Control control) {
    int rows = table.rows();
    if (rows < LEAST_ROWS || goal.optional() || table.columns() > rows + rows / 8) {
      return null;
    }
    double[] ordered = MongePrices.guess(table, goal.sign());
    if (ordered != null) {
      return ordered;
    }
    int count = Math.min(MOST_SAMPLED, rows / 32);
    double[] prices = meanWeights(table, sample(rows, count, 0), goal.sign());
    if (!Double.isFinite(Vectors.sum(prices))) {
      return null;
    }
    Scanner scans = new Scanner(Spread.local(table, goal.sign(), control));
    int[] others = sample(rows, count, 1);
    long flat = chosen(scans.best(others, goal.sign(), new double[prices.length], WIDTH));
    long priced = chosen(scans.best(others, goal.sign(), prices, WIDTH));
    return priced > WIDER * flat ? prices : null;
  }

  private static int[] sample(int rows, int count, int offset) {
    return IntStream.range(0, count).map(k -> (int) ((long) rows * k / count) + offset).toArray();
  }

  /** Rounds to a power of two, so that sums of integers and prices stay exact. */
  private static double[] meanWeights(DenseRows table, int[] rows, double sign) {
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

  private static long chosen(List<Picked> pieces) {
    BitSet columns = new BitSet();
    for (Picked piece : pieces) {
      Arrays.stream(piece.entries().column(), 0, piece.entries().entries()).forEach(columns::set);
    }
    return columns.cardinality();
  }
}
