package org.matchgrid.align.internal;

import java.util.Arrays;
import org.matchgrid.core.internal.sparse.DenseRows;

/**
 * Some rows of a {@link LowRank} matrix, computed when they bid. Any thread may call it.
 *
 * @param left this block's rows of the left factor
 * @param right all of the right factor, one array a component
 */
record FactorRows(int firstRow, double[][] left, double[][] right) implements DenseRows {
  /** The components that one vectorised loop adds; their number is a multiple of it. */
  static final int STRIDE = 4;

  @Override
  public int rows() {
    return left.length;
  }

  @Override
  public int columns() {
    return right[0].length;
  }

  @Override
  public int depth() {
    return right.length;
  }

  @Override
  public long bytes() {
    return (long) Double.BYTES * depth() * (rows() + (long) columns());
  }

  @Override
  public double[] cells(int row, int from, int to, double[] buffer) {
    double[] own = left[row - firstRow];
    Arrays.fill(buffer, from, to, 0);
    for (int k = 0; k < own.length; k += STRIDE) {
      addProducts(own, k, from, to, buffer);
    }
    return buffer;
  }

  @Override
  public double cell(int row, int column) {
    double[] own = left[row - firstRow];
    double sum = 0;
    for (int k = 0; k < own.length; k++) {
      sum += own[k] * right[k][column];
    }
    return sum;
  }

  private void addProducts(double[] own, int k, int from, int to, double[] sum) {
    double a = own[k];
    double b = own[k + 1];
    double c = own[k + 2];
    double d = own[k + 3];
    double[] first = right[k];
    double[] second = right[k + 1];
    double[] third = right[k + 2];
    double[] fourth = right[k + 3];
    for (int j = from; j < to; j++) {
      sum[j] = sum[j] + a * first[j] + b * second[j] + c * third[j] + d * fourth[j];
    }
  }
}
