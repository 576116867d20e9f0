package org.matchgrid.core.internal.sparse.table;

import java.util.Arrays;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.RowArrays;
import org.matchgrid.core.internal.sparse.Vectors;

/** Dense costs in memory. */
public record StoredTable(double[][] cells, int columns) implements DenseTable {
  /** The rows that are transposed together, so that reads and writes both use whole cache lines. */
  private static final int BAND = 32;

  public static StoredTable of(DenseMatrix matrix) {
    return new StoredTable(RowArrays.of(matrix).cells(), matrix.columns());
  }

  @Override
  public int rows() {
    return cells.length;
  }

  @Override
  public double get(int row, int column) {
    return cells[row][column];
  }

  @Override
  public DenseRows block(int from, int to) {
    return new StoredRows(from, columns, Arrays.copyOfRange(cells, from, to));
  }

  @Override
  public StoredTable transposed() {
    double[][] turned = new double[columns][cells.length];
    for (int first = 0; first < cells.length; first += BAND) {
      int end = Math.min(cells.length, first + BAND);
      for (int j = 0; j < columns; j++) {
        double[] target = turned[j];
        for (int i = first; i < end; i++) {
          target[i] = cells[i][j];
        }
      }
    }
    return new StoredTable(turned, cells.length);
  }

  @Override
  public DenseTable picked(int[] rows, int[] kept) {
    double[][] part = new double[rows.length][];
    Arrays.setAll(part, i -> Vectors.picked(cells[rows[i]], kept));
    return new StoredTable(part, kept.length);
  }

  /** Cuts a table for a grid into blocks of a few megabytes, as it has no shared data to repeat. */
  @Override
  public int leastBlocks() {
    return (int) (((long) rows() * columns) >> 20);
  }
}
