package org.matchgrid.io.internal.delimited;

import java.io.IOException;
import java.util.List;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.cells.Rows;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.layout.Frame;
import org.matchgrid.io.internal.layout.Headings;
import org.matchgrid.io.internal.layout.ListLayout;
import org.matchgrid.io.internal.layout.SizeLine;
import org.matchgrid.io.internal.read.Labels;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads triplets or edges in two passes: one for the labels and the decimal mark, one to send. */
final class ListReader {
  private final Input input;
  private final Frame frame;
  private final Target target;
  private final boolean network;
  private final ListLayout at;
  private final NumberStyle style;
  private final Labels rows;
  private final Labels columns;
  private long entries;
  private long comments;

  ListReader(Input input, ListLayout layout, Target target) {
    this.input = input;
    frame = layout.frame();
    this.target = target;
    network = layout.network();
    at = layout;
    style = new NumberStyle(input, frame.sample().delimiter(), target.options());
    rows = new Labels(target.collects());
    columns = network ? rows : new Labels(target.collects());
  }

  void read() throws IOException {
    boolean costs = target.options().purpose() == Purpose.COSTS;
    if (costs && at.value() < 0 && target.options().format().orElse(Format.XLSX) == Format.XLSX) {
      throw input.fault("the list has pairs but no costs; use --format triplets if each costs 1");
    }
    survey();
    DelimitedReader.describe(network ? Format.EDGES : Format.TRIPLETS, frame, comments, target);
    if (at.row() != 0 || at.column() != 1 || at.value() > 2) {
      target.note(
          "ends in columns "
              + frame.name(at.row())
              + " and "
              + frame.name(at.column())
              + (at.value() < 0 ? "" : ", values in " + frame.name(at.value())));
    }
    DelimitedReader.noteLeftOut(frame, frame.data().isEmpty() ? new int[0] : at.leftOut(), target);
    style.settle(target::note);
    settleLabels();
    if (target.options().rowNames().isEmpty()) {
      pointOutLookalikes(rows.lookalikes(), costs);
      pointOutLookalikes(network ? List.of() : columns.lookalikes(), costs);
    }
    target.expectDistinctCosts();
    send();
    List<String> rowNames = rows.names();
    target.names(rowNames, network ? rowNames : columns.names());
  }

  private void survey() throws IOException {
    long greatestOfRest = -1;
    try (Rows cursor = frame.open()) {
      for (Row record = cursor.next(); record != null; record = cursor.next()) {
        if (record.filledWidth() == 0) {
          continue;
        }
        frame.checkWidth(record, at.needed(), cursor);
        rows.add(end(record, at.row(), cursor));
        columns.add(end(record, at.column(), cursor));
        if (at.value() >= 0) {
          style.observe(record.cell(at.value()), record.line());
        }
        if (entries++ > 0) {
          greatestOfRest = Math.max(greatestOfRest, Kind.whole(record.cell(at.row())));
        }
      }
      comments = cursor.commentLines();
    }
    if (entries > 3) {
      refuseSizeLine(greatestOfRest);
    }
  }

  private String end(Row record, int cell, Place place) {
    String label = record.cell(cell);
    if (label.isEmpty()) {
      throw place.fault("cell " + (cell + 1) + " is empty, but must name a row or a column");
    }
    boolean amongNumbers =
        frame.kinds()[cell] == Kind.NUMBER && target.options().rowNames().isEmpty();
    char last = label.charAt(label.length() - 1);
    if (amongNumbers && (last < '0' || last > '9') && Kind.of(label) == Kind.NUMBER) {
      throw place.fault(
          Place.quote(label)
              + " stands among numbers in cell "
              + (cell + 1)
              + "; if it is a name, use --row-names");
    }
    return label;
  }

  /** Some lists start with their size and their number of entries, which look like an entry. */
  private void refuseSizeLine(long greatestRow) {
    Row first = frame.data().get(0);
    if (frame.skipped() == 0
        && rows.areNumbers()
        && frame.header() == null
        && target.options().skippedLines().isEmpty()
        && Kind.whole(first.cell(at.needed() - 1)) == entries - 1
        && Kind.whole(first.cell(at.row())) >= greatestRow
        && Kind.whole(first.cell(at.value() < 0 ? at.row() : at.column())) >= columns.greatest()) {
      throw SizeLine.doubt(frame.sample(), first);
    }
  }

  private void settleLabels() {
    ReadOptions options = target.options();
    boolean numbers = rows.areNumbers() && columns.areNumbers();
    boolean asked = options.indexBase().isPresent() || !options.rowNames().orElse(true);
    if (asked && !numbers) {
      throw input.fault("indices are asked for, but the rows or columns have names");
    }
    boolean likely =
        !network
            && entries > 0
            && !areIdentifiers()
            && rows.looksLikeIndices()
            && columns.looksLikeIndices();
    if (asked || (likely && options.rowNames().isEmpty())) {
      long least = Math.min(rows.least(), columns.least());
      int base = options.indexBase().orElse(least == 0 ? 0 : 1);
      if (least < base) {
        throw input.fault("an index is 0, but --index-base is 1");
      }
      rows.settleAsIndices(base);
      columns.settleAsIndices(base);
      target.note("indices from " + base);
    } else {
      rows.settleAsNames();
      if (!network) {
        columns.settleAsNames();
      }
      target.note(numbers ? "numbers as names" : "names");
    }
  }

  /**
   * Under headings of their own, numbers that do not start at 0 or 1 are what things are called.
   */
  private boolean areIdentifiers() {
    return target.options().purpose() == Purpose.COSTS
        && Kind.of(frame.heading(at.row())) == Kind.TEXT
        && !Headings.POSITION.has(frame.heading(at.row()))
        && Math.max(rows.least(), columns.least()) > 2;
  }

  /** Costs are typed by people, who slip; the names in a network often differ only in case. */
  private void pointOutLookalikes(List<String> pair, boolean refuse) {
    if (pair.isEmpty()) {
      return;
    }
    String names = "the names " + Place.quote(pair.get(0)) + " and " + Place.quote(pair.get(1));
    if (refuse) {
      throw input.fault(
          names
              + " are nearly the same; correct one, or use --row-names to take names as they are");
    }
    target.note(names + " kept apart");
  }

  private void send() throws IOException {
    try (Rows cursor = frame.open()) {
      target.start(Shape.sparse(rows.size(), columns.size(), entries), cursor);
      for (Row record = cursor.next(); record != null; record = cursor.next()) {
        if (record.filledWidth() == 0) {
          continue;
        }
        int row = rows.indexOf(record.cell(at.row()));
        int column = columns.indexOf(record.cell(at.column()));
        if (row < 0 || column < 0) {
          throw cursor.fault("the file changed while it was read");
        }
        if (at.value() < 0) {
          target.add(row, column, 1);
        } else if (record.cell(at.value()).isEmpty()
            && target.options().purpose() != Purpose.COSTS) {
          throw cursor.fault("the value in cell " + (at.value() + 1) + " is missing");
        } else {
          style.send(record, at.value(), row, column, target, cursor);
        }
      }
    }
  }
}
