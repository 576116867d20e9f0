package org.matchgrid.core.internal.verify;

import java.util.Arrays;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.assign.Metric;

/** The costs between two sets of points, straight from their definition. */
public record Distances(DenseMatrix left, DenseMatrix right, Metric metric) implements EntrySource {
  @Override
  public void sendTo(EntrySink sink) {
    sink.start(left.rows(), right.rows(), (long) left.rows() * right.rows());
    Rejection.require(
        left.columns() == right.columns() || left.rows() == 0 || right.rows() == 0,
        "the two sets of points differ in dimension");
    double[][] columns = new double[right.rows()][];
    Arrays.setAll(columns, j -> point(right, j));
    for (int i = 0; i < left.rows(); i++) {
      double[] row = point(left, i);
      for (int j = 0; j < columns.length; j++) {
        sink.add(i, j, cost(row, columns[j]));
      }
    }
  }

  /** For a cosine, returns the point's direction. */
  private double[] point(DenseMatrix points, int index) {
    double[] point = new double[points.columns()];
    Arrays.setAll(point, axis -> points.get(index, axis));
    if (metric == Metric.COSINE) {
      double largest = Arrays.stream(point).map(Math::abs).max().orElse(0);
      Arrays.setAll(point, axis -> point[axis] / largest);
      double length = Math.sqrt(Arrays.stream(point).map(x -> x * x).sum());
      Arrays.setAll(point, axis -> point[axis] / length);
    }
    return point;
  }

  /** One less a cosine is half the squared distance of the directions, which does not cancel. */
  private double cost(double[] a, double[] b) {
    double squared = 0;
    for (int axis = 0; axis < a.length; axis++) {
      squared += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    if (metric == Metric.EUCLIDEAN) {
      return Math.sqrt(squared);
    }
    return metric == Metric.COSINE ? squared / 2 : squared;
  }
}
