package org.matchgrid.io.internal.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.input.Place;

/** A cursor over the records of delimited text, without blank lines and comments. */
public final class Rows implements Closeable, Place {
  /** As a delimiter, stands for any run of blanks. */
  public static final char BLANKS = ' ';

  /** The text has a byte sequence that UTF-8 does not allow. */
  public static final class NotUtf8 extends IOException {
    private static final long serialVersionUID = 1;

    NotUtf8(long line) {
      super("line " + line + " is not valid UTF-8; give the encoding with --encoding");
    }
  }

  private final String name;
  private final Text.Cursor lines;
  private final char delimiter;
  private final Comments comments;
  private final long firstLine;
  private final List<String> cells = new ArrayList<>();
  private long line;
  private long commentLines;
  private @Nullable Row lastComment;

  /** Stands before a line of a text. */
  Rows(String name, Text.Cursor lines, char delimiter, Comments comments, long firstLine) {
    this.name = name;
    this.lines = lines;
    this.delimiter = delimiter;
    this.comments = comments;
    this.firstLine = firstLine;
    line = firstLine;
  }

  /** Returns the next record, or null at the end. */
  public @Nullable Row next() throws NotUtf8 {
    for (Text.Line next = lines.next(); next != null; next = lines.next()) {
      line = next.number();
      String text = next.text();
      if (line >= firstLine && !isBlank(text) && !isComment(text)) {
        requireUtf8(next);
        return new Row(line, text.indexOf('"') < 0 ? split(text) : splitQuoted(text), text);
      }
    }
    return null;
  }

  /** Returns how many comments have been passed. */
  public long commentLines() {
    return commentLines;
  }

  /** Returns the last comment that has been passed, divided like a record. */
  @Nullable Row lastComment() {
    return lastComment;
  }

  private boolean isBlank(String text) {
    return (text.isBlank() && (delimiter != '\t' || text.indexOf('\t') < 0))
        || text.equals("\u001a")
        || text.startsWith("```");
  }

  private static void requireUtf8(Text.Line line) throws NotUtf8 {
    if (!line.utf8()) {
      throw new NotUtf8(line.number());
    }
  }

  private boolean isComment(String text) {
    int at = 0;
    while (at < text.length() - 1
        && (text.charAt(at) == ' ' || (delimiter == BLANKS && text.charAt(at) == '\t'))) {
      at++;
    }
    if (!Comments.isMark(text.charAt(at))) {
      return false;
    }
    Row marked = new Row(line, splitMarked(text), text);
    if (comments.isRecord(marked)) {
      return false;
    }
    commentLines++;
    lastComment = marked;
    return true;
  }

  /** The quotes of a comment need not pair up. */
  private String[] splitMarked(String text) {
    try {
      return text.indexOf('"') < 0 || hasOddQuotes(text) ? split(text) : splitQuoted(text);
    } catch (InputException | NotUtf8 e) {
      return split(text);
    }
  }

  private String[] split(String text) {
    cells.clear();
    if (delimiter == BLANKS) {
      splitAtBlanks(text);
    } else {
      int from = 0;
      for (int to; (to = text.indexOf(delimiter, from)) >= 0; from = to + 1) {
        cells.add(trim(text.substring(from, to)));
      }
      cells.add(trim(text.substring(from)));
    }
    return cells.toArray(new String[0]);
  }

  private void splitAtBlanks(String text) {
    int at = 0;
    while (at < text.length()) {
      int from = at;
      while (at < text.length() && !isSpace(text.charAt(at))) {
        at++;
      }
      if (at > from) {
        if (cells.size() >= 2
            && (text.charAt(from) == '#' || text.charAt(from) == '{')
            && endsLine(text, from)) {
          return;
        }
        cells.add(text.substring(from, at));
      }
      at++;
    }
  }

  /** Takes a comment, or the attributes that NetworkX writes, of which only the weight counts. */
  private boolean endsLine(String text, int from) {
    if (text.charAt(from) == '#') {
      return Kind.of(text.substring(from).split("\\s", 2)[0]) != Kind.NUMBER;
    }
    int key = text.indexOf("'weight':", from);
    if (key >= 0) {
      cells.add(text.substring(key + "'weight':".length()).split("[,}]", 2)[0].strip());
    }
    return true;
  }

  private String[] splitQuoted(String firstText) throws NotUtf8 {
    StringBuilder text = new StringBuilder(firstText);
    boolean open =
        Arrays.stream(split(firstText)).anyMatch(cell -> cell.startsWith("\""))
            && hasOddQuotes(firstText);
    while (open) {
      Text.Line more = lines.next();
      if (more == null || text.length() > Lines.LONGEST_LINE) {
        throw fault("a quote is opened and never closed");
      }

      requireUtf8(more);
      text.append('\n').append(more.text());
      open = !hasOddQuotes(more.text());
    }
    boolean blanks = delimiter == BLANKS;
    try {
      return CsvReader.builder()
          .fieldSeparator(delimiter)
          .trimWhitespacesAroundQuotes(
              !Character.isWhitespace(delimiter) && text.indexOf(" \"") + text.indexOf("\" ") > -2)
          .ofSingleCsvRecord(blanks ? text.toString().replace('\t', ' ') : text.toString())
          .getFields()
          .stream()
          .filter(cell -> !blanks || !cell.isEmpty())
          .map(Rows::trim)
          .toArray(String[]::new);
    } catch (CsvParseException | IllegalArgumentException e) {
      throw fault("a quoted cell goes on after its closing quote, or the line has too many cells");
    }
  }

  private static boolean hasOddQuotes(String text) {
    return text.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\ufeff' || c == '\u3000';
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  @Override
  public InputException fault(String cause) {
    return Place.line(name, line).fault(cause);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
