package org.matchgrid.python.internal;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Copies each entry of compressed rows or columns straight to its place. That takes real, finite
 * entries whose indices ascend in each line; any others are for a {@link SparseLoader}. One thread
 * calls it, and no buffer is used after the call that got it.
 */
public final class CanonicalLoader {
  /** Entries pass through small arrays, as a buffer is slow to read until it is compiled. */
  private static final int CHUNK = 2048;

  private final int rows;
  private final int columns;
  private final boolean byColumns;
  private final int[] start;
  private final int[] column;
  private final double[] value;
  private final int[] chunkIndex;
  private final double[] chunkValue;

  /** Where a line starts, that line; elsewhere some earlier one. */
  private final int[] chunkLine;

  /**
   * For compressed columns: each row's count at {@code row + 2}, then its end at {@code row + 1}.
   */
  private final int[] next;

  private boolean canonical = true;
  private int read;

  /** The first row, or else column, whose start has not been reached. */
  private int nextLine;

  /** The line of the last entry read in the high word, and its index in the low one. */
  private long lastPlace = -1;

  /** Starts a matrix whose {@code indptr}, of 32-bit numbers, ascends from 0. */
  public CanonicalLoader(int rows, int columns, boolean byColumns, ByteBuffer indptr) {
    this.rows = rows;
    this.columns = columns;
    this.byColumns = byColumns;
    start = new int[(byColumns ? columns : rows) + 1];
    Buffers.ints(indptr).get(start);
    int entries = start[start.length - 1];
    column = new int[entries];
    value = new double[entries];
    chunkIndex = new int[Math.min(CHUNK, entries)];
    chunkValue = new double[chunkIndex.length];
    chunkLine = new int[chunkIndex.length];
    next = new int[byColumns ? rows + 2 : 0];
  }

  /** Counts the next indices of compressed columns. All are counted before any entry is added. */
  public void count(ByteBuffer indices) {
    for (IntBuffer index = Buffers.ints(indices); index.hasRemaining(); ) {
      int size = Math.min(CHUNK, index.remaining());
      index.get(chunkIndex, 0, size);
      count(size);
    }
  }

  private void count(int size) {
    for (int k = 0; k < size; k++) {
      int row = chunkIndex[k];
      if (row >= 0 && row < rows) {
        next[row + 2]++;
      }
    }
  }

  /** Adds the next entries. */
  public void add(ByteBuffer indices, ByteBuffer data) {
    if (read == 0 && canonical) {
      for (int i = 2; i < next.length; i++) {
        next[i] += next[i - 1];
      }
    }
    IntBuffer index = Buffers.ints(indices);
    DoubleBuffer values = Buffers.doubles(data);
    while (canonical && index.hasRemaining()) {
      int size = Math.min(CHUNK, index.remaining());
      index.get(chunkIndex, 0, size);
      values.get(chunkValue, 0, size);
      for (; start[nextLine] < read + size; nextLine++) {
        chunkLine[start[nextLine] - read] = nextLine;
      }
      canonical = place(size);
      read += size;
    }
  }

  /** It is one flat loop, as the ends of short lines would be mispredicted. */
  private boolean place(int size) {
    int width = byColumns ? rows : columns;
    long last = lastPlace;
    int line = (int) (last >> Integer.SIZE);
    for (int k = 0; k < size; k++) {
      line = Math.max(line, chunkLine[k]);
      int across = chunkIndex[k];
      long place = (long) line << Integer.SIZE | across;
      if (place <= last || across >= width || !Double.isFinite(chunkValue[k])) {
        return false;
      }
      last = place;
      int at = byColumns ? next[across + 1]++ : read + k;
      column[at] = byColumns ? line : across;
      value[at] = chunkValue[k];
    }
    lastPlace = last;
    return true;
  }

  /** Returns the matrix, or null if its entries cannot be taken as they are. */
  public @Nullable SparseMatrix build() {
    if (!canonical) {
      return null;
    }
    int[] rowStart = byColumns ? Arrays.copyOf(next, rows + 1) : start;
    return CompressedMatrix.of(new RowBlock(0, columns, rowStart, column, value));
  }
}
