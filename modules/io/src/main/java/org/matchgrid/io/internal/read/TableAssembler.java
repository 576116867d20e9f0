package org.matchgrid.io.internal.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.internal.sparse.RowArrays;

/**
 * Turns a stream of entries into a dense matrix, in which absent cells are 0.
 *
 * <p>The table is allocated only when a share of its cells has really arrived, or at the end.
 */
final class TableAssembler implements EntrySink {
  private static final int SHARE = 128;

  private double @Nullable [][] cells;
  private long[] waitingPlace = new long[64];
  private double[] waitingValue = new double[64];
  private int waiting;
  private int rows;
  private int columns;

  @Override
  public void start(int rows, int columns, long expectedEntries) {
    this.rows = rows;
    this.columns = columns;
  }

  @Override
  public void add(int row, int column, double value) {
    if (cells != null) {
      cells[row][column] += value;
      return;
    }
    waitingPlace[waiting] = (long) row << 32 | column;
    waitingValue[waiting++] = value;
    if (waiting == waitingPlace.length) {
      if (waiting >= (long) rows * columns / SHARE) {
        allocate();
      } else {
        waitingPlace = Arrays.copyOf(waitingPlace, 2 * waiting);
        waitingValue = Arrays.copyOf(waitingValue, 2 * waiting);
      }
    }
  }

  /** Takes all cells at once, without a copy. */
  void adopt(double[][] table) {
    cells = table;
  }

  private double[][] allocate() {
    double[][] table = new double[rows][columns];
    for (int k = 0; k < waiting; k++) {
      table[(int) (waitingPlace[k] >> 32)][(int) waitingPlace[k]] += waitingValue[k];
    }
    cells = table;
    return table;
  }

  DenseMatrix build() {
    return new RowArrays(cells == null ? allocate() : cells, columns);
  }
}
