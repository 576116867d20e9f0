package org.matchgrid.spike.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Builds a matrix row after row, without sorting. Entries in the same place add up. */
public final class RowBuilder {
  private final IntArrayList start = IntArrayList.of(0);

  /** One more than the position of each column's latest entry. */
  private final int[] latest;

  private int[] column;
  private double[] value;
  private int entries;
  private int rowStart;

  /** Starts a matrix; it may come to more entries than expected. */
  public RowBuilder(int columns, int expectedEntries) {
    latest = new int[columns];
    column = new int[Math.max(4, expectedEntries)];
    value = new double[column.length];
  }

  /** Adds an entry to the current row. */
  public void add(int at, double amount) {
    if (latest[at] > rowStart) {
      value[latest[at] - 1] += amount;
      return;
    }
    if (entries == column.length) {
      column = Arrays.copyOf(column, Math.addExact(entries, entries / 2));
      value = Arrays.copyOf(value, column.length);
    }
    column[entries] = at;
    value[entries++] = amount;
    latest[at] = entries;
  }

  /**
   * Adds a row of another matrix to the current row.
   *
   * @param placeOfColumn each column's new number; one outside this matrix drops the column
   */
  public void addRow(RowBlock matrix, int row, IntUnaryOperator placeOfColumn) {
    for (int e = matrix.start()[row]; e < matrix.start()[row + 1]; e++) {
      int place = placeOfColumn.applyAsInt(matrix.column()[e]);
      if (place >= 0 && place < latest.length) {
        add(place, matrix.value()[e]);
      }
    }
  }

  /** Ends the current row. */
  public void endRow() {
    start.add(entries);
    rowStart = entries;
  }

  /** Returns the rows that have been ended. */
  public RowBlock build() {
    return new RowBlock(
        0,
        latest.length,
        start.toIntArray(),
        Arrays.copyOf(column, entries),
        Arrays.copyOf(value, entries));
  }
}
