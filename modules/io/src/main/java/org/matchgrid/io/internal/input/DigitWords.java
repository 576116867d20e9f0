package org.matchgrid.io.internal.input;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads up to eight digits at once, as the bytes of a long, without a branch for each. */
final class DigitWords {
  /** The bytes in a word. */
  static final int SIZE = Long.BYTES;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private DigitWords() {}

  /**
   * Returns the word at an offset. Its lowest byte is the first, and a digit's byte is its value.
   */
  static long at(byte[] text, int offset) {
    return (long) WORDS.get(text, offset) ^ 0x3030303030303030L;
  }

  /**
   * Returns how many digits a word starts with. Only a byte above 9 has or gets its top bit set.
   */
  static int count(long word) {
    long others = (word | (word + 0x7676767676767676L)) & 0x8080808080808080L;
    return Long.numberOfTrailingZeros(others) >>> 3;
  }

  /** Returns the number that a word's first digits spell, by joining neighbours three times. */
  static long value(long word, int count) {
    int half = 4 * (SIZE - count); // One shift by 64 would do nothing.
    long digits = word << half << half;
    long pairs = (digits * (10 << 8 | 1)) >>> 8 & 0x00ff00ff00ff00ffL;
    long fours = (pairs * (100 << 16 | 1)) >>> 16 & 0x0000ffff0000ffffL;
    return (fours * (10_000L << 32 | 1)) >>> 32;
  }
}
