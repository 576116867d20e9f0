package org.matchgrid.core.internal.assign.solve;

import java.util.Arrays;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.match.Vectors;

/**
 * Takes its best cell off each row or column that is huge throughout, such as a column of "never"
 * values in a square table. Every assignment pays that once, so the best one stays the same, and no
 * price has to climb that far.
 */
final class Outliers {
  /** How far above the usual magnitude of a cell an outlier lies. */
  private static final double FAR = 0x1p20;

  private static final int SAMPLE = 31;

  private Outliers() {}

  /** Solves a table without forbidden cells, none of which is larger than a magnitude. */
  static Answer solve(Table table, Goal goal, double magnitude, Control control, Kernel kernel) {
    double far = goal.optional() || magnitude == 0 ? magnitude : FAR * usual(table);
    if (magnitude <= far) {
      return kernel.solve(table, goal);
    }
    double sign = goal.sign();
    double[] row = Vectors.filled(table.rows(), Double.NEGATIVE_INFINITY);
    double[] column = Vectors.filled(table.columns(), Double.NEGATIVE_INFINITY);
    table.forEach(control, (i, j, cell) -> row[i] = Math.max(row[i], sign * cell));
    boolean any = keepOutliers(row, far, row.length <= column.length);
    table.forEach(control, (i, j, cell) -> column[j] = Math.max(column[j], sign * cell - row[i]));
    any |= keepOutliers(column, far, column.length <= row.length);
    if (!any || control.stopped()) {
      return kernel.solve(table, goal);
    }
    Answer answer =
        kernel.solve(table.mapped((i, j, cell) -> cell - sign * row[i] - sign * column[j]), goal);
    Proof proof = answer.proof();
    if (proof == null) {
      return new Answer(
          answer.pairs(), null, answer.bound() + Vectors.sum(row) + Vectors.sum(column));
    }
    // The columns of a square table are outside the cover, where no dual may be negative.
    double lift = row.length == column.length ? Math.max(0, -Vectors.least(column)) : 0;
    Arrays.setAll(proof.u(), i -> proof.u()[i] + (row[i] - lift));
    Arrays.setAll(proof.v(), j -> proof.v()[j] + (column[j] + lift));
    return answer;
  }

  /** Returns the median magnitude of a few nonzero cells, or infinity if it meets none. */
  private static double usual(Table table) {
    double[] sample = new double[SAMPLE];
    int count = 0;
    for (long k = 0; k < SAMPLE; k++) {
      int row = (int) (k * table.rows() / SAMPLE);
      double cell = table.get(row, (int) (k * 12 % SAMPLE * table.columns() / SAMPLE));
      sample[count] = Math.abs(cell);
      count += cell == 0 ? 0 : 1;
    }
    Arrays.sort(sample, 0, count);
    return count == 0 ? Double.POSITIVE_INFINITY : sample[count / 2];
  }

  /** Sets all but the outliers to 0, and those too unless their side is assigned in full. */
  private static boolean keepOutliers(double[] best, double far, boolean assignedInFull) {
    Arrays.setAll(best, k -> assignedInFull && best[k] < -far ? best[k] : 0);
    return Vectors.least(best) < 0;
  }
}
