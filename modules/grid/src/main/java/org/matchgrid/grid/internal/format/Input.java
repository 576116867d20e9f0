package org.matchgrid.grid.internal.format;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;

/** Reads what an {@link Output} wrote, and holds one piece at a time. Not thread-safe. */
final class Input {
  private final Iterator<byte[]> pieces;
  private final long mostBytes;
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  /**
   * Starts at the first piece.
   *
   * @param mostBytes a bound on the size of all pieces, by which a damaged length is recognised
   */
  Input(Iterator<byte[]> pieces, long mostBytes) {
    this.pieces = pieces;
    this.mostBytes = mostBytes;
  }

  /** Returns the buffer, with at least one number of so many bytes left in it. */
  ByteBuffer next(int bytes) {
    if (!buffer.hasRemaining() && pieces.hasNext()) {
      buffer = ByteBuffer.wrap(pieces.next()).order(ByteOrder.LITTLE_ENDIAN);
    }
    if (buffer.remaining() < bytes) {
      throw Wire.damaged("it ends early");
    }
    return buffer;
  }

  int getInt() {
    return next(Integer.BYTES).getInt();
  }

  /** Reads the number of things that follow, each of at least so many bytes. */
  int getLength(int bytesEach) {
    int length = getInt();
    if (length < 0 || (long) length * bytesEach > mostBytes) {
      throw Wire.damaged("it gives the impossible length " + length);
    }
    return length;
  }

  String getString() {
    return new String((byte[]) getArray(Primitive.BYTE), StandardCharsets.UTF_8);
  }

  Object getArray(Primitive type) {
    int length = getLength(type.bytes());
    Object array = Array.newInstance(type.element(), length);
    for (int from = 0; from < length; ) {
      ByteBuffer source = next(type.bytes());
      int count = Math.min(length - from, source.remaining() / type.bytes());
      int end = source.position() + count * type.bytes();
      type.get(source, array, from, count);
      source.position(end);
      from += count;
    }
    return array;
  }
}
