package org.matchgrid.core.internal.sparse.table;

import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.sparse.Prices;

/**
 * For each node of a k-d tree, a plane that no price of its columns lies under. Where two sets of
 * points differ in distribution, prices climb as fast as costs fall. A node's least price and least
 * cost then lie at opposite ends and rule nothing out, but a plane follows the slope.
 */
final class Planes implements Prices.Index {
  /** The share of its terms by which each bound is lowered, far more than they can round. */
  private static final double MARGIN = 0x1p-44;

  private final double[] price;
  private final double[][] axes;
  private final int columns;
  private final int leaves;
  private final int dimension;
  private final double[] centre;
  private final double[] radius;
  private final double[] slope;

  /** Each plane's height at the centre of its box; infinite if the node offers no column. */
  private final double[] height;

  Planes(Boxes boxes, PointRows points, double[] price) {
    this.price = price;
    axes = points.axes();
    columns = points.columns();
    leaves = boxes.leaves();
    dimension = boxes.dimension();
    centre = new double[boxes.low().length];
    radius = new double[centre.length];
    slope = new double[centre.length];
    height = new double[2 * leaves];
    for (int at = dimension; at < centre.length; at++) {
      if (boxes.low()[at] <= boxes.high()[at]) {
        centre[at] = boxes.low()[at] / 2 + boxes.high()[at] / 2;
        radius[at] = Math.max(boxes.high()[at] - centre[at], centre[at] - boxes.low()[at]);
        slope[at] = fit(at / dimension, at % dimension);
      }
    }
    for (int node = height.length - 1; node > 0; node--) {
      height[node] = node >= leaves ? underColumns(node) : underChildren(node);
    }
  }

  /** Returns the slope of least squares along one axis, from a sample of a node's columns. */
  private double fit(int node, int axis) {
    int span = leaves / Integer.highestOneBit(node);
    int from = (node * span - leaves) * Prices.LEAF;
    double count = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double xy = 0;
    for (int j = from; j < Math.min(columns, from + span * Prices.LEAF); j += 1 + span / 4) {
      if (Double.isFinite(price[j])) {
        double offset = axes[axis][j] - centre[node * dimension + axis];
        count++;
        x += offset;
        y += price[j];
        xx += offset * offset;
        xy += offset * price[j];
      }
    }
    double fitted = (count * xy - x * y) / (count * xx - x * x);
    return Double.isFinite(fitted) ? fitted : 0;
  }

  @Override
  public void refresh(int leaf) {
    height[leaves + leaf] = underColumns(leaves + leaf);
    for (int node = (leaves + leaf) / 2; node > 0; node /= 2) {
      double before = height[node];
      height[node] = underChildren(node);
      if (height[node] == before) {
        return;
      }
    }
  }

  private double underColumns(int node) {
    double least = Double.POSITIVE_INFINITY;
    int from = (node - leaves) * Prices.LEAF;
    for (int j = from; j < Math.min(columns, from + Prices.LEAF); j++) {
      double level = price[j];
      for (int axis = 0, at = node * dimension; axis < dimension; axis++, at++) {
        level -= slope[at] * (axes[axis][j] - centre[at]);
      }
      least = Math.min(least, level);
    }
    return lowered(least, tilt(node));
  }

  private double underChildren(int node) {
    double least = Double.POSITIVE_INFINITY;
    for (int child = 2 * node; child < 2 * node + 2; child++) {
      double level = height[child];
      for (int axis = 0; axis < dimension; axis++) {
        int at = node * dimension + axis;
        int its = child * dimension + axis;
        level -= slope[at] * (centre[its] - centre[at]);
        level -= Math.abs(slope[its] - slope[at]) * radius[its];
      }
      least = Math.min(least, lowered(level, tilt(node) + tilt(child)));
    }
    return least;
  }

  private double tilt(int node) {
    double tilt = 0;
    for (int at = node * dimension; at < (node + 1) * dimension; at++) {
      tilt += Math.abs(slope[at]) * radius[at];
    }
    return tilt;
  }

  private static double lowered(double bound, double terms) {
    return Double.isInfinite(bound) ? bound : bound - MARGIN * (Math.abs(bound) + terms);
  }

  /** Returns what no column under a node costs a point less than, price included; or NaN. */
  double leastTotal(double[] point, int node, Metric metric) {
    double squared = 0;
    for (int axis = 0, at = node * dimension; axis < dimension; axis++, at++) {
      squared += (centre[at] - point[axis]) * (centre[at] - point[axis]);
    }
    double cost = PointRows.cost(metric, squared);
    // Every cost is convex, so it lies above its tangent at the centre.
    double steepness = metric == Metric.EUCLIDEAN ? 1 / cost : metric == Metric.COSINE ? 1 : 2;
    double fall = 0;
    double terms = cost + Math.abs(height[node]);
    for (int axis = 0, at = node * dimension; axis < dimension; axis++, at++) {
      double tangent = steepness * (centre[at] - point[axis]);
      fall += Math.abs(tangent + slope[at]) * radius[at];
      terms += (Math.abs(tangent) + Math.abs(slope[at])) * radius[at];
    }
    return squared < Double.MIN_NORMAL * 0x1p64
        ? Double.NaN
        : lowered(cost + height[node] - fall, terms);
  }
}
