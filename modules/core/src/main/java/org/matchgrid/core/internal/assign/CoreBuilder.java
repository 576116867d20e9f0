package org.matchgrid.core.internal.assign;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Builds a sparse core row after row, taking each column of a row once. */
public final class CoreBuilder {
  private final int[] start;
  private final int[] lastRow;
  private final IntArrayList column;
  private final DoubleArrayList weight;
  private int row;

  public CoreBuilder(int rows, int columns, int expectedEntries) {
    start = new int[rows + 1];
    lastRow = Pairs.free(columns);
    column = new IntArrayList(expectedEntries);
    weight = new DoubleArrayList(expectedEntries);
  }

  /**
   * Adds an entry to the current row, unless it has that column or the weight is minus infinity.
   */
  public void add(int j, double entryWeight) {
    if (entryWeight > Double.NEGATIVE_INFINITY && lastRow[j] != row) {
      lastRow[j] = row;
      column.add(j);
      weight.add(entryWeight);
    }
  }

  /** Returns a core with the shortlists of some rows, ascending, added to it. */
  public static RowBlock grown(RowBlock core, int[] rows, Candidates lists) {
    int width = lists.width();
    CoreBuilder next =
        new CoreBuilder(core.rows(), core.columns(), core.entries() + rows.length * width);
    for (int i = 0, slot = 0; i < core.rows(); i++) {
      for (int e = core.start()[i]; e < core.start()[i + 1]; e++) {
        next.add(core.column()[e], core.value()[e]);
      }
      if (slot < rows.length && rows[slot] == i) {
        for (int e = slot++ * width, end = e + width; e < end; e++) {
          next.add(lists.column()[e], lists.weight()[e]);
        }
      }
      next.endRow();
    }
    return next.build();
  }

  public void endRow() {
    start[++row] = column.size();
  }

  public RowBlock build() {
    return new RowBlock(0, lastRow.length, start, column.elements(), weight.elements());
  }
}
