package org.matchgrid.spike.internal.order;

import java.util.stream.IntStream;

/**
 * Where each unknown goes, and what the preconditioner keeps: the entries within a block, and those
 * between two tips.
 *
 * @param order the unknown at each place
 * @param blockStart the first place of each block, and then the number of unknowns
 * @param couplingOfPlace the coupling for which a place was made a tip, or {@link #NO_TIP}
 * @param lostWeight the weight of the edges that are not kept, to compare layouts of one graph
 */
public record Layout(int[] order, int[] blockStart, int[] couplingOfPlace, double lostWeight) {
  static final int NO_TIP = -1;

  /** Returns the number of blocks. */
  public int blocks() {
    return blockStart.length - 1;
  }

  /** Returns whether a place is a tip. */
  public boolean isTip(int place) {
    return couplingOfPlace[place] != NO_TIP;
  }

  /** Returns the places of all tips in ascending order: the unknowns of the reduced system. */
  public int[] tips() {
    return IntStream.range(0, order.length).filter(this::isTip).toArray();
  }

  /** Returns the tips of a block, counted from its first place. */
  public int[] tipsWithin(int block) {
    int first = blockStart[block];
    return IntStream.range(0, blockStart[block + 1] - first)
        .filter(k -> isTip(first + k))
        .toArray();
  }
}
