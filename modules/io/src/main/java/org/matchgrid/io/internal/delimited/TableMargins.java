package org.matchgrid.io.internal.delimited;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;

/**
 * The header of a table and the column with its row names. Either may consist of numbers, and is
 * then known by an empty corner or a telling heading; what could go both ways is refused.
 *
 * @param nameColumn the column with the row names, or -1
 */
record TableMargins(Layout layout, int nameColumn) {
  static TableMargins of(Layout found, ReadOptions options, Input input) {
    Layout layout = found;
    if (found.header() == null && options.header().isEmpty() && hasHeaderOfNumbers(found, input)) {
      layout = found.withFirstRowAsHeader();
    }
    int first = Arrays.stream(layout.usedColumns()).findFirst().orElse(0);
    int guess = options.rowNames().isPresent() ? -1 : guessNames(layout, first, input);
    return new TableMargins(layout, options.rowNames().orElse(false) ? first : guess);
  }

  private static boolean hasHeaderOfNumbers(Layout layout, Input input) {
    int[] used = layout.usedColumns();
    if (layout.data().size() < 2 || used.length < 3) {
      return false;
    }
    Row top = layout.data().get(0);
    List<Row> rest = layout.data().subList(1, layout.data().size());
    boolean named = layout.kinds()[used[0]] == Kind.TEXT;
    String corner = top.cell(used[0]);
    if (corner.isEmpty()) {
      return named
          || (counts(cells(top, used, 1))
              && counts(rest.stream().map(row -> row.cell(used[0])).toList()));
    }
    boolean labelled = Kind.of(corner) == Kind.TEXT;
    List<String> headings = cells(top, used, labelled ? 1 : 0);
    if (!counts(headings)) {
      return false;
    }
    if (labelled && (!named || Words.NAME.has(corner))) {
      return true;
    }
    boolean doubtful =
        named
            ? !ascendsByOne(cells(rest.get(0), used, 1))
            : corner.equals("0")
                && cells(rest.get(0), used, 0).stream().allMatch(cell -> cell.contains("."));
    if (doubtful && headings.size() >= 3) {
      throw Place.line(input.name(), top.line())
          .fault(
              "the line may number the columns or hold values; say which with --header or --no-header");
    }
    return false;
  }

  private static int guessNames(Layout layout, int first, Input input) {
    int[] used = layout.usedColumns();
    if (used.length < 2) {
      return -1;
    }
    if (layout.kinds()[first] == Kind.TEXT
        || (layout.header() != null && Words.NAME.has(layout.heading(first)))) {
      return first;
    }
    for (int column : used) {
      if (Words.NAME.has(layout.heading(column)) && !layout.heading(column).isEmpty()) {
        return column;
      }
    }
    for (int column : layout.columns(Kind.TEXT)) {
      if (layout.data().stream().noneMatch(row -> row.cell(column).matches("[-+.\\d].*"))) {
        return column;
      }
    }
    List<String> cells = layout.data().stream().map(row -> row.cell(first)).toList();
    if (layout.header() != null
        && cells.size() == used.length - 1
        && cells.size() >= 3
        && counts(cells)) {
      throw Place.line(input.name(), layout.data().get(0).line())
          .fault(
              "the first column may number the rows or hold values; say which with --row-names or --no-row-names");
    }
    return -1;
  }

  private static List<String> cells(Row row, int[] columns, int skipped) {
    return Arrays.stream(columns).skip(skipped).mapToObj(row::cell).toList();
  }

  /** Returns whether cells count up from 0, from 1 or from a year. */
  private static boolean counts(List<String> cells) {
    long first = Kind.whole(cells.get(0));
    return ascendsByOne(cells) && (first <= 1 || (first >= 1900 && first <= 2100));
  }

  private static boolean ascendsByOne(List<String> cells) {
    long first = Kind.whole(cells.get(0));
    return first >= 0
        && IntStream.range(0, cells.size())
            .allMatch(k -> cells.get(k).equals(Long.toString(first + k)));
  }
}
