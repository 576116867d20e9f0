package org.matchgrid.io.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.cells.Rows;
import org.matchgrid.io.internal.cells.Sample;

/**
 * Finds what stands above the data and cannot be data, by the kinds of its cells: titles, and a
 * header of one line or several. A first record that could be either is left to {@link TopRow}.
 */
final class Preamble {
  private static final int MOST_LINES = 20;

  private final Sample sample;
  private final ReadOptions options;
  private final List<Row> rows;
  private final Kind[] kinds;
  private final int numeric;

  private Preamble(Sample sample, ReadOptions options) {
    this.sample = sample;
    this.options = options;
    rows = sample.rows();
    kinds = sample.kinds();
    numeric = count(Kind.NUMBER);
  }

  /** Returns the frame of a sample that has records, of which so many are known not to be data. */
  static Frame frame(Sample sample, ReadOptions options, int known) {
    return new Preamble(sample, options).frame(known);
  }

  private Frame frame(int known) {
    int start = known > 0 ? known : firstData();
    int header = known > 0 ? -1 : headerAbove(start);
    if (options.skippedLines().isPresent()) {
      header = options.header().orElse(start > 0) ? 0 : -1;
      start = header + 1;
    } else if (options.header().orElse(false) && header < 0) {
      header =
          start > known && isShort(rows.get(start - 1))
              ? start - 1
              : Math.min(start, rows.size() - 1);
      start = header + 1;
    } else if (!options.header().orElse(true) && header >= 0) {
      start = header;
      header = -1;
    }
    for (int k = known; k < (header < 0 ? start : header); k++) {
      refuseStrayData(rows.get(k), header >= 0);
    }
    if (header >= 0) {
      Row headings = aligned(rows.get(header));
      if (header < start - 1 && rows.get(start - 1).filledWidth() == 1) {
        // The line below names the row labels, and the corner only names the headings.
        headings.cells()[0] = "";
      }
      return Frame.of(sample, headings, start);
    }
    return Frame.of(
        sample, start == 0 && options.header().isEmpty() ? commentedHeader() : null, start);
  }

  private int firstData() {
    int first = -1;
    for (int k = 0; k < Math.min(rows.size(), MOST_LINES); k++) {
      Row row = rows.get(k);
      if (row.width() != kinds.length) {
        continue;
      }
      int crosses = first == k || options.missingForbidden() ? crosses(row) : 0;
      int numbers =
          row.count(Kind.NUMBER, kinds, Kind.NUMBER)
              + row.count(Kind.NUMBER, kinds, Kind.EMPTY)
              + crosses;
      int texts = row.count(Kind.TEXT, kinds, Kind.NUMBER) - crosses;
      int levels = levelsEnd(k);
      if (levels > k) {
        return levels;
      }
      if (texts >= numeric && numeric > 1 && !(first == k && isMistypedData(k))) {
        // A full header: above it are notes such as "Year,2024,,", and below it even "ann,," is
        // data.
        first = k + 1;
        continue;
      }
      if (numeric == 0 && row.filled() >= 2) {
        return k;
      }
      boolean entry =
          count(Kind.TEXT) >= 2 && row.filled() >= 2 && numeric == 1 && recurs(row, rows);
      if (entry || (numbers > 0 && numbers >= texts) || first == k) {
        boolean full = row.filled() > 2 || numbers == numeric || row.count(Kind.TEXT) == 0;
        first = first < 0 || (full && endsNotes(first, k)) ? k : first;
        if (full) {
          break;
        }
      }
    }
    return Math.max(first, 0);
  }

  /** Counts the crossed-out pairs of a record that has no other word among its numbers. */
  private int crosses(Row row) {
    int crosses =
        (int)
            IntStream.range(0, kinds.length)
                .filter(column -> kinds[column] == Kind.NUMBER && Kind.isCross(row.cell(column)))
                .count();
    return crosses == row.count(Kind.TEXT, kinds, Kind.NUMBER) && numeric > 1 ? crosses : 0;
  }

  /**
   * Returns where a header of several levels ends, as pandas writes it, if one starts at a record:
   * a level with repeats, the level that tells the columns apart, and the name of the row labels.
   */
  private int levelsEnd(int top) {
    int labels = Math.max(1, Math.min(2, count(Kind.TEXT)));
    Series upper = beside(rows.get(top), labels);
    boolean words = rows.get(top).count(Kind.TEXT, kinds, Kind.NUMBER) >= upper.size();
    if (!upper.repeats()
        || rows.get(top).filled() < 2
        || (!words && !rows.get(top).cell(0).isEmpty())) {
      return top;
    }
    for (int k = top + 1; k < Math.min(top + 4, rows.size() - 2); k++) {
      Series level = beside(rows.get(k), labels);
      Row next = rows.get(k + 1);
      boolean told = words || rows.get(top).count(Kind.TEXT, kinds, Kind.NUMBER) > 0;
      if (told
          && level.isFilled()
          && next.width() == kinds.length
          && next.filledWidth() <= labels) {
        return k + 2;
      }
      if (!level.repeats()) {
        return words && level.isFilled() && crosses(rows.get(top)) == 0 ? k + 1 : top;
      }
    }
    return top;
  }

  private Series beside(Row row, int labels) {
    return new Series(
        IntStream.range(labels, kinds.length)
            .filter(c -> kinds[c] != Kind.EMPTY)
            .mapToObj(row::cell)
            .toList());
  }

  /** Under a header that is complete, a named record of repeated words is no line of units. */
  private boolean isMistypedData(int at) {
    Row row = rows.get(at);
    return !beside(rows.get(at - 1), 1).repeats()
        && beside(row, 1).repeats()
        && !row.cell(0).matches("(?is)|units?:?|[(\\[].*");
  }

  /**
   * Returns whether the records from one up to a full one, each a word and a number, are notes.
   * They could also be rows with one allowed pair, but not above a header or a gap.
   */
  private boolean endsNotes(int first, int full) {
    if (first == full
        || (first > 0 && fitsAsHeader(rows.get(first - 1)))
        || full + 1 >= rows.size()) {
      return false;
    }
    if (TopRow.ofTable(Frame.of(sample, null, full), options.purpose()) == Odds.YES) {
      return true;
    }
    long line = rows.get(full).line();
    if (line > rows.get(full - 1).line() + 1
        && rows.get(full + 1).line() == line + 1
        && options.skippedLines().isEmpty()) {
      throw sample
          .place(rows.get(first))
          .fault(
              "the line may be a note or a row; say which with --skip-lines "
                  + (line - 1)
                  + " or --skip-lines 0");
    }
    return false;
  }

  /** Returns the record above the data that names the columns, or -1. */
  private int headerAbove(int start) {
    int header = start - 1;
    if (header >= 2
        && rows.get(header).filledWidth() <= 2
        && rows.get(header).width() == kinds.length
        && hasLevels(start)) {
      return header - 1;
    }
    if (header < 0 || !(fitsAsHeader(rows.get(header)) || hasLevels(start))) {
      return -1;
    }
    if (!beside(rows.get(header), 1).isFilled()
        && TopRow.ofTable(Frame.of(sample, null, start), options.purpose()) == Odds.YES) {
      return -1;
    }
    boolean units =
        header > 0
            && beside(rows.get(header), 1).repeats()
            && fitsAsHeader(rows.get(header - 1))
            && !beside(rows.get(header - 1), 1).repeats();
    return units ? header - 1 : header;
  }

  private boolean hasLevels(int start) {
    return IntStream.range(Math.max(0, start - 5), start)
        .anyMatch(top -> rows.get(top).width() == kinds.length && levelsEnd(top) == start);
  }

  private boolean fitsAsHeader(Row row) {
    int used = kinds.length - count(Kind.EMPTY);
    if (row.filledWidth() > kinds.length
        || row.width() < used - 1
        || row.filled() < Math.max(used > 2 ? 2 : 1, used / 2)) {
      return false;
    }
    if (row.width() == kinds.length
        || (isShort(row)
            && (row.isQuoted(0) || (kinds[0] == Kind.TEXT && row.count(Kind.TEXT) == 0)))) {
      return true;
    }
    return row.count(Kind.TEXT) > row.count(Kind.NUMBER)
        && (row.width() > kinds.length
            || count(Kind.TEXT) < 2
            || Headings.isEnd(row.cell(0))
            || isIndexed());
  }

  /** Returns whether the first column numbers the records, as R's does under a short header. */
  private boolean isIndexed() {
    return new Series(
            rows.stream()
                .filter(row -> row.width() == kinds.length)
                .map(row -> row.cell(0))
                .toList())
        .counts();
  }

  /** R leaves out the corner above the row names. */
  private boolean isShort(Row header) {
    return header.width() == kinds.length - 1 && kinds[kinds.length - 1] != Kind.EMPTY;
  }

  private Row aligned(Row header) {
    int shift = isShort(header) ? 1 : 0;
    String[] cells = new String[kinds.length];
    Arrays.setAll(cells, column -> column < shift ? "" : header.cell(column - shift));
    return new Row(header.line(), cells, header.text());
  }

  /** NumPy and others write the header as a comment, and a spreadsheet's may start with "#". */
  private @Nullable Row commentedHeader() {
    Row comment = sample.commentAbove().orElse(null);
    if (comment == null
        || sample.delimiter() == Rows.BLANKS
        || kinds.length < 2
        || comment.cell(0).isEmpty()
        || comment.width() != kinds.length
        || comment.line() + 1 != rows.get(0).line()) {
      return null;
    }
    String[] cells = comment.cells().clone();
    cells[0] = cells[0].substring(1).strip();
    Row header = new Row(comment.line(), cells, comment.text());
    boolean prose = comment.text().contains(": ") || comment.text().contains("=");
    boolean words = header.count(Kind.NUMBER) == 0 || cells[0].isEmpty();
    return words
            && !prose
            && TopRow.ofTable(Frame.of(sample, null, 0), options.purpose()) == Odds.NO
        ? header
        : null;
  }

  /** Refuses a line above the data that is more likely a faulty record than a title. */
  private void refuseStrayData(Row row, boolean headerFollows) {
    int numbers = row.count(Kind.NUMBER);
    int texts = row.count(Kind.TEXT);
    List<Row> body = rows.stream().filter(other -> other.width() == kinds.length).toList();
    boolean stray =
        headerFollows
            ? texts == 0 && numbers > 1
            : texts == 0
                || (numbers >= texts && row.filledWidth() > 2)
                || (row.width() <= 4 && recurs(row, body));
    if (stray) {
      throw sample
          .place(row)
          .fault(
              (row.width() == kinds.length
                      ? "the line stands above the data"
                      : Frame.wrongWidth(row, kinds.length))
                  + "; if it is a title, use --skip-lines "
                  + row.line()
                  + (isShort(row) ? ", and if it names the columns, --header" : ""));
    }
  }

  /** Returns whether one of a record's first two cells is also there in another, as names are. */
  private static boolean recurs(Row row, List<Row> rows) {
    List<String> names =
        Stream.of(row.cell(0), row.cell(1)).filter(cell -> !cell.isEmpty()).toList();
    return rows.stream()
        .filter(other -> other.line() != row.line() && !Arrays.equals(other.cells(), row.cells()))
        .anyMatch(other -> names.contains(other.cell(0)) || names.contains(other.cell(1)));
  }

  private int count(Kind kind) {
    return (int) Arrays.stream(kinds).filter(kind::equals).count();
  }
}
