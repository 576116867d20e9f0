package org.matchgrid.core.internal.kernel.live;

import java.util.Arrays;

/** A binary min-heap of numbers under keys of two words. A number may be in it several times. */
final class ExactHeap {
  private static final int WORDS = 3;

  private long[] slots = new long[256 * WORDS];
  private int size;

  void clear() {
    size = 0;
  }

  /** Returns whether it holds a key under the given one. */
  boolean hasUnder(long high, long low) {
    return size > 0 && under(slots[0], slots[1], high, low);
  }

  long leastHigh() {
    return slots[0];
  }

  long leastLow() {
    return slots[1];
  }

  void push(long high, long low, int item) {
    if (size * WORDS == slots.length) {
      slots = Arrays.copyOf(slots, 2 * slots.length);
    }
    lift(size++, high, low, item);
  }

  int pop() {
    long[] heap = slots;
    int top = (int) heap[2];
    int last = --size;
    int at = 0;
    for (int child = 1; child < last; child = 2 * at + 1) {
      int left = child * WORDS;
      if (under(heap[left + WORDS], heap[left + WORDS + 1], heap[left], heap[left + 1])
          && child + 1 < last) {
        child++;
      }
      move(child, at);
      at = child;
    }
    lift(at, heap[last * WORDS], heap[last * WORDS + 1], heap[last * WORDS + 2]);
    return top;
  }

  static boolean under(long high, long low, long otherHigh, long otherLow) {
    return high < otherHigh || (high == otherHigh && low < otherLow);
  }

  private void lift(int from, long high, long low, long item) {
    int at = from;
    while (at > 0) {
      int parent = (at - 1) >> 1;
      if (!under(high, low, slots[parent * WORDS], slots[parent * WORDS + 1])) {
        break;
      }
      move(parent, at);
      at = parent;
    }
    slots[at * WORDS] = high;
    slots[at * WORDS + 1] = low;
    slots[at * WORDS + 2] = item;
  }

  private void move(int from, int to) {
    slots[to * WORDS] = slots[from * WORDS];
    slots[to * WORDS + 1] = slots[from * WORDS + 1];
    slots[to * WORDS + 2] = slots[from * WORDS + 2];
  }
}
