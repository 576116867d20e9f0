package org.matchgrid.io.internal.delimited;

import java.util.Arrays;
import java.util.stream.Stream;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;

/**
 * The columns of a list that hold the two ends of an entry and its value.
 *
 * @param value -1 if every entry is 1
 */
record ListColumns(int row, int column, int value) {
  static ListColumns of(Layout layout, Input input) {
    int[] used = layout.usedColumns();
    if (used.length < 2) {
      throw Place.line(input.name(), layout.data().get(0).line())
          .fault("a list needs a row and a column on each line; is the --delimiter right?");
    }
    int[] ends = ends(layout, used);
    int[] rest = Arrays.stream(used).filter(c -> c != ends[0] && c != ends[1]).toArray();
    int[] called = Arrays.stream(rest).filter(c -> Words.VALUE.has(layout.heading(c))).toArray();
    int[] numeric =
        Arrays.stream(rest)
            .filter(c -> layout.kinds()[c] == Kind.NUMBER)
            .filter(c -> layout.header() == null || !Words.NAME.has(layout.heading(c)))
            .toArray();
    // An unexplained column of words is read as the values, so that it is refused and not lost.
    int[] unexplained = Words.NODE.has(layout.heading(ends[0])) ? new int[0] : rest;
    int value =
        Stream.of(called, numeric, unexplained).flatMapToInt(Arrays::stream).findFirst().orElse(-1);
    return new ListColumns(ends[0], ends[1], value);
  }

  private static int[] ends(Layout layout, int[] used) {
    int[] called = Arrays.stream(used).filter(c -> Words.isEnd(layout.heading(c))).toArray();
    int[] others = Arrays.stream(used).filter(c -> !Words.VALUE.has(layout.heading(c))).toArray();
    int[] texts = layout.columns(Kind.TEXT);
    int[] ends =
        called.length >= 2
            ? called
            : others.length == 2 ? others : texts.length >= 2 ? texts : used;
    boolean reversed =
        Words.SECOND.has(layout.heading(ends[0])) && !Words.SECOND.has(layout.heading(ends[1]));
    return reversed ? new int[] {ends[1], ends[0]} : new int[] {ends[0], ends[1]};
  }

  /** Returns the number of cells that a record must have. */
  int needed() {
    return Math.max(Math.max(row, column), value) + 1;
  }

  /** Returns whether these are the first columns in their usual order, and all that are used. */
  boolean areUsual(Layout layout) {
    return row == 0
        && column == 1
        && needed() == (value < 0 ? 2 : 3)
        && layout.usedColumns().length == needed();
  }

  String describe() {
    return "ends in columns "
        + (row + 1)
        + " and "
        + (column + 1)
        + (value < 0 ? "" : ", values in column " + (value + 1));
  }
}
