package org.matchgrid.io.internal.delimited;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;

/**
 * Where the data of a delimited text starts, and what its columns hold, judged by a sample.
 *
 * @param header as wide as the data, if there is one
 * @param data the sample's records from the first one with data
 * @param kinds what most cells of each column are
 * @param titles how many records stand above the header or the data
 */
record Layout(Sample sample, @Nullable Row header, List<Row> data, Kind[] kinds, int titles) {
  private static final int MOST_TITLES = 20;

  static Layout of(Sample sample, ReadOptions options, Input input) {
    List<Row> rows = sample.rows();
    if (rows.isEmpty()) {
      throw input.fault("the file has no data, only blank lines or comments");
    }
    int width = sample.width();
    List<Row> body = rows.stream().filter(row -> row.width() == width).toList();
    Kind[] kinds = vote(body.subList(body.size() / 2, body.size()), width);
    int start = firstData(rows, kinds);
    boolean hasHeader = start > 0 && fitsAsHeader(rows.get(start - 1), kinds);
    if (options.skippedLines().isPresent()) {
      hasHeader = options.header().orElse(start > 0);
      start = hasHeader ? 1 : 0;
    } else if (hasHeader != options.header().orElse(hasHeader)) {
      hasHeader = !hasHeader;
      start += hasHeader ? 1 : -1;
    }
    int titles = hasHeader ? start - 1 : start;
    for (int k = 0; k < titles; k++) {
      if (isStrayData(rows.get(k), body, hasHeader)) {
        throw Place.line(input.name(), rows.get(k).line())
            .fault(wrongWidth(rows.get(k), width) + "; if it is a title, use --skip-lines");
      }
    }
    if (start == rows.size()) {
      throw input.fault("the file has a header but no data");
    }
    List<Row> data = rows.subList(start, rows.size());
    return new Layout(
        sample,
        hasHeader ? aligned(rows.get(start - 1), kinds) : null,
        data,
        vote(data, width),
        titles);
  }

  private static Kind[] vote(List<Row> rows, int width) {
    Kind[] kinds = new Kind[width];
    for (int column = 0; column < width; column++) {
      int numbers = 0;
      int texts = 0;
      for (Row row : rows) {
        Kind kind = Kind.of(row.cell(column));
        numbers += kind == Kind.NUMBER ? 1 : 0;
        texts += kind == Kind.TEXT ? 1 : 0;
      }
      kinds[column] = texts > numbers ? Kind.TEXT : numbers > 0 ? Kind.NUMBER : Kind.EMPTY;
    }
    return kinds;
  }

  private static int firstData(List<Row> rows, Kind[] kinds) {
    int numeric = count(kinds, Kind.NUMBER);
    int first = -1;
    for (int k = 0; k < Math.min(rows.size(), MOST_TITLES); k++) {
      Row row = rows.get(k);
      int numbers = countUnderNumbers(row, kinds, Kind.NUMBER);
      int texts = countUnderNumbers(row, kinds, Kind.TEXT);
      int filled = row.width() - row.count(Kind.EMPTY);
      if (row.width() != kinds.length) {
        continue;
      }
      if (texts >= numeric && numeric > 1) {
        // A full header: above it are notes such as "Year,2024,,", and below it even "ann,," is
        // data.
        first = k + 1;
        continue;
      }
      if (numeric == 0 && filled >= 2) {
        return Words.isEnd(row.cell(0)) && Words.isEnd(row.cell(1)) && !recurs(row, rows)
            ? k + 1
            : k;
      }
      boolean entry =
          count(kinds, Kind.TEXT) >= 2 && filled >= 2 && numeric == 1 && recurs(row, rows);
      if (entry || (numbers > 0 && numbers >= texts)) {
        first = first < 0 ? k : first;
        if (filled > 2 || numbers == numeric || row.count(Kind.TEXT) == 0) {
          break;
        }
      }
    }
    return Math.max(first, 0);
  }

  private static int countUnderNumbers(Row row, Kind[] kinds, Kind kind) {
    return (int)
        IntStream.range(0, kinds.length)
            .filter(
                column ->
                    kinds[column] == Kind.NUMBER
                        || (kinds[column] == Kind.EMPTY && kind == Kind.NUMBER))
            .filter(column -> Kind.of(row.cell(column)) == kind)
            .count();
  }

  /** Returns whether one of a record's first two cells is also there in another, as names are. */
  private static boolean recurs(Row row, List<Row> rows) {
    List<String> names =
        Stream.of(row.cell(0), row.cell(1)).filter(cell -> !cell.isEmpty()).toList();
    return rows.stream()
        .filter(other -> other.line() != row.line() && !Arrays.equals(other.cells(), row.cells()))
        .anyMatch(other -> names.contains(other.cell(0)) || names.contains(other.cell(1)));
  }

  private static boolean fitsAsHeader(Row row, Kind[] kinds) {
    int used = kinds.length - count(kinds, Kind.EMPTY);
    int filled = row.width() - row.count(Kind.EMPTY);
    return row.filledWidth() <= kinds.length
        && row.width() >= used - 1
        && filled >= Math.max(used > 2 ? 2 : 1, used / 2)
        && (row.width() == kinds.length
            || (row.count(Kind.TEXT) > row.count(Kind.NUMBER)
                && (row.width() > kinds.length
                    || count(kinds, Kind.TEXT) < 2
                    || Words.isEnd(row.cell(0)))));
  }

  /** Returns whether a line above the data is more likely a faulty record than a title. */
  private static boolean isStrayData(Row row, List<Row> body, boolean headerFollows) {
    int numbers = row.count(Kind.NUMBER);
    int texts = row.count(Kind.TEXT);
    if (headerFollows) {
      return texts == 0 && numbers > 1;
    }
    return texts == 0
        || (numbers >= texts && row.width() > 2)
        || (row.width() <= 4 && recurs(row, body));
  }

  /** R leaves out the corner above the row names. */
  private static Row aligned(Row header, Kind[] kinds) {
    int shift = header.width() == kinds.length - 1 && kinds[kinds.length - 1] != Kind.EMPTY ? 1 : 0;
    String[] cells = new String[kinds.length];
    Arrays.setAll(cells, column -> column < shift ? "" : header.cell(column - shift));
    return new Row(header.line(), cells);
  }

  private static int count(Kind[] kinds, Kind kind) {
    return (int) Arrays.stream(kinds).filter(kind::equals).count();
  }

  private static String wrongWidth(Row row, int width) {
    return "the line has "
        + row.width()
        + (row.width() == 1 ? " cell" : " cells")
        + ", but the others have "
        + width;
  }

  int width() {
    return kinds.length;
  }

  /** Returns the header's cell above a column, or an empty one. */
  String heading(int column) {
    return header == null ? "" : header.cell(column);
  }

  /** Returns the columns that hold one kind of cell. */
  int[] columns(Kind kind) {
    return IntStream.range(0, width()).filter(column -> kinds[column] == kind).toArray();
  }

  /** Returns the columns that hold anything or have a heading. */
  int[] usedColumns() {
    return IntStream.range(0, width())
        .filter(column -> kinds[column] != Kind.EMPTY || !heading(column).isEmpty())
        .toArray();
  }

  /** Returns this layout with its first record as the header. */
  Layout withFirstRowAsHeader() {
    List<Row> rest = data.subList(1, data.size());
    return new Layout(
        sample, data.get(0), rest, vote(rest, width()), titles + (header == null ? 0 : 1));
  }

  /** Stands before the first record with data. */
  Rows open(Input input) throws IOException {
    return new Rows(input, sample.delimiter(), data.get(0).line());
  }

  /** Checks that a record has the {@code needed} cells, and nothing beyond the usual width. */
  void checkWidth(Row row, int needed, Place place) {
    if (row.width() != width() && (row.width() < needed || row.filledWidth() > width())) {
      throw place.fault(wrongWidth(row, width()));
    }
  }
}
