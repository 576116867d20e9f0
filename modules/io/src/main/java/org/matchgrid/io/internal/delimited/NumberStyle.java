package org.matchgrid.io.internal.delimited;

import java.util.regex.Pattern;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Decimals;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Target;

/**
 * Learns a text's decimal mark from its values in a first pass, and reads them in a second. The
 * other mark, a blank or an apostrophe may group digits in threes.
 */
final class NumberStyle {
  /** Only "1.234" and its like can be read both ways. */
  private static final Pattern EITHER = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+\u2212]?[1-9]\\d{0,2}([,' \u2019\u00a0\u202f])\\d{3}(\\1\\d{3}){0,6}(\\.\\d*+)?");
  private static final Pattern GROUP_MARK = Pattern.compile("[,' \u2019\u00a0\u202f]");
  private static final char UNKNOWN = '?';

  private final Decimals decimals = new Decimals();
  private final char delimiter;
  private char mark;
  private boolean hasWholeNumbers;
  private String doubtful = "";
  private long doubtfulLine;

  NumberStyle(char delimiter, ReadOptions options) {
    this.delimiter = delimiter;
    mark = options.decimalMark().orElse(UNKNOWN);
  }

  void observe(String cell, long line) {
    if (mark != UNKNOWN || cell.isEmpty()) {
      return;
    }
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      hasWholeNumbers = true;
    } else if (!EITHER.matcher(cell).matches()) {
      mark =
          !Double.isNaN(parse(cell, '.')) ? '.' : !Double.isNaN(parse(cell, ',')) ? ',' : UNKNOWN;
    } else if (doubtful.isEmpty() || (cell.contains(",") && !doubtful.contains(","))) {
      doubtful = cell;
      doubtfulLine = line;
    }
  }

  /**
   * Ends the first pass. Where no value was decisive, the delimiter's custom decides or nothing.
   */
  void settle(Input input, Target target) {
    if (mark == UNKNOWN) {
      boolean comma = doubtful.contains(",");
      if (!doubtful.isEmpty() && (delimiter == ';' ? !comma && hasWholeNumbers : comma)) {
        throw Place.line(input.name(), doubtfulLine)
            .fault(
                Place.quote(doubtful)
                    + " may have a decimal mark or a thousands separator;"
                    + " say which with --decimal point or --decimal comma");
      }
      mark = comma ? ',' : '.';
    }
    if (mark == ',') {
      target.note("decimal commas");
    }
  }

  /** Sends a cell, which may be empty, as an entry. */
  void send(Row source, int cell, int row, int column, Target target, Place place) {
    String text = source.cell(cell);
    if (text.isEmpty()) {
      target.addEmpty(row, column);
      return;
    }
    double value = parse(text, mark);
    if (Double.isNaN(value)) {
      throw place.fault(
          "in cell " + (cell + 1) + ", " + whyNot(text, cell, target.options().purpose()));
    }
    target.add(row, column, value);
  }

  private String whyNot(String text, int cell, Purpose purpose) {
    if (!Double.isNaN(parse(text, mark == '.' ? ',' : '.'))) {
      return Place.quote(text)
          + " does not have the file's decimal mark, a "
          + (mark == '.' ? "point" : "comma");
    }
    if (cell == 0 && Kind.of(text) == Kind.TEXT) {
      return Decimals.whyNot(text) + "; if the column holds names, use --row-names";
    }
    return Decimals.whyNot(text)
        + (purpose == Purpose.COSTS ? "; an empty cell or inf forbids a pair" : "");
  }

  private double parse(String cell, char decimalMark) {
    String text =
        decimalMark == '.' ? cell : cell.replace('.', '\0').replace(',', '.').replace('\0', ',');
    double value = decimals.parse(text);
    return Double.isNaN(value) && GROUPED.matcher(text).matches()
        ? decimals.parse(GROUP_MARK.matcher(text).replaceAll(""))
        : value;
  }
}
