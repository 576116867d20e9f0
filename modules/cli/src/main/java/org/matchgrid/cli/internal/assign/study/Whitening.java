package org.matchgrid.cli.internal.assign.study;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.RowArrays;
import org.matchgrid.io.internal.input.Place;

/**
 * Points whose Euclidean distances are the Mahalanobis distances of others. The covariance is taken
 * within each side and pooled, so that the difference between the sides does not shrink it.
 *
 * @param dropped the coordinates that are constant or follow from those before them
 */
public record Whitening(Points points, List<String> dropped) {
  /** A coordinate with less than this share of its variance to itself follows from the others. */
  private static final double OWN_VARIANCE = 1e-10;

  /** Divides by the Cholesky factor of the covariance, which is built one coordinate at a time. */
  public static Whitening of(Points given) {
    int axes = given.axes().size();
    double[][] factor = covariance(given);
    IntArrayList kept = new IntArrayList();
    List<String> dropped = new ArrayList<>();
    for (int axis = 0; axis < axes; axis++) {
      double[] row = factor[axis];
      double variance = row[axis];
      if (!Double.isFinite(variance)) {
        throw new InputException(
            "the variance of " + Place.quote(given.axes().get(axis)) + " overflows");
      }
      double[] own = solve(factor, kept, other -> row[other]);
      double rest = variance - Arrays.stream(own).map(each -> each * each).sum();
      if (rest > OWN_VARIANCE * variance) {
        System.arraycopy(own, 0, row, 0, own.length);
        row[own.length] = Math.sqrt(rest);
        kept.add(axis);
      } else {
        dropped.add(given.axes().get(axis));
      }
    }
    if (kept.isEmpty()) {
      throw new InputException(
          "no coordinate varies within a side, so there is no Mahalanobis distance");
    }
    double[] centre = new double[axes];
    Arrays.setAll(centre, axis -> Points.mean(given.left(), axis));
    UnaryOperator<DenseMatrix> whiten =
        side -> {
          double[][] cells = new double[side.rows()][];
          Arrays.setAll(cells, k -> solve(factor, kept, axis -> side.get(k, axis) - centre[axis]));
          return new RowArrays(cells, kept.size());
        };
    List<String> names = kept.intStream().mapToObj(given.axes()::get).toList();
    return new Whitening(
        new Points(names, whiten.apply(given.left()), whiten.apply(given.right())), dropped);
  }

  /** Substitutes forward. The factor's row for the k-th kept coordinate has k + 1 entries. */
  private static double[] solve(double[][] factor, IntList kept, IntToDoubleFunction right) {
    double[] solution = new double[kept.size()];
    for (int k = 0; k < solution.length; k++) {
      double[] row = factor[kept.getInt(k)];
      double rest = right.applyAsDouble(kept.getInt(k));
      for (int j = 0; j < k; j++) {
        rest -= row[j] * solution[j];
      }
      solution[k] = rest / row[k];
    }
    return solution;
  }

  /** Returns the lower triangle. */
  private static double[][] covariance(Points points) {
    int axes = points.axes().size();
    double[][] sums = new double[axes][axes];
    long freedom =
        Math.max(
            1, Math.max(0, points.left().rows() - 1L) + Math.max(0, points.right().rows() - 1L));
    double[] mean = new double[axes];
    double[] offset = new double[axes];
    for (DenseMatrix side : List.of(points.left(), points.right())) {
      Arrays.setAll(mean, axis -> Points.mean(side, axis));
      for (int k = 0; k < side.rows(); k++) {
        for (int a = 0; a < axes; a++) {
          offset[a] = side.get(k, a) - mean[a];
          double share = offset[a] / (double) freedom;
          for (int b = 0; b <= a; b++) {
            sums[a][b] += share * offset[b];
          }
        }
      }
    }
    return sums;
  }
}
