package org.matchgrid.core.internal.kernel.path;

import java.util.Arrays;

/**
 * A four-way min-heap of columns. It has no decrease-key: a column is pushed again, and the search
 * skips the stale copy. That spares a random write for every move within the heap.
 */
public final class ColumnHeap {
  private double[] keys = new double[256];
  private int[] columns = new int[256];
  private int size;

  public void clear() {
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns the least key, or infinity if the heap is empty. */
  public double leastKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  public void push(double key, int column) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
    }
    int at = size++;
    while (at > 0) {
      int parent = (at - 1) >> 2;
      if (keys[parent] <= key) {
        break;
      }
      keys[at] = keys[parent];
      columns[at] = columns[parent];
      at = parent;
    }
    keys[at] = key;
    columns[at] = column;
  }

  public int pop() {
    int top = columns[0];
    double key = keys[--size];
    int at = 0;
    for (int first = 1; first < size; first = 4 * at + 1) {
      int child = first;
      double least = keys[first];
      for (int other = first + 1, end = Math.min(first + 4, size); other < end; other++) {
        if (keys[other] < least) {
          least = keys[other];
          child = other;
        }
      }
      if (least >= key) {
        break;
      }
      keys[at] = least;
      columns[at] = columns[child];
      at = child;
    }
    keys[at] = key;
    columns[at] = columns[size];
    return top;
  }
}
