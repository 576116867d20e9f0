package org.matchgrid.core.internal.kernel.cardinality;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;

/**
 * First-in first-out push-relabel with global relabelling.
 *
 * <p>A column's label never exceeds the number of rows on its shortest alternating path to a free
 * column. A free row takes its column of least label, frees that column's row, and raises the label
 * past its second choice. A row with no finite label left stays free for good. Each push raises a
 * label, which bounds the work by columns times entries; in practice it is a few passes.
 */
public final class PushRelabel {
  private static final int DEAD = Integer.MAX_VALUE - 1;
  private static final int WORK_BETWEEN_POLLS = 1 << 16;

  /** Work is counted in entries. A batch costs this many more, in misses that cannot overlap. */
  private static final int BATCH_WORK = 32;

  /** With so few free rows, one spell of pushes without a gain may be bad luck. */
  private static final int FEW_ROWS = 16;

  private final Pattern pattern;
  private final Control control;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;
  private final int[] label;
  private final int[] active;
  private final Neighbours neighbours;
  private final int[] taken = new int[Neighbours.BATCH];
  private int size;
  private int kept;
  private int freeColumns;

  public PushRelabel(Pattern pattern, Pairs pairs, Control control) {
    this.pattern = pattern;
    this.control = control;
    columnOfRow = pairs.columnOfRow();
    rowOfColumn = pairs.rowOfColumn();
    active = Paths.free(columnOfRow);
    size = active.length;
    freeColumns = rowOfColumn.length - (columnOfRow.length - size);
    label = new int[isOver() ? 0 : rowOfColumn.length];
    neighbours = new Neighbours(pattern);
  }

  /**
   * Matches greedily, then pushes with no global relabelling for as long as each spell of half the
   * entries settles a quarter of the rows. That needs no transposition, and finishes most matrices
   * that have a full matching. Returns whether the solve is over.
   */
  boolean runUnguided() {
    if (!isOver()) {
      matchGreedily();
    }
    if (isOver()) {
      return true;
    }
    for (int j = 0; j < label.length; j++) {
      label[j] = ~rowOfColumn[j] >>> 31;
    }
    for (int stalls = 0; stalls < (size <= FEW_ROWS ? 2 : 1); ) {
      int before = size;
      if (push(((long) pattern.entries() + label.length) / 2)) {
        return true;
      }
      stalls += 4L * size > 3L * before ? 1 : 0;
    }
    return false;
  }

  private void matchGreedily() {
    int[] used = Bits.none(rowOfColumn.length);
    for (int j = 0; j < rowOfColumn.length; j++) {
      used[j >>> 5] |= (~rowOfColumn[j] >>> 31) << j;
    }
    kept = 0;
    for (int from = 0; from < size && !control.shouldStop(); from += Neighbours.BATCH) {
      takeFree(from, Math.min(size, from + Neighbours.BATCH), used);
    }
    size = kept;
  }

  private void takeFree(int from, int to, int[] used) {
    int[] start = pattern.start();
    int[] column = pattern.column();
    for (int k = from; k < to; k++) {
      int i = active[k];
      int e = start[i];
      int end = start[i + 1];
      while (e < end && Bits.has(used, column[e])) {
        e++;
      }
      if (e < end) {
        Bits.add(used, column[e]);
        columnOfRow[i] = column[e];
        rowOfColumn[column[e]] = i;
        freeColumns--;
      } else if (end > start[i]) {
        active[kept++] = i;
      }
    }
  }

  /** Makes the matching largest, unless the time is up first. */
  public void runGuided(Pattern byColumns) {
    AlternatingSearch search = new AlternatingSearch(byColumns, columnOfRow, control);
    while (!isOver() && relabel(search)) {
      push((search.work() + label.length / 4) / 3);
    }
  }

  private boolean isOver() {
    return size == 0 || freeColumns == 0 || control.stopped();
  }

  /** Makes the labels exact by a search from the free columns. */
  private boolean relabel(AlternatingSearch search) {
    Arrays.fill(label, DEAD);
    int[] free = Paths.free(rowOfColumn);
    for (int j : free) {
      label[j] = 0;
    }
    return search.run(free, free.length, this::labelMates);
  }

  private void labelMates(int[] rows, int count, int level) {
    for (int k = 0; k < count; k++) {
      int j = columnOfRow[rows[k]];
      if (j >= 0) {
        label[j] = level + 1;
      }
    }
  }

  /** Pushes until the budget is spent, and returns whether the solve is over. */
  private boolean push(long budget) {
    long work = 0;
    long nextPoll = 0;
    while (!isOver() && work <= budget) {
      kept = 0;
      for (int from = 0; from < size; from += Neighbours.BATCH) {
        if (work >= nextPoll) {
          nextPoll = work + WORK_BETWEEN_POLLS;
          control.progress("matching", label.length - freeColumns, columnOfRow.length);
          if (control.shouldStop()) {
            return true;
          }
        }
        int count = Math.min(size - from, Neighbours.BATCH);
        int entries = neighbours.gather(active, from, from + count);
        neighbours.touch(label, entries);
        choose(count);
        displace(from, count);
        work += entries + 2L * count + BATCH_WORK;
      }
      size = kept;
    }
    return isOver();
  }

  /** Finds each gathered row's column and raises its label. The least two come without a branch. */
  private void choose(int count) {
    int[] items = neighbours.items;
    int[] offset = neighbours.offset;
    int[] label = this.label;
    for (int k = 0; k < count; k++) {
      long least = (long) DEAD << 32;
      long second = least;
      for (int e = offset[k], end = offset[k + 1]; e < end; e++) {
        long key = ((long) label[items[e]] << 32) | items[e];
        long gain = key - least;
        gain &= gain >> 63;
        least += gain;
        gain = key - gain - second;
        second += gain & (gain >> 63);
      }
      if (least >>> 32 < DEAD) {
        taken[k] = (int) least;
        label[(int) least] = Math.min(DEAD, (int) (second >>> 32) + 1);
      } else {
        taken[k] = -1;
      }
    }
  }

  /** Gives the rows their columns and queues the losers. With no loser, a row writes itself. */
  private void displace(int from, int count) {
    int kept = this.kept;
    for (int k = 0; k < count; k++) {
      int j = taken[k];
      if (j >= 0) {
        int i = active[from + k];
        int loser = rowOfColumn[j];
        int none = loser >> 31;
        columnOfRow[(loser & ~none) | (i & none)] = -1;
        columnOfRow[i] = j;
        rowOfColumn[j] = i;
        active[kept] = loser;
        kept += 1 + none;
        freeColumns += none;
      }
    }
    this.kept = kept;
  }
}
