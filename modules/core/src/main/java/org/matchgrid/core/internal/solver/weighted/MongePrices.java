package org.matchgrid.core.internal.solver.weighted;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Guesses prices for a square table in which some order of rows and columns makes crossing pairs
 * never better than parallel ones (a Monge matrix). Products, and convex costs of points on a line,
 * are of that kind. All rows then want the same columns, which is the worst case for bids and paths
 * alike, yet the optimum is the diagonal of that order.
 */
final class MongePrices {
  private static final int SAMPLE = 256;

  private final Rows table;
  private final double sign;

  private MongePrices(Rows table, double sign) {
    this.table = table;
    this.sign = sign;
  }

  /** Returns prices at which that diagonal is best, or null if a sample shows a crossing. */
  static double @Nullable [] guess(Rows table, double sign) {
    return table.rows() == table.columns() ? new MongePrices(table, sign).guess() : null;
  }

  private double @Nullable [] guess() {
    int last = table.rows() - 1;
    int[] columns = order(j -> weight(last, j) - weight(last / 2, j));
    int left = columns[0];
    int right = columns[last];
    int[] rows = order(i -> weight(i, right) - weight(i, left));
    columns = order(j -> weight(rows[last], j) - weight(rows[0], j));
    Random random = new Random(last);
    for (int tries = 0; tries < SAMPLE; tries++) {
      int a = random.nextInt(last);
      int b = tries % 2 == 0 ? a : random.nextInt(last);
      if (!(step(rows[a + 1], columns, b) >= step(rows[a], columns, b))) {
        return null;
      }
    }
    double[] price = new double[last + 1];
    for (int k = 0; k < last; k++) {
      double between = step(rows[k], columns, k) / 2 + step(rows[k + 1], columns, k) / 2;
      price[columns[k + 1]] = price[columns[k]] + between;
    }
    return Double.isFinite(Vectors.sum(price)) ? price : null;
  }

  /** Returns what a row gains by moving on from the column at a place to the next. */
  private double step(int row, int[] columns, int place) {
    return weight(row, columns[place + 1]) - weight(row, columns[place]);
  }

  private double weight(int row, int column) {
    return sign * table.cell(row, column);
  }

  private int[] order(IntToDoubleFunction key) {
    double[] keys = IntStream.range(0, table.rows()).mapToDouble(key).toArray();
    int[] order = IntStream.range(0, keys.length).toArray();
    DoubleArrays.radixSortIndirect(order, keys, true);
    return order;
  }
}
