package org.matchgrid.io.internal.delimited;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.input.Place;

/** A cursor over the records of delimited text, without blank lines and comments. */
final class Rows implements Closeable, Place {
  /** As a delimiter, stands for any run of blanks. */
  static final char BLANKS = ' ';

  /** The text has a byte sequence that UTF-8 does not allow. */
  static final class NotUtf8 extends IOException {
    private static final long serialVersionUID = 1;

    NotUtf8(long line) {
      super("line " + line + " is not valid UTF-8; give the encoding with --encoding");
    }
  }

  private final String name;
  private final Lines lines;
  private final char delimiter;
  private final long firstLine;
  private final List<String> cells = new ArrayList<>();
  private long line;

  /** Stands before a line of the input. */
  Rows(Input input, char delimiter, long firstLine) throws IOException {
    this.name = input.name();
    this.lines = new Lines(input);
    this.delimiter = delimiter;
    this.firstLine = firstLine;
    line = firstLine;
  }

  /** Returns the next record, or null at the end. */
  @Nullable Row next() throws IOException {
    while (lines.next()) {
      line = lines.number();
      String text = line < firstLine ? "" : lines.restAsUtf8();
      if (!isBlank(text) && !isComment(text.stripLeading())) {
        requireUtf8(text);
        return new Row(line, text.indexOf('"') < 0 ? split(text) : splitQuoted(text));
      }
    }
    return null;
  }

  private boolean isBlank(String text) {
    return (text.isBlank() && (delimiter != '\t' || text.indexOf('\t') < 0))
        || text.equals("\u001a");
  }

  private void requireUtf8(String text) throws NotUtf8 {
    if (text.indexOf('\ufffd') >= 0 && !lines.wasUtf8()) {
      throw new NotUtf8(lines.number());
    }
  }

  /** In a spreadsheet's text, # also starts names such as "#12" and errors such as "#N/A". */
  private boolean isComment(String text) {
    if (!text.startsWith("#") && !text.startsWith("%")) {
      return text.startsWith("```");
    }
    if (text.length() == 1 || " #%".indexOf(text.charAt(1)) >= 0) {
      return true;
    }
    Row row = new Row(line, split(text));
    if (Kind.of(row.cell(0)) == Kind.NUMBER) {
      return false;
    }
    return delimiter == BLANKS
        || (delimiter == '\t' && row.width() <= 3)
        || row.count(Kind.NUMBER) == 0;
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

  private String[] splitQuoted(String firstText) throws IOException {
    StringBuilder text = new StringBuilder(firstText);
    boolean open =
        Arrays.stream(split(firstText)).anyMatch(cell -> cell.startsWith("\""))
            && hasOddQuotes(firstText);
    while (open) {
      if (!lines.next() || text.length() > Lines.LONGEST_LINE) {
        throw fault("a quote is opened and never closed");
      }
      String more = lines.restAsUtf8();
      requireUtf8(more);
      text.append('\n').append(more);
      open = !hasOddQuotes(more);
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
