package org.matchgrid.io.internal.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.MatrixAssembler;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Collects a sparse matrix. Real entries that arrive by rows, with ascending columns, go straight
 * to their final places, at 12 bytes each. The first that does not hands all to the general
 * assembler. Indices must be in range and values finite.
 */
final class OrderedAssembler implements EntrySink {
  /** The claimed number of entries is allocated once this share of it has really arrived. */
  private static final int SHARE = 64;

  private @Nullable MatrixAssembler general;
  private int[] start = new int[16];
  private int[] column = new int[16];
  private double[] value = new double[16];
  private int rows;
  private int columns;
  private long expected;
  private int size;
  private int lastRow;
  private long lastPlace = -1;
  private boolean hasZeros;

  @Override
  public void start(int rows, int columns, long expectedEntries) {
    this.rows = rows;
    this.columns = columns;
    expected = expectedEntries;
  }

  @Override
  public void add(int row, int at, double real) {
    long place = (long) row << 32 | at;
    if (general != null || place <= lastPlace || (size == column.length && !grow())) {
      general().add(row, at, real);
      return;
    }
    if (row != lastRow) {
      startRowsUpTo(row);
    }
    lastPlace = place;
    hasZeros |= real == 0;
    column[size] = at;
    value[size++] = real;
  }

  @Override
  public void add(int row, int at, double real, double imaginary) {
    general().add(row, at, real, imaginary);
  }

  /** Without a true claim to grow towards, the general assembler's chunks take less memory. */
  private boolean grow() {
    if (size >= expected) {
      return false;
    }
    int capacity = (int) (size >= expected / SHARE ? expected : 2L * size);
    column = Arrays.copyOf(column, capacity);
    value = Arrays.copyOf(value, capacity);
    return true;
  }

  private void startRowsUpTo(int row) {
    if (row >= start.length) {
      start = Arrays.copyOf(start, (int) Math.min(rows + 1L, 2L * row));
    }
    while (lastRow < row) {
      start[++lastRow] = size;
    }
  }

  private MatrixAssembler general() {
    if (general == null) {
      general = new MatrixAssembler();
      general.start(rows, columns, expected);
      for (int row = 0; row <= lastRow; row++) {
        for (int e = start[row], end = row < lastRow ? start[row + 1] : size; e < end; e++) {
          general.add(row, column[e], value[e]);
        }
      }
      column = new int[0];
      value = new double[0];
    }
    return general;
  }

  SparseMatrix build() {
    if (general != null) {
      return general.build();
    }
    startRowsUpTo(rows);
    if (size < column.length) {
      column = Arrays.copyOf(column, size);
      value = Arrays.copyOf(value, size);
    }
    int[] starts = start.length == rows + 1 ? start : Arrays.copyOf(start, rows + 1);
    return new CompressedMatrix(new RowBlock(0, columns, starts, column, value), null, hasZeros);
  }
}
