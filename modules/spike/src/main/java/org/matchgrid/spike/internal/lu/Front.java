package org.matchgrid.spike.internal.lu;

import java.io.Serializable;

/**
 * A dense piece of the factors. The first {@code pivots} rows hold L, without its unit diagonal,
 * and U. Of the other rows only the first {@code pivots} cells count, which belong to L.
 *
 * @param rows the matrix row of each row of cells
 * @param columns the matrix column of each column of cells
 */
record Front(int[] rows, int[] columns, int pivots, double[][] cells) implements Serializable {
  /** Applies this piece of the inverse of L to a vector that is indexed by rows. */
  void forward(double[] y, double[] work) {
    for (int i = 0; i < rows.length; i++) {
      work[i] = y[rows[i]] - Kernels.dot(cells[i], work, 0, Math.min(i, pivots));
      y[rows[i]] = work[i];
    }
  }

  /** Finds the unknowns of the pivot columns from those of later fronts. */
  void backward(double[] y, double[] x, double[] work) {
    for (int j = pivots; j < columns.length; j++) {
      work[j] = x[columns[j]];
    }
    for (int i = pivots - 1; i >= 0; i--) {
      work[i] = (y[rows[i]] - Kernels.dot(cells[i], work, i + 1, columns.length)) / cells[i][i];
      x[columns[i]] = work[i];
    }
  }

  long entries() {
    return pivots * (2L * rows.length - pivots);
  }
}
