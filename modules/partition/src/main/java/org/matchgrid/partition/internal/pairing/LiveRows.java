package org.matchgrid.partition.internal.pairing;

import org.matchgrid.partition.internal.graph.Lists;

/**
 * The rows of a matrix, from which a column can be taken and put back at the cost of its entries.
 * Each row keeps the columns that are present at its front, so that a scan meets no others.
 */
final class LiveRows {
  private final Lists rowsOfColumn;
  private final int[] start;
  private final int[] end;
  private final int[] columnInSlot;
  private final int[] entryInSlot;
  private final int[] slotOfEntry;
  private final boolean[] absent;

  /** Fills each row with its columns in the given order. */
  LiveRows(Lists rowsOfColumn, int rows, int[] order) {
    this.rowsOfColumn = rowsOfColumn;
    start = rowsOfColumn.transposedStart(rows);
    end = start.clone();
    columnInSlot = new int[rowsOfColumn.items()];
    entryInSlot = new int[rowsOfColumn.items()];
    slotOfEntry = new int[rowsOfColumn.items()];
    absent = new boolean[order.length];
    for (int column : order) {
      for (int e = rowsOfColumn.start()[column]; e < rowsOfColumn.start()[column + 1]; e++) {
        place(column, e, end[rowsOfColumn.item()[e]]++);
      }
    }
  }

  void setPresent(int column, boolean present) {
    if (absent[column] != present) {
      return;
    }
    absent[column] = !present;
    for (int e = rowsOfColumn.start()[column]; e < rowsOfColumn.start()[column + 1]; e++) {
      int row = rowsOfColumn.item()[e];
      int border = present ? end[row]++ : --end[row];
      place(columnInSlot[border], entryInSlot[border], slotOfEntry[e]);
      place(column, e, border);
    }
  }

  /**
   * Goes through a column's rows, and adds each one's score to its first {@code reach} columns.
   * Begins no further row once there are {@code enough} neighbours.
   */
  void collect(int column, double[] rowScore, int reach, int enough, Neighbors into) {
    int last = rowsOfColumn.start()[column + 1];
    for (int e = rowsOfColumn.start()[column]; e < last && into.count() < enough; e++) {
      int row = rowsOfColumn.item()[e];
      if (rowScore[row] > 0) {
        int length = Math.min(reach, end[row] - start[row]);
        into.add(columnInSlot, start[row], start[row] + length, rowScore[row]);
      }
    }
  }

  private void place(int column, int entry, int slot) {
    columnInSlot[slot] = column;
    entryInSlot[slot] = entry;
    slotOfEntry[entry] = slot;
  }
}
