package org.matchgrid.core.internal.sparse;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Builds a sparse matrix row after row. */
public final class RowBuilder {
  private final int columns;
  private final int[] start;
  private final IntArrayList column;
  private final DoubleArrayList value;
  private int row;

  public RowBuilder(int rows, int columns, int expectedEntries) {
    this.columns = columns;
    start = new int[rows + 1];
    column = new IntArrayList(expectedEntries);
    value = new DoubleArrayList(expectedEntries);
  }

  /** Returns a matrix with no entries. */
  public static RowBlock empty(int rows, int columns) {
    return new RowBuilder(rows, columns, 0).build();
  }

  /** Adds an entry to the current row, which must not have that column yet. */
  public void add(int j, double entry) {
    column.add(j);
    value.add(entry);
  }

  /** Does the same for the first so many of some entries. */
  public void add(int[] js, double[] entries, int count) {
    column.addElements(column.size(), js, 0, count);
    value.addElements(value.size(), entries, 0, count);
  }

  public void endRow() {
    start[++row] = column.size();
  }

  public RowBlock build() {
    return new RowBlock(0, columns, start, column.elements(), value.elements());
  }
}
