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
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.cells.Rows;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.layout.Frame;
import org.matchgrid.io.internal.layout.Headings;
import org.matchgrid.io.internal.layout.Selection;
import org.matchgrid.io.internal.layout.TableLayout;
import org.matchgrid.io.internal.read.Labels;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads a table in two passes: one for its size, names and decimal mark, one for its values. */
final class TableReader {
  private final Input input;
  private final Target target;
  private final ReadOptions options;
  private final TableLayout layout;
  private final Frame frame;
  private final int nameColumn;
  private final NumberStyle style;
  private final boolean[] filled;
  private final List<String> rowNames = new ArrayList<>();

  /** Without names, only position tells rows and columns apart, so empty ones must keep theirs. */
  private final boolean positional;

  private long rows;
  private long emptyRows;
  private long droppedRows;
  private long comments;

  TableReader(Input input, TableLayout layout, Target target) {
    this.input = input;
    this.layout = layout;
    this.target = target;
    options = target.options();
    frame = layout.frame();
    nameColumn = layout.nameColumn();
    style = new NumberStyle(input, frame.sample().delimiter(), options);
    filled = new boolean[frame.width()];
    positional =
        nameColumn < 0
            && options.purpose() != Purpose.POINTS
            && options.purpose() != Purpose.VECTOR;
  }

  void read() throws IOException {
    survey();
    DelimitedReader.describe(Format.TABLE, frame, comments, target);
    if (nameColumn >= 0) {
      target.note("row names" + (nameColumn > 0 ? " in column " + (nameColumn + 1) : ""));
    }
    target.noteLines(emptyRows, "empty row", "kept");
    target.noteLines(droppedRows, "empty row", "skipped");
    settleLastRow();
    int[] columns = valueColumns();
    style.settle(target::note);
    try (Rows cursor = open()) {
      target.start(Shape.dense(rows, columns.length), cursor);
      int row = 0;
      for (Row record = cursor.next(); record != null && row < rows; record = cursor.next()) {
        if (positional || record.filledWidth() > 0) {
          frame.checkWidth(
              record, record.filledWidth() > 0 ? columns[columns.length - 1] + 1 : 0, cursor);
          for (int column = 0; column < columns.length; column++) {
            style.send(record, columns[column], row, column, target, cursor);
          }
          row++;
        }
      }
    }
    target.names(Collections.unmodifiableList(rowNames), columnNames(columns));
  }

  /** Stands before the first row, which may be empty if nothing but its place tells it apart. */
  private Rows open() throws IOException {
    Row header = frame.header();
    if (!positional || frame.skipped() > 0 || frame.data().isEmpty()) {
      return frame.open();
    }
    // A heading may have line ends in it.
    long below =
        header == null
            ? 0
            : header.line()
                + 1
                + String.join("", header.cells()).chars().filter(c -> c == '\n').count();
    return frame.sample().open(header == null ? frame.sample().topLine() : below);
  }

  private void survey() throws IOException {
    boolean[] holdsValues = new boolean[filled.length];
    for (int column = 0; column < filled.length; column++) {
      holdsValues[column] =
          column != nameColumn && !layout.leftOut().get(column) && !frame.isText(column);
    }
    try (Rows cursor = open()) {
      long waiting = 0;
      for (Row record = cursor.next(); record != null; record = cursor.next()) {
        if (record.filledWidth() == 0) {
          waiting++;
          continue;
        }
        rows += 1 + (positional ? waiting : 0);
        emptyRows += positional ? waiting : 0;
        waiting = positional ? 0 : waiting;
        frame.checkWidth(record, 0, cursor);
        for (int column = 0; column < filled.length; column++) {
          filled[column] |= !record.cell(column).isEmpty();
          if (holdsValues[column]) {
            style.observe(record.cell(column), record.line());
          }
        }
        if (nameColumn >= 0) {
          rowNames.add(Labels.normal(record.cell(nameColumn)));
        }
      }
      droppedRows = waiting;
      comments = cursor.commentLines();
    }
  }

  /** A last row of totals or of capacities is no row of the matrix. */
  private void settleLastRow() {
    if (nameColumn < 0 || rows <= 2) {
      return;
    }
    String name = rowNames.get(rowNames.size() - 1);
    if (options.rowNames().isPresent()) {
      if (Headings.TOTAL.has(name) || Headings.CAPACITY.has(name)) {
        target.note("WARNING: the last row " + Place.quote(name) + " is read like the others");
      }
    } else if (Headings.TOTAL.has(name)) {
      rowNames.remove((int) --rows);
      target.note("last row " + Place.quote(name) + " left out");
    } else if (isUnclaimedCapacity(name) && options.purpose() == Purpose.COSTS) {
      throw input.fault(
          "the last row, "
              + Place.quote(name)
              + ", seems to hold capacities and no costs; take them with --column-capacity "
              + Place.quote(name)
              + ", or use --row-names to read it as costs");
    }
  }

  private int[] valueColumns() {
    int last = filled.length - 1;
    while (last > 0 && !filled[last] && frame.heading(last).isEmpty()) {
      last--;
    }
    IntArrayList columns = new IntArrayList();
    IntArrayList leftOut = new IntArrayList();
    boolean guessing = options.columns().isEmpty();
    for (int column = 0; column <= last; column++) {
      String heading = frame.heading(column);
      boolean present =
          filled[column] || !heading.isEmpty() || (positional && frame.header() == null);
      boolean total =
          guessing
              && nameColumn >= 0
              && options.rowNames().isEmpty()
              && column == last
              && columns.size() > 1
              && Headings.TOTAL.has(heading);
      if (total || layout.leftOut().get(column)) {
        leftOut.add(column);
      } else if (column != nameColumn && present) {
        columns.add(column);
      }
    }
    if (columns.isEmpty() && rows > 0) {
      throw input.fault("the table has no column of numbers");
    }
    if (guessing && options.purpose() == Purpose.COSTS) {
      refuseCapacities(columns.toIntArray());
    }
    DelimitedReader.noteLeftOut(frame, leftOut.toIntArray(), target);
    return columns.toIntArray();
  }

  private void refuseCapacities(int[] columns) {
    for (int column : columns) {
      if (columns.length > 1 && isUnclaimedCapacity(frame.heading(column))) {
        int[] others = Arrays.stream(columns).filter(other -> other != column).toArray();
        throw input.fault(
            "the column "
                + frame.name(column)
                + " seems to hold capacities and no costs; take them with --row-capacity "
                + frame.name(column)
                + ", leave them out with "
                + Selection.option(others, true)
                + ", or read all as costs with "
                + Selection.option(columns, true));
      }
    }
  }

  private boolean isUnclaimedCapacity(String label) {
    return Headings.CAPACITY.has(label)
        && options.margins().stream().noneMatch(label::equalsIgnoreCase);
  }

  private List<String> columnNames(int[] columns) {
    if (frame.header() == null) {
      return List.of();
    }
    return Arrays.stream(columns).mapToObj(frame::heading).map(Labels::normal).toList();
  }
}
