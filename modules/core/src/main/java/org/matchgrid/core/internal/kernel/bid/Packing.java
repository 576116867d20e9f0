package org.matchgrid.core.internal.kernel.bid;

/**
 * How an auction packs a whole number of units (above) and an index (below) into one word. Words
 * compare as their units do, and adding the units of one to another keeps the other's index.
 *
 * @param bits the width of the index
 */
record Packing(int bits) {
  /** Returns the packing for indices from 0 up to and including {@code largest}. */
  static Packing of(int largest) {
    return new Packing(Integer.SIZE - Integer.numberOfLeadingZeros(largest));
  }

  long mask() {
    return (1L << bits) - 1;
  }

  /** Returns the largest slack. Eight times as much would overflow a word. */
  long mostUnits() {
    return 1L << (60 - bits);
  }

  long word(long units, int index) {
    return units << bits | index;
  }

  long units(long word) {
    return word >> bits;
  }

  int index(long word) {
    return (int) (word & mask());
  }
}
