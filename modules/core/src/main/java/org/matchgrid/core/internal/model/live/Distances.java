package org.matchgrid.core.internal.model.live;

import java.util.Arrays;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.sparse.table.PointTable;

/** The costs between points, up to a limit. They round as those of a {@link PointTable} do. */
public record Distances(Metric metric, double limit) implements CostRule {
  /**
   * Returns why a position cannot be used, or nothing if it can.
   *
   * @param dimension that of the other positions, or -1 if there are none
   */
  public static String flaw(double[] position, Metric metric, int dimension) {
    if (position.length == 0) {
      return "its position has no coordinates";
    }
    for (double coordinate : position) {
      if (!(Math.abs(coordinate) <= PointTable.LARGEST_COORDINATE)) {
        return "its position has the coordinate " + coordinate;
      }
    }
    if (metric == Metric.COSINE && largest(position) == 0) {
      return "its position is zero, so it has no cosine";
    }
    return dimension < 0 || position.length == dimension
        ? ""
        : "its position has " + position.length + " coordinates, but the others have " + dimension;
  }

  /** Returns a usable position as the point of a vertex. */
  public double[] prepared(double[] position) {
    return metric == Metric.COSINE ? PointTable.unit(position, largest(position)) : position;
  }

  private static double largest(double[] position) {
    return Arrays.stream(position).map(Math::abs).max().orElse(0);
  }

  @Override
  public double between(Vertex one, Vertex other) {
    return ofSquare(square(one.point, other.point, 0));
  }

  @Override
  public Pool newPool() {
    return new PointPool(this);
  }

  double ofSquare(double square) {
    double cost = PointTable.cost(metric, square);
    return cost <= limit ? cost : Double.POSITIVE_INFINITY;
  }

  static double square(double[] point, double[] others, int from) {
    double sum = 0;
    for (int axis = 0; axis < point.length; axis++) {
      double d = others[from + axis] - point[axis];
      sum += d * d;
    }
    return sum;
  }
}
