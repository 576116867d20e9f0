package org.matchgrid.core.internal.cardinality;

import java.util.Arrays;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Pairs;

/**
 * First-in first-out push-relabel with global relabelling.
 *
 * <p>A column's label never exceeds the number of rows on its shortest alternating path to a free
 * column. A free row takes its column of least label and frees that column's row.
 */
final class PushRelabel {
  private static final int DEAD = Integer.MAX_VALUE - 1;
  private static final int SLICE = 1 << 12;

  private final Pattern pattern;
  private final Control control;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;
  private int[] label = new int[0];
  private int[] active = new int[0];
  private int size;
  private int kept;
  private int freeColumns;
  private long work;

  PushRelabel(Pattern pattern, Pairs pairs, Control control) {
    this.pattern = pattern;
    this.control = control;
    columnOfRow = pairs.columnOfRow();
    rowOfColumn = pairs.rowOfColumn();
  }

  void run() {
    int matched = new Pairs(columnOfRow, rowOfColumn).size();
    freeColumns = rowOfColumn.length - matched;
    if (freeColumns == 0 || matched == columnOfRow.length) {
      return;
    }
    active = new int[columnOfRow.length - matched];
    for (int i = 0; i < columnOfRow.length; i++) {
      if (columnOfRow[i] < 0) {
        active[size++] = i;
      }
    }
    label = new int[rowOfColumn.length];
    for (int j = 0; j < label.length; j++) {
      label[j] = ~rowOfColumn[j] >>> 31;
    }
    if (push((long) pattern.entries() + label.length)) {
      return;
    }
    Pattern byColumns = pattern.transposed();
    int[] queue = new int[label.length];
    do {
      relabel(byColumns, queue);
    } while (!push((pattern.entries() + (long) label.length) / 2));
  }

  /** Pushes until the budget is spent, and returns whether the solve is over. */
  private boolean push(long budget) {
    work = 0;
    long polled = -1;
    while (size > 0 && freeColumns > 0 && work <= budget) {
      kept = 0;
      for (int from = 0; from < size; from += SLICE) {
        if (work >> 16 != polled) {
          polled = work >> 16;
          if (control.shouldStop()) {
            return true;
          }
          control.progress("matching", label.length - freeColumns, columnOfRow.length);
        }
        pushRows(from, Math.min(size, from + SLICE));
      }
      size = kept;
    }
    return size == 0 || freeColumns == 0;
  }

  private void pushRows(int from, int to) {
    int[] start = pattern.start();
    int[] column = pattern.column();
    int[] label = this.label;
    for (int k = from; k < to; k++) {
      int i = active[k];
      int best = -1;
      int least = DEAD;
      int second = DEAD;
      int e = start[i];
      for (int end = start[i + 1]; e < end; e++) {
        int distance = label[column[e]];
        if (distance < least) {
          second = least;
          least = distance;
          best = column[e];
          if (distance == 0) {
            second = e + 1 < end ? 0 : second;
            break;
          }
        } else {
          second = Math.min(second, distance);
        }
      }
      work += e - start[i] + 2;
      if (best >= 0) {
        int loser = rowOfColumn[best];
        rowOfColumn[best] = i;
        columnOfRow[i] = best;
        label[best] = Math.min(DEAD, second + 1);
        if (loser >= 0) {
          columnOfRow[loser] = -1;
          active[kept++] = loser;
        } else {
          freeColumns--;
        }
      }
    }
  }

  /** Makes the labels exact by a search from the free columns. */
  private void relabel(Pattern byColumns, int[] queue) {
    int[] start = byColumns.start();
    int[] row = byColumns.column();
    Arrays.fill(label, DEAD);
    int tail = 0;
    for (int j = 0; j < label.length; j++) {
      if (rowOfColumn[j] < 0) {
        label[j] = 0;
        queue[tail++] = j;
      }
    }
    for (int head = 0; head < tail; head++) {
      int j = queue[head];
      int next = label[j] + 1;
      for (int e = start[j], end = start[j + 1]; e < end; e++) {
        int mate = columnOfRow[row[e]];
        if (mate >= 0 && label[mate] == DEAD) {
          label[mate] = next;
          queue[tail++] = mate;
        }
      }
    }
  }
}
