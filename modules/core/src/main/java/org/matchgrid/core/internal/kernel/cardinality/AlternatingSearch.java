package org.matchgrid.core.internal.kernel.cardinality;

import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Control;

/**
 * Breadth-first search along alternating paths: from a row to its columns, and from a column to its
 * mate. On the transposed pattern and mates, it searches from columns. Linear time.
 */
final class AlternatingSearch {
  private static final int WORK_BETWEEN_POLLS = 1 << 18;

  /** Hears of columns as they are reached, each once. The columns of the sources have level 0. */
  @FunctionalInterface
  interface Visitor {
    void reached(int[] columns, int count, int level);
  }

  private final Neighbours neighbours;
  private final int[] rowOfColumn;
  private final Control control;
  private final int[] queue;
  private final int[] seen;
  private long work;

  AlternatingSearch(Pattern pattern, int[] rowOfColumn, Control control) {
    this.rowOfColumn = rowOfColumn;
    this.control = control;
    neighbours = new Neighbours(pattern);
    // Free columns pass through the queue as -1, and later runs have no more of them.
    queue = new int[pattern.rows() + Paths.countFree(rowOfColumn)];
    seen = Bits.none(pattern.columns());
  }

  /** Searches from the first free rows of a list, and returns false if the time ran out. */
  boolean run(int[] freeRows, int count, Visitor visitor) {
    Arrays.fill(seen, 0);
    System.arraycopy(freeRows, 0, queue, 0, count);
    work = 0;
    long nextPoll = WORK_BETWEEN_POLLS;
    int level = 0;
    for (int head = 0, tail = count, levelEnd = count; head < tail; ) {
      if (head == levelEnd) {
        level++;
        levelEnd = tail;
      }
      int to = head + Math.min(levelEnd - head, Neighbours.BATCH);
      int entries = neighbours.gather(queue, head, to);
      int found = keepUnseen(neighbours.items, entries);
      tail = queueMates(neighbours.items, found, tail);
      visitor.reached(neighbours.items, found, level);
      work += entries + 2L * (to - head);
      head = to;
      if (work >= nextPoll) {
        nextPoll = work + WORK_BETWEEN_POLLS;
        if (control.shouldStop()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the entries that the last run read, and two for each row. */
  long work() {
    return work;
  }

  private int keepUnseen(int[] columns, int count) {
    int[] seen = this.seen;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int j = columns[k];
      int word = seen[j >>> 5];
      seen[j >>> 5] = word | (1 << j);
      columns[kept] = j;
      kept += (~word >>> j) & 1;
    }
    return kept;
  }

  private int queueMates(int[] columns, int count, int first) {
    for (int k = 0; k < count; k++) {
      queue[first + k] = rowOfColumn[columns[k]];
    }
    return Neighbours.dropNegative(queue, first, first + count);
  }
}
