package org.matchgrid.grid.internal.store;

/** What a matrix costs its members, in bytes. The operations manual quotes these figures. */
public final class Footprint {
  /** A column index and a value. */
  static final int ENTRY = 12;

  /** The weight that a solve may cache beside each entry. */
  private static final int SCRATCH_PER_ENTRY = 8;

  /** The vectors that a solve replicates on every member, for each row and each column. */
  private static final int VECTORS_PER_VERTEX = 32;

  /** A gathered entry, its copy while the core grows, and the solver's workspace. */
  private static final int CORE_ENTRY = 36;

  /** Chunks, the assembler's copy, the block and its serialised form, as multiples of a block. */
  static final int ASSEMBLY = 5;

  private Footprint() {}

  static long ofBlock(long rows, long entries) {
    return Integer.BYTES * rows + ENTRY * entries;
  }

  /** Returns what a solve adds on a member that holds so many entries. */
  static long ofSolve(int rows, int columns, long entriesOfMember) {
    return VECTORS_PER_VERTEX * ((long) rows + columns) + SCRATCH_PER_ENTRY * entriesOfMember;
  }

  /** Returns what the coordinator would need to gather every entry of blocks of a size. */
  public static long ofCore(long blockBytes) {
    return blockBytes * CORE_ENTRY / ENTRY;
  }

  /** Returns how many entries the coordinator can gather in so much memory. */
  public static long coreEntriesIn(long bytes) {
    return bytes / CORE_ENTRY;
  }
}
