package org.matchgrid.python.internal;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.matchgrid.core.DenseMatrix;

/** Copies a table out of NumPy's memory, a block of rows at a time. One thread calls it. */
public final class DenseLoader {
  private final double[][] cells;
  private final int columns;
  private int row;

  /** Starts a table of this size. */
  public DenseLoader(int rows, int columns) {
    cells = new double[rows][];
    this.columns = columns;
  }

  /** Copies the next rows. The buffer is not used after the call. */
  public void add(ByteBuffer block, int rows) {
    DoubleBuffer values = Buffers.doubles(block);
    try {
      for (int end = row + rows; row < end; row++) {
        cells[row] = new double[columns];
        values.get(cells[row]);
      }
    } catch (OutOfMemoryError e) {
      // JPype needs some heap to pass the error on.
      Arrays.fill(cells, null);
      throw e;
    }
  }

  /** Returns the table. */
  public DenseMatrix build() {
    // An empty array of rows would lose the number of columns.
    return row == 0 ? DenseMatrix.ofRowMajor(0, columns, new double[0]) : DenseMatrix.of(cells);
  }
}
