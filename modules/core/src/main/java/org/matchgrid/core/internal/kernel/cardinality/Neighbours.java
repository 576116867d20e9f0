package org.matchgrid.core.internal.kernel.cardinality;

/**
 * The entries of a batch of scattered rows, copied side by side. One thread uses it.
 *
 * <p>A loop over rows with a loop over entries inside mispredicts a branch for each row, and then
 * waits for one cache miss at a time. Flat loops over this buffer have no such branch, so dozens of
 * misses overlap. That makes a search of a large sparse graph several times faster.
 */
final class Neighbours {
  /** The most rows in a batch. */
  static final int BATCH = 256;

  /** So many entries are copied whatever a row's length; the next row overwrites the surplus. */
  private static final int SHORT_ROW = 8;

  /**
   * Row {@code k} of the batch has the items from {@code offset[k]} up to {@code offset[k + 1]}.
   */
  final int[] offset = new int[BATCH + 1];

  int[] items = new int[0];

  private final int[] start;
  private final int[] column;
  private final int[] source = new int[BATCH];

  Neighbours(Pattern pattern) {
    start = pattern.start();
    column = pattern.column();
  }

  /** Copies the rows listed from {@code from} up to {@code to}; returns the number of entries. */
  int gather(int[] rows, int from, int to) {
    int count = to - from;
    int total = 0;
    for (int k = 0; k < count; k++) {
      int i = rows[from + k];
      source[k] = start[i];
      total += start[i + 1] - start[i];
      offset[k + 1] = total;
    }
    if (items.length - SHORT_ROW < total) {
      items = new int[Math.max(total + SHORT_ROW, 2 * items.length)];
    }
    if (total > 0) {
      touchRows(count);
    }
    int[] items = this.items;
    int lastShort = column.length - SHORT_ROW;
    for (int k = 0; k < count; k++) {
      int length = offset[k + 1] - offset[k];
      if (length <= SHORT_ROW && source[k] <= lastShort) {
        System.arraycopy(column, source[k], items, offset[k], SHORT_ROW);
      } else {
        System.arraycopy(column, source[k], items, offset[k], length);
      }
    }
    return total;
  }

  /** Closes up a range of a list without its negative numbers, and returns its new end. */
  static int dropNegative(int[] list, int from, int to) {
    int end = from;
    for (int k = from; k < to; k++) {
      int item = list[k];
      list[end] = item;
      end += ~item >>> 31;
    }
    return end;
  }

  /** Reads both ends of each row into the cache. The sum is stored only so that the reads stay. */
  private void touchRows(int count) {
    int last = column.length - 1;
    int sum = 0;
    for (int k = 0; k < count; k++) {
      sum += column[Math.min(last, source[k])];
      sum += column[Math.min(last, source[k] + offset[k + 1] - offset[k])];
    }
    items[0] = sum;
  }

  /**
   * Reads into the cache what a vector holds for the first items, ahead of a loop that branches.
   */
  void touch(int[] vector, int count) {
    int[] items = this.items;
    int sum = 0;
    for (int k = 0; k < count; k++) {
      sum += vector[items[k]];
    }
    items[items.length - 1] = sum;
  }
}
