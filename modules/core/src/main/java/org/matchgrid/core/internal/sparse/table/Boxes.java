package org.matchgrid.core.internal.sparse.table;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The bounding boxes of a k-d tree over points that are in {@link #order}. Its nodes are those of
 * {@link Prices}; a node's box on an axis is at {@code node * dimension + axis}.
 */
record Boxes(int leaves, int dimension, double[] low, double[] high) implements Serializable {
  /**
   * Returns the points' numbers in an order in which those under each node lie close together. If
   * the control stops it the order is rougher, which costs speed alone.
   */
  static int[] order(double[][] points, int dimension, BooleanSupplier stop) {
    int[] order = IntStream.range(0, points.length).toArray();
    for (int span = Prices.leaves(order.length) * Prices.LEAF; span > Prices.LEAF; span /= 2) {
      for (int from = 0; from + span / 2 < order.length; from += span) {
        if (stop.getAsBoolean()) {
          return order;
        }
        int to = Math.min(order.length, from + span);
        int axis = widestAxis(points, order, from, to, dimension);
        IntArrays.quickSort(
            order, from, to, (a, b) -> Double.compare(points[a][axis], points[b][axis]));
      }
    }
    return order;
  }

  private static int widestAxis(double[][] points, int[] order, int from, int to, int dimension) {
    int widest = 0;
    double width = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int k = from; k < to; k++) {
        low = Math.min(low, points[order[k]][axis]);
        high = Math.max(high, points[order[k]][axis]);
      }
      if (high - low > width) {
        width = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  /** Returns the boxes of points that are in order. */
  static Boxes around(double[][] points, int dimension) {
    int leaves = Prices.leaves(points.length);
    double[] low = Vectors.filled(2 * leaves * dimension, Double.POSITIVE_INFINITY);
    double[] high = Vectors.filled(low.length, Double.NEGATIVE_INFINITY);
    for (int j = 0; j < points.length; j++) {
      for (int node = leaves + j / Prices.LEAF; node > 0; node /= 2) {
        for (int axis = 0, at = node * dimension; axis < dimension; axis++, at++) {
          low[at] = Math.min(low[at], points[j][axis]);
          high[at] = Math.max(high[at], points[j][axis]);
        }
      }
    }
    return new Boxes(leaves, dimension, low, high);
  }

  /** Returns the squared distance from a point to the nearest or the farthest place in a box. */
  double squared(double[] point, int node, boolean farthest) {
    double sum = 0;
    for (int axis = 0, at = node * dimension; axis < dimension; axis++, at++) {
      double below = low[at] - point[axis];
      double above = point[axis] - high[at];
      double outside = below > above ? below : above;
      double d = farthest ? Math.min(below, above) : (outside + Math.abs(outside)) / 2;
      sum += d * d;
    }
    return sum;
  }
}
