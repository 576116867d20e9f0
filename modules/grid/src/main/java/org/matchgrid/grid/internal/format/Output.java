package org.matchgrid.grid.internal.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Writes little-endian numbers, and hands them on in pieces as these fill. No number is split
 * between two pieces, so {@link Input} reads them apart or joined. Not thread-safe.
 */
final class Output {
  private static final int FIRST_BYTES = 512;

  private final Consumer<byte[]> pieces;
  private ByteBuffer buffer = allocate(FIRST_BYTES);

  Output(Consumer<byte[]> pieces) {
    this.pieces = pieces;
  }

  /** Returns the buffer, with room for at least so many bytes; they must fit a piece. */
  ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      long wanted = (long) buffer.position() + bytes;
      if (wanted <= Wire.PIECE_BYTES) {
        long grown = Math.max(wanted, 4L * buffer.capacity());
        buffer = allocate((int) Math.min(Wire.PIECE_BYTES, grown)).put(buffer.flip());
      } else {
        flush();
        buffer = buffer.capacity() < bytes ? allocate(Wire.PIECE_BYTES) : buffer;
      }
    }
    return buffer;
  }

  void putInt(int value) {
    room(Integer.BYTES).putInt(value);
  }

  void putString(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    putArray(Primitive.BYTE, bytes, bytes.length);
  }

  /** Writes a length and then so many elements of a primitive array. */
  void putArray(Primitive type, Object array, int length) {
    putInt(length);
    for (int from = 0; from < length; ) {
      int fitting = (Wire.PIECE_BYTES - buffer.position()) / type.bytes();
      int count = Math.min(length - from, fitting > 0 ? fitting : Wire.PIECE_BYTES / type.bytes());
      ByteBuffer target = room(count * type.bytes());
      int end = target.position() + count * type.bytes();
      type.put(target, array, from, count);
      target.position(end);
      from += count;
    }
  }

  /** Hands on what is waiting. */
  @SuppressWarnings("ByteBufferBackingArray") // The buffer was allocated here.
  void flush() {
    if (buffer.position() > 0) {
      pieces.accept(Arrays.copyOf(buffer.array(), buffer.position()));
      buffer.clear();
    }
  }

  private static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
