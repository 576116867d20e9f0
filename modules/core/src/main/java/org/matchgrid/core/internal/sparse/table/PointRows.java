package org.matchgrid.core.internal.sparse.table;

import java.util.Arrays;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.DenseRows;

/**
 * Distances from some points to all of another set. Squares of differences are added in the order
 * of the axes wherever a distance is computed, so that it always rounds alike.
 *
 * @param points this block's points, one a row
 * @param axes the other set, one array an axis; for a cosine, both sets have length 1
 * @param dearest no cost is above it
 */
record PointRows(
    int firstRow, double[][] points, double[][] axes, int columns, Metric metric, double dearest)
    implements DenseRows {

  /** Turns a squared distance into a cost; never less for a greater one. */
  static double cost(Metric metric, double squared) {
    return metric == Metric.EUCLIDEAN
        ? Math.sqrt(squared)
        : metric == Metric.COSINE ? squared / 2 : squared;
  }

  @Override
  public int rows() {
    return points.length;
  }

  @Override
  public int depth() {
    return Math.max(1, axes.length);
  }

  @Override
  public long bytes() {
    return 8L * axes.length * (points.length + (long) columns);
  }

  /** Returns a squared distance above which every cost is above a limit. */
  static double squareAbove(Metric metric, double limit) {
    double square =
        metric == Metric.EUCLIDEAN ? limit * limit : metric == Metric.COSINE ? 2 * limit : limit;
    return square * (1 + 0x1p-40) + Double.MIN_NORMAL;
  }

  /** Puts a row's squared distances into a buffer, each at the index of its column. */
  void squares(int row, int from, int to, double[] buffer) {
    double[] point = points[row - firstRow];
    Arrays.fill(buffer, from, to, 0);
    int axis = 0;
    for (; axis + 4 <= point.length; axis += 4) {
      addFour(point, axis, from, to, buffer);
    }
    for (; axis < point.length; axis++) {
      addOne(point[axis], axes[axis], from, to, buffer);
    }
  }

  @Override
  public double[] cells(int row, int from, int to, double[] buffer) {
    squares(row, from, to, buffer);
    if (metric == Metric.EUCLIDEAN) {
      for (int j = from; j < to; j++) {
        buffer[j] = Math.sqrt(buffer[j]);
      }
    } else if (metric == Metric.COSINE) {
      for (int j = from; j < to; j++) {
        buffer[j] *= 0.5;
      }
    }
    return buffer;
  }

  @Override
  public double cell(int row, int column) {
    double[] point = points[row - firstRow];
    double sum = 0;
    for (int axis = 0; axis < point.length; axis++) {
      double d = axes[axis][column] - point[axis];
      sum += d * d;
    }
    return cost(metric, sum);
  }

  /** Coordinates are checked when a table is made, so every distance is an entry. */
  @Override
  public Census census(int from, int to) {
    return new Census((long) (to - from) * columns, 0, dearest);
  }

  /** Four axes are as many as the JIT still vectorises in one loop. */
  private void addFour(double[] point, int axis, int from, int to, double[] sum) {
    double x0 = point[axis];
    double x1 = point[axis + 1];
    double x2 = point[axis + 2];
    double x3 = point[axis + 3];
    double[] y0 = axes[axis];
    double[] y1 = axes[axis + 1];
    double[] y2 = axes[axis + 2];
    double[] y3 = axes[axis + 3];
    for (int j = from; j < to; j++) {
      double d0 = y0[j] - x0;
      double d1 = y1[j] - x1;
      double d2 = y2[j] - x2;
      double d3 = y3[j] - x3;
      sum[j] = sum[j] + d0 * d0 + d1 * d1 + d2 * d2 + d3 * d3;
    }
  }

  private static void addOne(double x, double[] y, int from, int to, double[] sum) {
    for (int j = from; j < to; j++) {
      double d = y[j] - x;
      sum[j] += d * d;
    }
  }
}
