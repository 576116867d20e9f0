package org.matchgrid.grid.internal.store;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.matchgrid.core.EntrySink;

/**
 * Entries that wait in the cluster to become part of a block, and the rows that they lie between.
 * Each is a row, a column and a value; a complemented row says that an imaginary part follows.
 */
record Chunk(Slot slot, int firstRow, int lastRow) implements Serializable {
  static final int ENTRY_BYTES = 16;

  /** Keeps a chunk an ordinary object to every collector. */
  static final int MOST_ENTRIES = 1 << 14;

  /** Fills the bytes of one chunk, whose size is known. Not thread-safe. */
  static final class Filling {
    private final ByteBuffer buffer;
    private final boolean complex;
    private int firstRow = Integer.MAX_VALUE;
    private int lastRow;

    Filling(int entries, boolean complex) {
      this.complex = complex;
      buffer = view(new byte[entries * (ENTRY_BYTES + (complex ? Double.BYTES : 0))]);
    }

    /** Adds an entry, and returns whether the chunk is now full. */
    boolean add(int row, int column, double real, double imaginary) {
      firstRow = Math.min(firstRow, row);
      lastRow = Math.max(lastRow, row);
      buffer.putInt(complex ? ~row : row).putInt(column).putDouble(real);
      if (complex) {
        buffer.putDouble(imaginary);
      }
      return !buffer.hasRemaining();
    }

    @SuppressWarnings("ByteBufferBackingArray") // The buffer wraps the whole array.
    byte[] bytes() {
      return buffer.array();
    }

    Chunk at(Slot slot) {
      return new Chunk(slot, firstRow, lastRow);
    }
  }

  boolean touches(int from, int to) {
    return firstRow < to && lastRow >= from;
  }

  /** Sends a chunk's entries in the rows from {@code from} up to {@code to}, less an origin. */
  static void replay(byte[] bytes, int from, int to, int origin, EntrySink sink) {
    ByteBuffer in = view(bytes);
    for (int at = 0; at < bytes.length; at += ENTRY_BYTES) {
      int row = in.getInt(at);
      int column = in.getInt(at + Integer.BYTES);
      double real = in.getDouble(at + 2 * Integer.BYTES);
      if (row < 0) {
        if (~row >= from && ~row < to) {
          sink.add(~row - origin, column, real, in.getDouble(at + ENTRY_BYTES));
        }
        at += Double.BYTES;
      } else if (row >= from && row < to) {
        sink.add(row - origin, column, real);
      }
    }
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
