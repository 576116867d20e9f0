package org.matchgrid.grid.internal.store;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** How many blocks a matrix gets, and which member gets which. */
final class Shares {
  /** With fewer a member, blocks of uneven size cannot be dealt out evenly. */
  private static final int FEWEST_BLOCKS = 4;

  /** Below this size a visit costs more than its work. */
  private static final int SMALLEST_BLOCK = 1 << 17;

  /** How far over an even share a member may go to keep data that it already has. */
  private static final double TOLERANCE = 1.03;

  private static final int MOST_BLOCKS = 1 << 20;

  private Shares() {}

  /** Returns a number of blocks that keeps every thread of every member equally busy. */
  static int blocks(double bytes, int blockBytes, int members, int threads) {
    double share = bytes / members;
    double bySize = Math.ceil(share / blockBytes);
    double byThreads = Math.ceil(Math.max(bySize, FEWEST_BLOCKS) / threads) * threads;
    double each = Math.max(bySize, Math.min(byThreads, Math.ceil(share / SMALLEST_BLOCK)));
    return (int) Math.min(MOST_BLOCKS, members * Math.max(1, each));
  }

  /**
   * Returns a member for each block, largest block first.
   *
   * @param holder the member that has each block's data now, or -1
   */
  static int[] deal(long[] bytes, int[] holder, int members) {
    double most = TOLERANCE * Arrays.stream(bytes).sum() / members;
    long[] load = new long[members];
    int[] member = new int[bytes.length];
    IntStream.range(0, bytes.length)
        .boxed()
        .sorted(Comparator.comparingLong(block -> -bytes[block]))
        .forEachOrdered(
            block -> {
              boolean stays = holder[block] >= 0 && load[holder[block]] + bytes[block] <= most;
              member[block] = stays ? holder[block] : lightest(load);
              load[member[block]] += bytes[block];
            });
    return member;
  }

  private static int lightest(long[] load) {
    int lightest = 0;
    for (int member = 1; member < load.length; member++) {
      lightest = load[member] < load[lightest] ? member : lightest;
    }
    return lightest;
  }
}
