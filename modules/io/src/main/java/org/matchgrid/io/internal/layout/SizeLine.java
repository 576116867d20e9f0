package org.matchgrid.io.internal.layout;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchgrid.core.InputException;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.cells.Rows;
import org.matchgrid.io.internal.cells.Sample;
import org.matchgrid.io.internal.input.Input;

/**
 * A first line that gives the size of what follows: "n", or "rows columns". Where the numbers fill
 * just such a table, its rows may run over any number of lines.
 */
public record SizeLine(Row row, long rows, long columns, Body body) {
  /** What stands below the line. */
  public enum Body {
    /** A table, with a line for each row. */
    ROWS,
    /** A table's cells, in any number of lines. */
    WRAPPED,
    /** A list of entries. */
    ENTRIES
  }

  /** Returns the size line of a sample, if its first record is one. */
  public static Optional<SizeLine> of(Sample sample, ReadOptions options, Input input)
      throws IOException {
    List<Row> records = sample.rows();
    if (records.size() < 2 || options.skippedLines().isPresent() || options.header().isPresent()) {
      return Optional.empty();
    }
    Row top = records.get(0);
    int sizes = top.filledWidth();
    long rows = Kind.whole(top.cell(0));
    long columns = sizes > 1 ? Kind.whole(top.cell(1)) : rows;
    if (sizes > 3 || rows < 1 || columns < 1 || Math.max(rows, columns) > Integer.MAX_VALUE) {
      return Optional.empty();
    }
    List<Row> below = records.subList(1, records.size());
    if (sizes == 3) {
      boolean counts =
          sample.isComplete() && below.size() > 3 && Kind.whole(top.cell(2)) == below.size();
      if (counts && isList(below, Math.max(rows, columns), true)) {
        throw doubt(sample, top);
      }
      return Optional.empty();
    }
    boolean even = below.stream().allMatch(row -> row.width() == below.get(0).width());
    boolean likeData = even && below.get(0).width() == top.width();
    boolean declared = Lists.isDeclared(options, input);
    if (likeData && (declared || options.purpose() == Purpose.NETWORK)) {
      return Optional.empty();
    }
    if (!likeData && even && isList(below, Math.max(rows, columns), declared)) {
      return Optional.of(new SizeLine(top, rows, columns, Body.ENTRIES));
    }
    if (likeData && top.width() > 1 && columns != top.width()) {
      return Optional.empty();
    }
    return counted(sample, new SizeLine(top, rows, columns, Body.ROWS), even, likeData);
  }

  /** Returns whether records of two or three cells start with indices up to a size. */
  private static boolean isList(List<Row> records, long size, boolean declared) {
    int width = records.get(0).width();
    return (width == 3 || (width == 2 && declared))
        && (declared || records.size() > size)
        && records.stream()
            .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
            .mapToLong(Kind::whole)
            .allMatch(index -> index >= 0 && index <= size);
  }

  private static Optional<SizeLine> counted(
      Sample sample, SizeLine size, boolean even, boolean likeData) throws IOException {
    long lines = 0;
    long cells = 0;
    try (Rows cursor = sample.open(size.row.line() + 1)) {
      for (Row row = cursor.next(); row != null; row = cursor.next()) {
        lines += row.filledWidth() > 0 ? 1 : 0;
        cells += row.filledWidth();
      }
    }
    int width = sample.rows().get(1).width();
    boolean named = Kind.of(sample.rows().get(1).cell(0)) == Kind.TEXT;
    boolean fits =
        even
            && lines == size.rows
            && (size.row.filledWidth() == 1 || width == size.columns + (named ? 1 : 0));
    if (fits && likeData && size.rows > 1) {
      throw doubt(sample, size.row);
    }
    if (fits && !likeData) {
      return Optional.of(size);
    }
    if (cells == size.rows * size.columns && !named && cells > 1 && (!likeData || width == 1)) {
      return Optional.of(new SizeLine(size.row, size.rows, size.columns, Body.WRAPPED));
    }
    if (!likeData && size.row.width() == 1 && sample.rows().get(1).count(Kind.TEXT) == 0) {
      throw sample
          .place(size.row)
          .fault(
              "the line gives the size "
                  + size.rows
                  + ", but "
                  + cells
                  + " numbers in "
                  + lines
                  + " lines follow; if it is a title, use --skip-lines "
                  + size.row.line());
    }
    return Optional.empty();
  }

  /** Returns the fault of a line that may give the size or be data. */
  public static InputException doubt(Sample sample, Row row) {
    return sample
        .place(row)
        .fault(
            "the line may give the size or be data; say which with --skip-lines "
                + row.line()
                + " or --skip-lines 0");
  }
}
