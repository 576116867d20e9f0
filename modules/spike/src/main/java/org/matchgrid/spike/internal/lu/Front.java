package org.matchgrid.spike.internal.lu;

import java.io.Serializable;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.spike.internal.graph.TimeUp;

/**
 * A dense piece of the factors. Solving is bound by memory, so the rows of each factor are packed
 * in the order in which its sweep reads them.
 *
 * @param rows the matrix row of each row, those of the pivots first
 * @param columns the matrix column of each column, those of the pivots first
 * @param lower each row's multipliers, without the unit diagonal
 * @param upper each pivot row from its diagonal on, the last row first
 */
record Front(int[] rows, int[] columns, int pivots, double[] lower, double[] upper)
    implements Serializable {
  /** Copies the factors out of cells that have been eliminated in place. */
  static Front pack(int[] rows, int[] columns, int pivots, double[][] cells) {
    int size = rows.length;
    int upperEntries = Math.toIntExact(pivots * (2L * size - pivots + 1) / 2);
    double[] lower = new double[upperEntries - pivots];
    double[] upper = new double[upperEntries];
    for (int i = 0, at = 0; i < size; at += Math.min(i++, pivots)) {
      System.arraycopy(cells[i], 0, lower, at, Math.min(i, pivots));
    }
    for (int i = pivots - 1, at = 0; i >= 0; at += size - i--) {
      System.arraycopy(cells[i], i, upper, at, size - i);
    }
    return new Front(rows, columns, pivots, lower, upper);
  }

  /** Applies this piece of the inverse of L to a vector that is indexed by rows. */
  void forward(double[] y, double[] work) {
    int at = 0;
    for (int i = 0; i < rows.length; i++) {
      int length = Math.min(i, pivots);
      work[i] = y[rows[i]] - Kernels.dot(lower, at, work, 0, length);
      y[rows[i]] = work[i];
      at += length;
    }
  }

  /** Finds the unknowns of the pivot columns from those of later fronts. */
  void backward(double[] y, double[] x, double[] work) {
    for (int j = pivots; j < columns.length; j++) {
      work[j] = x[columns[j]];
    }
    int at = 0;
    for (int i = pivots - 1; i >= 0; i--) {
      int length = columns.length - i - 1;
      work[i] = (y[rows[i]] - Kernels.dot(upper, at + 1, work, i + 1, length)) / upper[at];
      x[columns[i]] = work[i];
      at += length + 1;
    }
  }

  /**
   * Solves with a front that has nothing but pivots, for many right-hand sides at once.
   *
   * @param lines for each row its value in every right-hand side, which becomes that of each column
   *     in every solution
   */
  void solveMany(double[][] lines, Control control) {
    double[] factors = new double[pivots];
    for (int i = 0, at = 0; i < pivots; at += i++) {
      TimeUp.check(control);
      System.arraycopy(lower, at, factors, 0, i);
      Kernels.subtract(lines[i], factors, lines, 0, i, 0);
    }
    for (int i = pivots - 1, at = 0; i >= 0; at += pivots - i--) {
      TimeUp.check(control);
      System.arraycopy(upper, at, factors, i, pivots - i);
      Kernels.subtract(lines[i], factors, lines, i + 1, pivots, 0);
      Kernels.scale(lines[i], 1 / factors[i]);
    }
  }

  long entries() {
    return (long) lower.length + upper.length;
  }
}
