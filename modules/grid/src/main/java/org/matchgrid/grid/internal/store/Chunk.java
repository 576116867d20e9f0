package org.matchgrid.grid.internal.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.matchgrid.core.EntrySink;

/**
 * Entries on their way to a member, as bytes: row, column and value. A complemented row says that
 * an imaginary part follows.
 */
final class Chunk {
  static final int ENTRY_BYTES = 16;

  /** Small enough to be an ordinary object to every collector. */
  private static final int FULL = 1 << 18;

  private static final int FIRST = 256;
  private static final int LONGEST_ENTRY = ENTRY_BYTES + Double.BYTES;

  private ByteBuffer buffer = view(new byte[FIRST]);

  void add(int row, int column, double value) {
    if (buffer.remaining() < LONGEST_ENTRY) {
      buffer = view(new byte[2 * buffer.capacity()]).put(buffer.flip());
    }
    buffer.putInt(row).putInt(column).putDouble(value);
  }

  void add(int row, int column, double real, double imaginary) {
    add(~row, column, real);
    buffer.putDouble(imaginary);
  }

  int size() {
    return buffer.position();
  }

  boolean isFull() {
    return size() > FULL - LONGEST_ENTRY;
  }

  byte[] bytes() {
    byte[] bytes = new byte[size()];
    buffer.get(0, bytes);
    return bytes;
  }

  /** Sends the entries in a chunk's bytes, with rows counted from {@code firstRow}. */
  static void replay(byte[] bytes, int firstRow, EntrySink sink) {
    ByteBuffer in = view(bytes);
    while (in.hasRemaining()) {
      int row = in.getInt();
      if (row >= 0) {
        sink.add(row - firstRow, in.getInt(), in.getDouble());
      } else {
        sink.add(~row - firstRow, in.getInt(), in.getDouble(), in.getDouble());
      }
    }
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
