package org.matchgrid.core.internal.sparse.table;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.RowArrays;
import org.matchgrid.core.internal.sparse.Rows;

/** The costs between two sets of points. For a cosine, the points have been scaled to length 1. */
public final class PointTable implements DenseTable, Serializable {
  private static final long serialVersionUID = 1;

  /** In more dimensions than this a tree rules out too little. */
  private static final int MOST_TREE_DIMENSIONS = 3;

  /** Squares of larger coordinates, summed over an assignment, could overflow. */
  public static final double LARGEST_COORDINATE = 1e140;

  private final double[][] left;
  private final double[][] right;
  private final int dimension;
  private final Metric metric;
  private final double[][] axes;
  private final double dearest;

  /** The tree over the right points, if those are in its order. */
  private @Nullable Boxes boxes;

  /** A table whose points are in the order of a k-d tree, and the number that each point had. */
  public record Sorted(PointTable table, int[] rowOrder, int[] columnOrder) {}

  private PointTable(double[][] left, double[][] right, int dimension, Metric metric) {
    this.left = left;
    this.right = right;
    this.dimension = dimension;
    this.metric = metric;
    axes = new StoredTable(right, dimension).transposed().cells();
    double diameter = (radius(left) + radius(right)) * (1 + 0x1p-20);
    dearest = PointRows.cost(metric, diameter * diameter + Double.MIN_NORMAL);
  }

  /** Returns how far some points lie from the first of the right ones, at most. */
  private double radius(double[][] points) {
    double most = 0;
    for (int i = 0; i < points.length && right.length > 0; i++) {
      most = Math.max(most, squared(points[i], right[0]));
    }
    return Math.sqrt(most + Double.MIN_NORMAL);
  }

  private double squared(double[] from, double[] to) {
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double d = to[axis] - from[axis];
      sum += d * d;
    }
    return sum;
  }

  public static PointTable of(DenseMatrix left, DenseMatrix right, Metric metric) {
    if (left.columns() != right.columns() && left.rows() > 0 && right.rows() > 0) {
      throw new InputException(
          "the left points have %d coordinates each, but the right points have %d"
              .formatted(left.columns(), right.columns()));
    }
    int dimension = right.rows() > 0 ? right.columns() : left.columns();
    return new PointTable(
        checked(left, "left", metric), checked(right, "right", metric), dimension, metric);
  }

  private static double[][] checked(DenseMatrix matrix, String side, Metric metric) {
    double[][] points = RowArrays.of(matrix).cells().clone();
    for (int i = 0; i < points.length; i++) {
      double largest = 0;
      for (int axis = 0; axis < points[i].length; axis++) {
        if (!(Math.abs(points[i][axis]) <= LARGEST_COORDINATE)) {
          throw new InputException(
              "the %s points have the unusable coordinate %s in row %d, column %d (counting from 0)"
                  .formatted(side, points[i][axis], i, axis));
        }
        largest = Math.max(largest, Math.abs(points[i][axis]));
      }
      if (metric == Metric.COSINE) {
        if (largest == 0) {
          throw new InputException(
              "the %s point in row %d (counting from 0) is zero, so it has no cosine"
                  .formatted(side, i));
        }
        points[i] = unit(points[i], largest);
      }
    }
    return points;
  }

  /** Turns a squared distance into a cost; never less for a greater one. */
  public static double cost(Metric metric, double squared) {
    return PointRows.cost(metric, squared);
  }

  /** Returns a point scaled to length 1, given its largest magnitude. */
  public static double[] unit(double[] point, double largest) {
    double length = Math.sqrt(Arrays.stream(point).map(x -> x / largest).map(x -> x * x).sum());
    return Arrays.stream(point).map(x -> x / largest / length).toArray();
  }

  @Override
  public int rows() {
    return left.length;
  }

  @Override
  public int columns() {
    return right.length;
  }

  @Override
  public double get(int row, int column) {
    return PointRows.cost(metric, squared(left[row], right[column]));
  }

  @Override
  public DenseRows block(int from, int to) {
    PointRows all =
        new PointRows(from, Arrays.copyOfRange(left, from, to), axes, columns(), metric, dearest);
    return boxes == null ? all : new TreeRows(all, boxes, Mask.NONE);
  }

  @Override
  public PointTable transposed() {
    return new PointTable(right, left, dimension, metric);
  }

  /** Returns the costs from another table's right points to this sorted one's left points. */
  public Rows seenFromRight(PointTable other) {
    PointTable turned = new PointTable(other.right, left, dimension, metric);
    turned.boxes = Boxes.around(left, dimension);
    return turned.whole();
  }

  public int dimension() {
    return dimension;
  }

  public Metric metric() {
    return metric;
  }

  /** Returns whether a tree over the points would speed up scans. */
  public boolean suitsTree() {
    return dimension > 0 && dimension <= MOST_TREE_DIMENSIONS;
  }

  /** Returns the table in an order in which scans skip far points. Stopping only costs speed. */
  public Sorted sorted(BooleanSupplier stop) {
    int[] rowOrder = Boxes.order(left, dimension, stop);
    int[] columnOrder = Boxes.order(right, dimension, stop);
    PointTable table = picked(rowOrder, columnOrder);
    table.boxes = Boxes.around(table.right, dimension);
    return new Sorted(table, rowOrder, columnOrder);
  }

  @Override
  public PointTable picked(int[] rows, int[] columns) {
    return new PointTable(picked(left, rows), picked(right, columns), dimension, metric);
  }

  private static double[][] picked(double[][] points, int[] order) {
    return Arrays.stream(order).mapToObj(k -> points[k].clone()).toArray(double[][]::new);
  }
}
