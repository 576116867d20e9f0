package org.matchgrid.io.internal.cells;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;

/** The first records of a text, as one delimiter divides them, and the way to all of them. */
public final class Sample {
  private static final int MOST_ROWS = 1000;
  private static final int MOST_CELLS = 20_000;
  private static final int LEAST_ROWS = 12;

  private final Text text;
  private final char delimiter;
  private final Comments comments;
  private final boolean crossesAreNumbers;
  private final List<Row> rows = new ArrayList<>();
  private final LongArrayList commentsAbove = new LongArrayList();
  private long emptyTop;
  private @Nullable Row commentAbove;
  private boolean hasComments;
  private boolean complete;
  private int width;

  private Sample(Text text, char delimiter, Comments comments, ReadOptions options)
      throws IOException {
    this.text = text;
    this.delimiter = delimiter;
    this.comments = comments;
    crossesAreNumbers = options.missingForbidden();
    try (Rows cursor = new Rows(text.name(), text.head(), delimiter, comments, 1)) {
      take(cursor);
      hasComments = cursor.commentLines() > 0;
    }
    width = usualWidth();
  }

  /** Samples a text with the delimiter that is given, declared in the text, or fits best. */
  public static Sample of(Input input, ReadOptions options) throws IOException {
    Optional<Character> declared = Delimiters.declared(input);
    long firstLine = Math.max(options.skippedLines().orElse(0), declared.isPresent() ? 1 : 0) + 1L;
    Text text = new Text(input, firstLine);
    Optional<Character> given = options.delimiter().or(() -> declared);
    char delimiter = given.isPresent() ? given.get() : Delimiters.guess(text);
    if (options.comments().isPresent()) {
      boolean records = !options.comments().get();
      return new Sample(text, delimiter, marked -> records, options);
    }
    Sample plain = new Sample(text, delimiter, Comments.NEARLY_ALL, options);
    if (plain.rows.isEmpty() && delimiter != Rows.BLANKS) {
      return new Sample(text, delimiter, Comments.WORDS_ALONE, options);
    }
    if (plain.rows.isEmpty() || (plain.complete && !plain.hasComments)) {
      return plain;
    }
    return new Sample(text, delimiter, Comments.fitting(plain, input.name()), options);
  }

  private void take(Rows cursor) throws IOException {
    long cells = 0;
    while (rows.size() < MOST_ROWS && (cells < MOST_CELLS || rows.size() < LEAST_ROWS)) {
      Row row = next(cursor);
      if (rows.isEmpty()) {
        commentAbove = cursor.lastComment();
      }
      if (row == null) {
        complete = text.isComplete();
        return;
      }
      if (row.filledWidth() > 0) {
        rows.add(row);
        commentsAbove.add(cursor.commentLines());
        cells += row.width();
      } else if (rows.isEmpty() && emptyTop == 0) {
        emptyTop = row.line();
      }
    }
  }

  /** The head of a long text may end inside quotes. A true fault is met again when all is read. */
  private @Nullable Row next(Rows cursor) throws IOException {
    try {
      return cursor.next();
    } catch (InputException e) {
      if (text.isComplete() || rows.size() < 2) {
        throw e;
      }
      return null;
    }
  }

  /** Returns the usual number of cells, among the records with a number if most have one. */
  private int usualWidth() {
    List<Row> numeric =
        rows.stream()
            .filter(
                row -> Arrays.stream(row.cells()).anyMatch(cell -> Kind.of(cell) == Kind.NUMBER))
            .toList();
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Row row : 4 * numeric.size() >= rows.size() ? numeric : rows) {
      if (counts.merge(row.width(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = row.width();
      }
    }
    return usual;
  }

  /** Returns the records that are not all empty. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns whether the records are all that the text has. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns the number of cells that most records have. */
  public int width() {
    return width;
  }

  /** Returns what the columns hold, going by the later records, as titles stand above them. */
  public Kind[] kinds() {
    List<Row> body = rows.stream().filter(row -> row.width() == width).toList();
    return kinds(body.subList(body.size() / 2, body.size()));
  }

  /** Returns what the columns hold in some of the records. */
  public Kind[] kinds(List<Row> some) {
    return Kind.vote(some, width, crossesAreNumbers);
  }

  /** Returns the line of the first record, even if all its cells are empty. */
  public long topLine() {
    return emptyTop > 0 || rows.isEmpty() ? emptyTop : rows.get(0).line();
  }

  /** Returns the last comment above the first record, which may be a header. */
  public Optional<Row> commentAbove() {
    return Optional.ofNullable(commentAbove);
  }

  /** Returns how many comments stand above one of the records. */
  public long commentsAbove(int record) {
    return record < rows.size() ? commentsAbove.getLong(record) : 0;
  }

  /** Returns what stands between cells. */
  public char delimiter() {
    return delimiter;
  }

  /** Returns a line of the text as a place. */
  public Place place(Row row) {
    return Place.line(text.name(), row.line());
  }

  /** Stands before a line of the whole text. */
  public Rows open(long firstLine) throws IOException {
    return new Rows(text.name(), text.open(), delimiter, comments, firstLine);
  }

  /** Returns the delimiter in words. */
  public String describe() {
    return switch (delimiter) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      case Rows.BLANKS -> "blanks";
      default -> Place.quote(String.valueOf(delimiter));
    };
  }
}
