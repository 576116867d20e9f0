package org.matchgrid.core.internal.kernel.cardinality;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The reply to a grafting superstep: one parent for each vertex that can join the forest.
 *
 * <p>A block follows paths through its own rows, so a parent may itself join only through another
 * offer. That offer has a lower turn, and merging keeps the lower turn, so offers taken by turn
 * never wait for each other.
 *
 * @param child ascending
 * @param offer for each child, the turn in the high half and the parent in the low half
 */
record Offers(int[] child, long[] offer) implements Serializable {
  static long offer(int turn, int parent) {
    return ((long) turn << 32) | parent;
  }

  int size() {
    return child.length;
  }

  int parent(int k) {
    return (int) offer[k];
  }

  private int turn(int k) {
    return (int) (offer[k] >>> 32);
  }

  /** Returns the positions of the offers by ascending turn. */
  int[] byTurn() {
    int last = 0;
    for (int k = 0; k < size(); k++) {
      last = Math.max(last, turn(k));
    }
    int[] next = new int[last + 2];
    for (int k = 0; k < size(); k++) {
      next[turn(k) + 1]++;
    }
    Pattern.accumulate(next);
    int[] order = new int[size()];
    for (int k = 0; k < size(); k++) {
      order[next[turn(k)]++] = k;
    }
    return order;
  }

  /** Keeps the least offer for each child, whatever the order in which replies meet. */
  Offers merge(Offers other) {
    if (size() == 0 || other.size() == 0) {
      return size() == 0 ? other : this;
    }
    int[] children = new int[size() + other.size()];
    long[] offers = new long[children.length];
    int left = 0;
    int right = 0;
    int size = 0;
    while (left < size() || right < other.size()) {
      int mine = left < size() ? child[left] : Integer.MAX_VALUE;
      int theirs = right < other.size() ? other.child[right] : Integer.MAX_VALUE;
      children[size] = Math.min(mine, theirs);
      offers[size++] =
          Math.min(
              mine <= theirs ? offer[left++] : Long.MAX_VALUE,
              theirs <= mine ? other.offer[right++] : Long.MAX_VALUE);
    }
    return first(size, children, offers);
  }

  /** Returns the first offers in these arrays, which it may keep. */
  static Offers first(int size, int[] child, long[] offer) {
    return size == child.length
        ? new Offers(child, offer)
        : new Offers(Arrays.copyOf(child, size), Arrays.copyOf(offer, size));
  }
}
