package org.matchgrid.core.internal.assign.table;

import org.matchgrid.core.internal.assign.CostRows;

/** Rows whose cells are in memory. */
record StoredRows(int firstRow, int columns, double[][] stored) implements CostRows {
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
}
