package org.matchgrid.core.internal.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Vertices that many threads add in batches, and that are read once those have finished. */
final class SharedQueue {
  final int[] items;
  private final AtomicInteger size = new AtomicInteger();

  SharedQueue(int capacity) {
    items = new int[capacity];
  }

  int size() {
    return size.get();
  }

  void clear() {
    size.set(0);
  }

  /** Adds a thread's own list, from a position to its end. */
  void addAll(IntArrayList batch, int from) {
    int count = batch.size() - from;
    batch.getElements(from, items, size.getAndAdd(count), count);
  }
}
