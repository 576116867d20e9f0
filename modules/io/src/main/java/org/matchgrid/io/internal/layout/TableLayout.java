package org.matchgrid.io.internal.layout;

import java.util.Arrays;
import java.util.BitSet;

/**
 * One row of the matrix in each record.
 *
 * @param nameColumn the column with the row names, or -1
 * @param leftOut the other columns that hold no values
 */
public record TableLayout(Frame frame, int nameColumn, BitSet leftOut) implements Layout {
  /** Returns the columns with values, as far as the sample shows. */
  int[] values() {
    return Arrays.stream(frame.usedColumns())
        .filter(c -> c != nameColumn && !leftOut.get(c))
        .toArray();
  }

  @Override
  public String describe() {
    int columns = values().length;
    return "a table of "
        + columns
        + (columns == 1 ? " column" : " columns")
        + (nameColumn < 0 ? "" : " with row names");
  }

  @Override
  public String columnOptions() {
    int[] used = frame.usedColumns();
    if (leftOut.isEmpty() && nameColumn < 0) {
      return "--no-row-names";
    }
    return leftOut.isEmpty() && nameColumn == used[0] && !frame.isText(nameColumn)
        ? "--row-names"
        : Selection.option(values(), true);
  }
}
