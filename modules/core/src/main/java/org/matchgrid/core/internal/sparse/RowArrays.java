package org.matchgrid.core.internal.sparse;

import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.InputException;

/** A dense matrix as one array a row, so that it may have more than 2^31 cells. */
public record RowArrays(double[][] cells, int columns) implements DenseMatrix {
  public RowArrays {
    for (int row = 0; row < cells.length; row++) {
      if (cells[row].length != columns) {
        throw new InputException(
            "row " + row + " has " + cells[row].length + " cells, but row 0 has " + columns);
      }
    }
  }

  /** Returns the storage behind a dense matrix. */
  public static RowArrays of(DenseMatrix matrix) {
    return (RowArrays) matrix;
  }

  @Override
  public int rows() {
    return cells.length;
  }

  @Override
  public long entries() {
    return (long) cells.length * columns;
  }

  @Override
  public double get(int row, int column) {
    return cells[row][column];
  }

  @Override
  public void sendTo(EntrySink sink) {
    sink.start(rows(), columns, entries());
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < columns; column++) {
        if (!Double.isInfinite(cells[row][column])) {
          sink.add(row, column, cells[row][column]);
        }
      }
    }
  }
}
