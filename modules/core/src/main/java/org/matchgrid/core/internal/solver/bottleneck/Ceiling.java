package org.matchgrid.core.internal.solver.bottleneck;

import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import java.io.Serializable;
import org.matchgrid.core.internal.model.Cover;

/**
 * A value that the smallest entry of no largest matching passes, with the proof.
 *
 * @param heavier covers all entries above the value, with fewer vertices than such a matching has
 *     pairs
 */
record Ceiling(double value, Cover heavier) implements Serializable {
  /**
   * Derives a ceiling from any vertices that are {@code missing} fewer than the pairs. A largest
   * matching has that many pairs outside them, in different rows and in different columns.
   */
  static Ceiling of(Cover tooSmall, Heaviest uncovered, int missing) {
    double byRows = ranked(uncovered.row(), missing);
    double byColumns = ranked(uncovered.column(), missing);
    return byRows <= byColumns
        ? new Ceiling(
            byRows, new Cover(plus(tooSmall.row(), uncovered.row(), byRows), tooSmall.column()))
        : new Ceiling(
            byColumns,
            new Cover(tooSmall.row(), plus(tooSmall.column(), uncovered.column(), byColumns)));
  }

  /** Returns the value of a given rank, where the largest has rank 1. */
  private static double ranked(double[] values, int rank) {
    DoubleHeapPriorityQueue largest = new DoubleHeapPriorityQueue(values.clone(), rank);
    for (int k = rank; k < values.length; k++) {
      if (values[k] > largest.firstDouble()) {
        largest.dequeueDouble();
        largest.enqueue(values[k]);
      }
    }
    return largest.firstDouble();
  }

  private static boolean[] plus(boolean[] covered, double[] heaviest, double value) {
    boolean[] more = covered.clone();
    for (int k = 0; k < more.length; k++) {
      more[k] |= heaviest[k] > value;
    }
    return more;
  }
}
