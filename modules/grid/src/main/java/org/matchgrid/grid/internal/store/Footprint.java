package org.matchgrid.grid.internal.store;

/** What a matrix costs its members, in bytes. The operations manual quotes these figures. */
public final class Footprint {
  /** A column index and a value. */
  static final int ENTRY = 12;

  /** Where a row starts. */
  static final int ROW = 4;

  /** Chunks, the assembler's copy, the block and its serialised form, as multiples of a block. */
  static final int ASSEMBLY = 5;

  /** A price and a mate. */
  private static final int VERTEX = 12;

  private Footprint() {}

  static long ofBlock(long rows, long entries) {
    return ROW * rows + ENTRY * entries;
  }

  /** Returns the pairs and prices that a named matrix keeps of one solve. */
  public static long ofKeptPrices(int rows, int columns) {
    return 4L * rows + 8L * columns;
  }

  /** Returns what even the leanest solve adds on every member; a load leaves room for it. */
  static long ofLeanestSolve(int rows, int columns) {
    return VERTEX * ((long) rows + columns);
  }
}
