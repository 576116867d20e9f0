package org.matchgrid.io.internal.delimited;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads a table in two passes: one for its size, names and decimal mark, one for its values. */
final class TableReader {
  private final Input input;
  private final Target target;
  private final Layout layout;
  private final int nameColumn;
  private final NumberStyle style;
  private final boolean[] filled;
  private final List<String> rowNames = new ArrayList<>();

  /** Without names, only position tells rows and columns apart, so empty ones must keep theirs. */
  private final boolean positional;

  private final boolean dropsTotals;
  private long rows;

  TableReader(Input input, Layout found, Target target) {
    this.input = input;
    this.target = target;
    ReadOptions options = target.options();
    TableMargins margins = TableMargins.of(found, options, input);
    layout = margins.layout();
    nameColumn = margins.nameColumn();
    style = new NumberStyle(layout.sample().delimiter(), options);
    filled = new boolean[layout.width()];
    positional =
        nameColumn < 0
            && options.purpose() != Purpose.POINTS
            && options.purpose() != Purpose.VECTOR;
    dropsTotals = nameColumn >= 0 && options.rowNames().isEmpty();
  }

  void read() throws IOException {
    survey();
    DelimitedReader.describe(Format.TABLE, layout, target);
    if (nameColumn >= 0) {
      target.note("row names" + (nameColumn > 0 ? " in column " + (nameColumn + 1) : ""));
    }
    if (dropsTotals && rows > 2 && Words.TOTAL.has(rowNames.get(rowNames.size() - 1))) {
      target.note("last row " + Place.quote(rowNames.remove((int) --rows)) + " left out");
    }
    int[] columns = valueColumns();
    style.settle(input, target);
    try (Rows cursor = layout.open(input)) {
      target.start(Shape.dense(rows, columns.length), cursor);
      int row = 0;
      for (Row record = cursor.next(); record != null && row < rows; record = cursor.next()) {
        if (positional || record.filledWidth() > 0) {
          layout.checkWidth(record, columns[columns.length - 1] + 1, cursor);
          for (int column = 0; column < columns.length; column++) {
            style.send(record, columns[column], row, column, target, cursor);
          }
          row++;
        }
      }
    }
    target.names(Collections.unmodifiableList(rowNames), columnNames(columns));
  }

  private void survey() throws IOException {
    try (Rows cursor = layout.open(input)) {
      long emptyRows = 0;
      for (Row record = cursor.next(); record != null; record = cursor.next()) {
        if (record.filledWidth() == 0) {
          emptyRows++;
          continue;
        }
        rows += 1 + (positional ? emptyRows : 0);
        emptyRows = 0;
        layout.checkWidth(record, 0, cursor);
        for (int column = 0; column < filled.length; column++) {
          filled[column] |= !record.cell(column).isEmpty();
          if (column != nameColumn && layout.kinds()[column] != Kind.TEXT) {
            style.observe(record.cell(column), record.line());
          }
        }
        if (nameColumn >= 0) {
          rowNames.add(Labels.normal(record.cell(nameColumn)));
        }
      }
    }
  }

  private int[] valueColumns() {
    int last = filled.length - 1;
    while (last > 0 && !filled[last] && layout.heading(last).isEmpty()) {
      last--;
    }
    IntArrayList columns = new IntArrayList();
    for (int column = 0; column <= last; column++) {
      boolean present =
          filled[column]
              || !layout.heading(column).isEmpty()
              || (positional && layout.header() == null);
      boolean total =
          dropsTotals
              && column == last
              && columns.size() > 1
              && Words.TOTAL.has(layout.heading(column));
      if (column != nameColumn && (total || isRemarks(column))) {
        target.note("column " + Place.quote(layout.heading(column)) + " left out");
      } else if (column != nameColumn && present) {
        columns.add(column);
      }
    }
    if (columns.isEmpty()) {
      throw input.fault("the table has no column of numbers");
    }
    return columns.toIntArray();
  }

  /** Returns whether a column has a heading, and words that cannot be mistyped numbers. */
  private boolean isRemarks(int column) {
    return layout.kinds()[column] == Kind.TEXT
        && !layout.heading(column).isEmpty()
        && layout.data().stream()
            .map(row -> row.cell(column))
            .allMatch(
                cell ->
                    cell.isEmpty() || (cell.length() > 1 && Character.isLetter(cell.charAt(0))));
  }

  private List<String> columnNames(int[] columns) {
    if (layout.header() == null) {
      return List.of();
    }
    return Arrays.stream(columns).mapToObj(layout::heading).map(Labels::normal).toList();
  }
}
