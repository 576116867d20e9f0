package org.matchgrid.io.internal.layout;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.cells.Rows;
import org.matchgrid.io.internal.cells.Sample;
import org.matchgrid.io.internal.input.Place;

/**
 * Where the data of a delimited text starts, and what its columns hold, judged by a sample.
 *
 * @param header as wide as the data, if there is one
 * @param data the sample's records from the first one with data
 * @param kinds what most cells of each column are
 * @param skipped the records that are neither the header nor data
 */
public record Frame(
    Sample sample, @Nullable Row header, List<Row> data, Kind[] kinds, int skipped) {
  /** Returns the frame whose data starts at one of a sample's records. */
  static Frame of(Sample sample, @Nullable Row header, int start) {
    List<Row> rows = sample.rows();
    List<Row> data = rows.subList(start, rows.size());
    boolean listed = header != null && !rows.isEmpty() && header.line() >= rows.get(0).line();
    return new Frame(sample, header, data, sample.kinds(data), listed ? start - 1 : start);
  }

  /** Returns this frame with its first record as the header. */
  Frame withTopAsHeader() {
    return of(sample, data.get(0), sample.rows().size() - data.size() + 1);
  }

  /** Returns the number of cells in a record. */
  public int width() {
    return kinds.length;
  }

  /** Returns the header's cell above a column, or an empty one. */
  public String heading(int column) {
    return header == null ? "" : header.cell(column);
  }

  /** Returns what messages call a column. */
  public String name(int column) {
    return heading(column).isEmpty() ? Integer.toString(column + 1) : Place.quote(heading(column));
  }

  /** Returns the columns that hold anything or have a heading. */
  public int[] usedColumns() {
    return IntStream.range(0, width())
        .filter(column -> kinds[column] != Kind.EMPTY || !heading(column).isEmpty())
        .toArray();
  }

  /** Returns whether a column holds words. */
  public boolean isText(int column) {
    return kinds[column] == Kind.TEXT;
  }

  /** Returns whether a column holds words that cannot be mistyped numbers. */
  boolean isRemarks(int column) {
    return isText(column)
        && data.stream()
            .map(row -> row.cell(column))
            .noneMatch(cell -> cell.matches("(?s)[-+.\\d].*|.* [-+]?\\d+[.,]\\d+"));
  }

  Series column(int column) {
    return new Series(data.stream().map(row -> row.cell(column)).toList());
  }

  Series headings(int[] columns) {
    return new Series(Arrays.stream(columns).mapToObj(this::heading).toList());
  }

  /** Returns how many comments, other than a header, stand above the data. */
  public long commentsAbove() {
    long comments = sample.commentsAbove(sample.rows().size() - data.size());
    return header != null && header.line() < sample.rows().get(0).line() ? comments - 1 : comments;
  }

  /** Stands before the first record with data. */
  public Rows open() throws IOException {
    return sample.open(data.isEmpty() ? Long.MAX_VALUE : data.get(0).line());
  }

  /** Checks that a record has the {@code needed} cells, and nothing beyond the usual width. */
  public void checkWidth(Row row, int needed, Place place) {
    if (row.width() != width() && (row.width() < needed || row.filledWidth() > width())) {
      throw place.fault(wrongWidth(row, width()));
    }
  }

  static String wrongWidth(Row row, int width) {
    return "the line has "
        + row.width()
        + (row.width() == 1 ? " cell" : " cells")
        + ", but the others have "
        + width;
  }
}
