package org.matchgrid.core.internal.sparse.table;

import org.matchgrid.core.internal.sparse.DenseRows;

/** Rows whose cells are in memory. */
record StoredRows(int firstRow, int columns, double[][] stored) implements DenseRows {
  @Override
  public int rows() {
    return stored.length;
  }

  @Override
  public double[] cells(int row, int from, int to, double[] buffer) {
    return stored[row - firstRow];
  }

  @Override
  public long bytes() {
    return 8L * stored.length * columns;
  }

  @Override
  public double cell(int row, int column) {
    return stored[row - firstRow][column];
  }

  @Override
  public boolean isStored() {
    return true;
  }
}
