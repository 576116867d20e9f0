package org.matchgrid.grid.internal.store;

import java.util.Arrays;

/**
 * How many blocks a matrix gets, and which member gets which. Each member holds one run of
 * consecutive blocks, as neighbouring rows tend to want the same columns.
 */
final class Shares {
  /** Below this size a visit costs more than its work. */
  private static final int SMALLEST_BLOCK = 1 << 17;

  private static final int MOST_BLOCKS = 1 << 20;

  private Shares() {}

  /**
   * Returns a number of blocks that keeps every thread of every member equally busy: the same for
   * each member, unless there are fewer rows than members.
   */
  static int blocks(double bytes, int rows, int blockBytes, int members, int threads) {
    double share = bytes / members;
    double bySize = Math.ceil(share / blockBytes);
    double byThreads = Math.ceil(bySize / threads) * threads;
    double each = Math.max(bySize, Math.min(byThreads, Math.ceil(share / SMALLEST_BLOCK)));
    int most = Math.min(MOST_BLOCKS, rows) / members;
    return most == 0 ? Math.max(1, rows) : members * (int) Math.max(1, Math.min(most, each));
  }

  /** Returns the member for one of some blocks of like size. */
  static int member(int block, int blocks, int members) {
    return (int) ((long) block * members / blocks);
  }

  /** Returns a member for each of some blocks of any size; none is left out if there are enough. */
  static int[] deal(long[] bytes, int members) {
    double share = Math.max(1, Arrays.stream(bytes).sum()) / (double) members;
    int[] member = new int[bytes.length];
    long before = 0;
    for (int k = 1; k < bytes.length; k++) {
      before += bytes[k - 1];
      int last = member[k - 1];
      boolean full = before + bytes[k] / 2.0 >= (last + 1) * share;
      boolean needed = bytes.length - k < members - last;
      member[k] = last + 1 < members && (full || needed) ? last + 1 : last;
    }
    return member;
  }
}
