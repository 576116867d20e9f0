package org.matchgrid.io.internal.layout;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One entry of the matrix in each record.
 *
 * @param row the column with the entry's row
 * @param column the column with the entry's column
 * @param value the column with its value, or -1 if every entry is 1
 * @param network whether both ends are among the same nodes
 */
public record ListLayout(Frame frame, int row, int column, int value, boolean network)
    implements Layout {
  /** Returns the number of cells that a record must have. */
  public int needed() {
    return Math.max(Math.max(row, column), value) + 1;
  }

  /** Returns the columns that hold something but are not read. */
  public int[] leftOut() {
    return Arrays.stream(frame.usedColumns())
        .filter(c -> c != row && c != column && c != value)
        .toArray();
  }

  @Override
  public String describe() {
    return "a list from column "
        + frame.name(row)
        + " to "
        + frame.name(column)
        + (value < 0 ? "" : " with values in " + frame.name(value));
  }

  @Override
  public String columnOptions() {
    return Selection.option(IntStream.of(row, column, value).filter(c -> c >= 0).toArray(), false);
  }
}
