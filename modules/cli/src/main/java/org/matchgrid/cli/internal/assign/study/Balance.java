package org.matchgrid.cli.internal.assign.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.core.DenseMatrix;

/**
 * How far the two sides differ in one covariate: the rows' mean less the columns', over the root of
 * the mean of the two sides' variances before matching.
 *
 * @param after among the pairs, where each assigned row counts once and its columns share its
 *     weight
 */
public record Balance(String covariate, double before, double after) {
  /** Returns the balance of each coordinate. */
  public static List<Balance> of(Points points, int[] pairRows, int[] pairColumns, long[] amounts) {
    double[] load = new double[points.left().rows()];
    for (int k = 0; k < pairRows.length; k++) {
      load[pairRows[k]] += (double) amounts[k];
    }
    long assigned = Arrays.stream(load).filter(each -> each > 0).count();
    List<Balance> all = new ArrayList<>();
    for (int axis = 0; axis < points.axes().size(); axis++) {
      double spread =
          Math.sqrt((variance(points.left(), axis) + variance(points.right(), axis)) / 2);
      double before = Points.mean(points.left(), axis) - Points.mean(points.right(), axis);
      double after = 0;
      for (int k = 0; k < pairRows.length; k++) {
        double difference =
            points.left().get(pairRows[k], axis) - points.right().get(pairColumns[k], axis);
        after += difference * ((double) amounts[k] / load[pairRows[k]]);
      }
      all.add(
          new Balance(
              points.axes().get(axis),
              over(before, spread),
              over(after / (double) assigned, spread)));
    }
    return all;
  }

  private static double over(double difference, double spread) {
    return difference == 0 ? 0 : difference / spread;
  }

  private static double variance(DenseMatrix side, int axis) {
    double mean = Points.mean(side, axis);
    return IntStream.range(0, side.rows())
            .mapToDouble(k -> Math.pow(side.get(k, axis) - mean, 2))
            .sum()
        / Math.max(1, side.rows() - 1);
  }
}
