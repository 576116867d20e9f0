package org.matchgrid.python.internal;

import static org.matchgrid.python.internal.Buffers.doubles;
import static org.matchgrid.python.internal.Buffers.ints;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import org.matchgrid.core.SparseMatrix;

/**
 * Reads compressed rows or columns out of SciPy's memory, a run of entries at a time. One thread
 * calls it, and no buffer is used after the call that got it.
 */
public final class SparseLoader {
  private final SparseMatrix.Builder builder;
  private final boolean byColumns;
  private final int[] start;

  /** The row, or else the column, that holds the last entry read. */
  private int line;

  private int read;

  /** Starts a matrix whose {@code indptr}, of 32-bit numbers, ascends from 0. */
  public SparseLoader(int rows, int columns, boolean byColumns, ByteBuffer indptr) {
    builder = SparseMatrix.builder(rows, columns);
    this.byColumns = byColumns;
    start = new int[(byColumns ? columns : rows) + 1];
    ints(indptr).get(start);
  }

  /** Adds real entries. */
  public void addReal(ByteBuffer indices, ByteBuffer data) {
    add(ints(indices), doubles(data), false);
  }

  /** Adds costs, and leaves out the infinite ones, which forbid their pairs. */
  public void addCosts(ByteBuffer indices, ByteBuffer data) {
    add(ints(indices), doubles(data), true);
  }

  /** Adds complex entries, each a real and an imaginary part. */
  public void addComplex(ByteBuffer indices, ByteBuffer data) {
    IntBuffer index = ints(indices);
    DoubleBuffer parts = doubles(data);
    while (index.hasRemaining()) {
      advance();
      int across = index.get();
      builder.add(byColumns ? across : line, byColumns ? line : across, parts.get(), parts.get());
    }
  }

  /** Returns the matrix. */
  public SparseMatrix build() {
    return builder.build();
  }

  private void add(IntBuffer index, DoubleBuffer values, boolean skipInfinite) {
    for (int e = 0; e < index.limit(); e++) {
      advance();
      int across = index.get(e);
      double value = values.get(e);
      if (!skipInfinite || !Double.isInfinite(value)) {
        builder.add(byColumns ? across : line, byColumns ? line : across, value);
      }
    }
  }

  private void advance() {
    while (start[line + 1] <= read) {
      line++;
    }
    read++;
  }
}
