package org.matchgrid.core.internal.verify;

import java.util.Arrays;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;

/**
 * The pairs that a task allows, with their weights, streamed afresh for each pass. Equilibration is
 * done in logarithms, so that nothing underflows.
 */
final class Entries {
  private final EntrySource matrix;
  private final Claim claim;
  private final double[] rowLargest;
  private final double[] columnLargest;

  /** Takes a matrix that has no two entries in one place. */
  Entries(EntrySource matrix, Claim claim) {
    this.matrix = matrix;
    this.claim = claim;
    if (claim.equilibrated()) {
      // The sizes must be known to be true before arrays get them.
      stored((row, column, value) -> {});
    }
    rowLargest = lowest(claim.equilibrated() ? claim.rows() : 0);
    columnLargest = lowest(claim.equilibrated() ? claim.columns() : 0);
    if (claim.equilibrated()) {
      stored((i, j, value) -> rowLargest[i] = Math.max(rowLargest[i], logarithm(value)));
      stored(
          (i, j, value) -> {
            if (value != 0) {
              columnLargest[j] = Math.max(columnLargest[j], logarithm(value) - rowLargest[i]);
            }
          });
    }
  }

  /** Sends each allowed pair with its weight. */
  void forEach(EntrySink sink) {
    if (claim.isAssignment()) {
      double sign = claim.sign();
      stored(
          (i, j, cost) -> {
            if (Double.isNaN(cost)) {
              throw Rejection.at(i, j, "a cost is NaN");
            }
            sink.add(i, j, sign * cost);
          });
      return;
    }
    boolean product = claim.task().equals("product");
    stored(
        (i, j, value) -> {
          if (value == 0) {
            if (claim.keepZeros() && !product) {
              sink.add(i, j, 0);
            }
          } else if (claim.equilibrated()) {
            double divided = logarithm(value) - rowLargest[i] - columnLargest[j];
            sink.add(i, j, product ? divided : Math.exp(divided));
          } else {
            sink.add(i, j, product ? logarithm(value) : Math.abs(value));
          }
        });
  }

  private void stored(EntrySink sink) {
    matrix.sendTo(
        new EntrySink() {
          @Override
          public void start(int rows, int columns, long expectedEntries) {
            Rejection.require(
                rows == claim.rows() && columns == claim.columns(),
                "the result is for a matrix of %d by %d, but this one is %d by %d"
                    .formatted(claim.rows(), claim.columns(), rows, columns));
          }

          @Override
          public void add(int row, int column, double value) {
            sink.add(row, column, value);
          }
        });
  }

  private static double logarithm(double value) {
    return Math.log(Math.abs(value));
  }

  private static double[] lowest(int length) {
    double[] vector = new double[length];
    Arrays.fill(vector, Double.NEGATIVE_INFINITY);
    return vector;
  }
}
