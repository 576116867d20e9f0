package org.matchgrid.cli.internal.assign.rules;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.delimited.Records;

/** A file beside the input, with capacities or forbidden pairs. */
final class SideFile {
  private SideFile() {}

  /** Returns the options that hold for it: those that say how text is spelled, not its layout. */
  static ReadOptions options(ReadOptions given, Purpose purpose) {
    ReadOptions options =
        ReadOptions.defaults().withPurpose(purpose).withUnpackedLimit(given.unpackedLimit());
    options = given.encoding().map(options::withEncoding).orElse(options);
    options = given.comments().map(options::withComments).orElse(options);
    return given.decimalMark().map(options::withDecimalMark).orElse(options);
  }

  /** Returns records of so many cells without the index that pandas and R put in front. */
  static List<Row> withoutIndex(List<Row> rows, int wanted) {
    Row top = rows.get(0);
    if (top.width() != wanted + 1 || !top.cell(0).isEmpty()) {
      return rows;
    }
    return rows.stream()
        .map(
            row ->
                new Row(
                    row.line(),
                    Arrays.copyOfRange(row.cells(), 1, Math.max(1, row.width())),
                    row.text()))
        .toList();
  }

  /** Returns a description with what the reader has guessed or left out. */
  static String describe(String words, Records records) {
    return Stream.concat(Stream.of(words), records.notes().stream())
        .collect(Collectors.joining(", "));
  }
}
