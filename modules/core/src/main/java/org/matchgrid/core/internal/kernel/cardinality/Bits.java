package org.matchgrid.core.internal.kernel.cardinality;

/** Sets of vertices as one bit each, small enough to stay in cache and to copy for a visit. */
final class Bits {
  private Bits() {}

  static int[] none(int vertices) {
    return new int[(vertices >>> 5) + 1];
  }

  static int[] of(boolean[] flags) {
    int[] bits = none(flags.length);
    for (int k = 0; k < flags.length; k++) {
      bits[k >>> 5] |= flags[k] ? 1 << k : 0;
    }
    return bits;
  }

  static boolean has(int[] bits, int vertex) {
    return (bits[vertex >>> 5] & (1 << vertex)) != 0;
  }

  /** Returns 1 or 0, for loops that must not branch. */
  static int get(int[] bits, int vertex) {
    return (bits[vertex >>> 5] >>> vertex) & 1;
  }

  static void add(int[] bits, int vertex) {
    bits[vertex >>> 5] |= 1 << vertex;
  }

  static void addAll(int[] bits, int[] more) {
    for (int word = 0; word < bits.length; word++) {
      bits[word] |= more[word];
    }
  }

  static void remove(int[] bits, int vertex) {
    bits[vertex >>> 5] &= ~(1 << vertex);
  }
}
