package org.matchgrid.io.internal.delimited;

import java.io.IOException;
import java.util.List;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads triplets or edges in two passes: one for the labels and the decimal mark, one to send. */
final class ListReader {
  private final Input input;
  private final Layout layout;
  private final Target target;
  private final boolean network;
  private final ListColumns at;
  private final NumberStyle style;
  private final Labels rows;
  private final Labels columns;
  private long entries;

  /** Prepares to read; in a network, both ends of an entry are among the same nodes. */
  ListReader(Input input, Layout layout, boolean network, Target target) {
    this.input = input;
    this.layout = layout;
    this.target = target;
    this.network = network;
    at = ListColumns.of(layout, input);
    style = new NumberStyle(layout.sample().delimiter(), target.options());
    rows = new Labels(target.collects());
    columns = network ? rows : new Labels(target.collects());
  }

  void read() throws IOException {
    boolean costs = target.options().purpose() == Purpose.COSTS;
    if (costs && at.value() < 0 && target.options().format().isEmpty()) {
      throw input.fault("the list has pairs but no costs; use --format triplets if each costs 1");
    }
    survey();
    DelimitedReader.describe(network ? Format.EDGES : Format.TRIPLETS, layout, target);
    if (!at.areUsual(layout)) {
      target.note(at.describe());
    }
    style.settle(input, target);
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
    try (Rows cursor = layout.open(input)) {
      for (Row record = cursor.next(); record != null; record = cursor.next()) {
        if (record.filledWidth() == 0) {
          continue;
        }
        layout.checkWidth(record, at.needed(), cursor);
        rows.add(end(record, at.row(), cursor));
        columns.add(end(record, at.column(), cursor));
        if (at.value() >= 0) {
          style.observe(record.cell(at.value()), record.line());
        }
        if (entries++ > 0) {
          greatestOfRest = Math.max(greatestOfRest, Kind.whole(record.cell(at.row())));
        }
      }
    }
    refuseSizeLine(greatestOfRest);
  }

  private String end(Row record, int cell, Place place) {
    String label = record.cell(cell);
    if (label.isEmpty()) {
      throw place.fault("cell " + (cell + 1) + " is empty, but must name a row or a column");
    }
    boolean amongNumbers =
        layout.kinds()[cell] == Kind.NUMBER && target.options().rowNames().isEmpty();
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
    Row first = layout.data().get(0);
    if (entries > 3
        && rows.areNumbers()
        && layout.header() == null
        && target.options().skippedLines().isEmpty()
        && Kind.whole(first.cell(at.needed() - 1)) == entries - 1
        && Kind.whole(first.cell(at.row())) >= greatestRow
        && Kind.whole(first.cell(at.value() < 0 ? at.row() : at.column())) >= columns.greatest()) {
      throw Place.line(input.name(), first.line())
          .fault(
              "the line may give the size or be an entry; say which with --skip-lines "
                  + first.line()
                  + " or --skip-lines 0");
    }
  }

  private void settleLabels() {
    ReadOptions options = target.options();
    boolean numbers = rows.areNumbers() && columns.areNumbers();
    boolean asked = options.indexBase().isPresent() || !options.rowNames().orElse(true);
    if (asked && !numbers) {
      throw input.fault("indices are asked for, but the rows or columns have names");
    }
    boolean likely = !network && rows.looksLikeIndices() && columns.looksLikeIndices();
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
    try (Rows cursor = layout.open(input)) {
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
