package org.matchgrid.cli.internal.assign.study;

import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.internal.sparse.RowArrays;

/**
 * Two sets of points with the same coordinates.
 *
 * @param axes the names of the coordinates
 */
public record Points(List<String> axes, DenseMatrix left, DenseMatrix right) {
  /** Returns the points of one group. */
  public Points within(Group group) {
    return new Points(axes, pick(left, group.rows()), pick(right, group.columns()));
  }

  private static DenseMatrix pick(DenseMatrix side, int[] members) {
    return table(members.length, side.columns(), (k, axis) -> side.get(members[k], axis));
  }

  /** One coordinate of one point. */
  @FunctionalInterface
  interface Cell {
    double at(int point, int axis);
  }

  static DenseMatrix table(int points, int axes, Cell cell) {
    double[][] cells = new double[points][axes];
    for (int point = 0; point < points; point++) {
      for (int axis = 0; axis < axes; axis++) {
        cells[point][axis] = cell.at(point, axis);
      }
    }
    return new RowArrays(cells, axes);
  }

  /** Returns the mean of a coordinate, which is exact if all points have the same. */
  static double mean(DenseMatrix side, int axis) {
    double first = side.rows() == 0 ? 0 : side.get(0, axis);
    return first
        + IntStream.range(0, side.rows())
            .mapToDouble(k -> side.get(k, axis) - first)
            .average()
            .orElse(0);
  }
}
