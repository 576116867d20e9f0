package org.matchgrid.core.internal.assign;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Builds a sparse core row after row, taking each column of a row once. */
final class Core {
  private final int[] start;
  private final int[] lastRow;
  private final IntArrayList column;
  private final DoubleArrayList weight;
  private int row;

  Core(int rows, int columns, int expectedEntries) {
    start = new int[rows + 1];
    lastRow = Pairs.free(columns);
    column = new IntArrayList(expectedEntries);
    weight = new DoubleArrayList(expectedEntries);
  }

  /** Adds an entry to the current row, unless it has that column or the weight is minus infinity. */
  void add(int j, double entryWeight) {
    if (lastRow[j] != row && entryWeight > Double.NEGATIVE_INFINITY) {
      lastRow[j] = row;
      column.add(j);
      weight.add(entryWeight);
    }
  }

  /** Adds the current row of an earlier core. */
  void add(RowBlock earlier) {
    for (int e = earlier.start()[row]; e < earlier.start()[row + 1]; e++) {
      add(earlier.column()[e], earlier.value()[e]);
    }
  }

  void add(Candidates lists, int slot) {
    for (int e = slot * lists.width(), end = e + lists.width(); e < end; e++) {
      add(lists.column()[e], lists.weight()[e]);
    }
  }

  void endRow() {
    start[++row] = column.size();
  }

  RowBlock build() {
    return new RowBlock(0, lastRow.length, start, column.elements(), weight.elements());
  }
}
