package org.matchgrid.python.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;

/** Views of NumPy's memory, which has the machine's byte order. */
final class Buffers {
  private Buffers() {}

  static IntBuffer ints(ByteBuffer bytes) {
    return bytes.order(ByteOrder.nativeOrder()).asIntBuffer();
  }

  static DoubleBuffer doubles(ByteBuffer bytes) {
    return bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }
}
