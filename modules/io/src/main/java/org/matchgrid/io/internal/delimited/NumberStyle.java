package org.matchgrid.io.internal.delimited;

import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Amount;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.input.Decimals;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Target;

/**
 * Learns a text's decimal mark from its values in a first pass, and reads them in a second. The
 * other mark, a blank or an apostrophe may group digits in threes, and a value may be an {@link
 * Amount}.
 */
final class NumberStyle {
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+\u2212]?[1-9]\\d{0,2}([,' \u2019\u00a0\u202f])\\d{3}(\\1\\d{3}){0,6}(\\.\\d*+)?");
  private static final Pattern GROUP_MARK = Pattern.compile("[,' \u2019\u00a0\u202f]");
  private static final char UNKNOWN = '?';

  private final Input input;
  private final ReadOptions options;
  private final Decimals decimals;
  private final char delimiter;
  private char mark;
  private boolean hasWholeNumbers;
  private String doubtful = "";
  private long doubtfulLine;

  private String currency = "";
  private boolean hasPercents;
  private boolean hasPlainValues;

  NumberStyle(Input input, char delimiter, ReadOptions options) {
    this.input = input;
    this.options = options;
    decimals = new Decimals(input.rounding());
    this.delimiter = delimiter;
    mark = options.decimalMark().orElse(UNKNOWN);
  }

  void observe(String shown, long line) {
    if (mark != UNKNOWN || shown.isEmpty()) {
      return;
    }
    if (shown.indexOf('.') < 0 && shown.indexOf(',') < 0) {
      hasWholeNumbers = true;
      return;
    }
    Amount amount = Amount.of(shown);
    String cell = amount == null ? shown : amount.number();
    if (amount != null
        && isEither(cell)
        && delimiter == ','
        && shown.matches("\\W?[$\u00a3\u00a5].*")) {
      // Where these signs stand in front, the point is the decimal mark.
      mark = '.';
    } else if (!isEither(cell)) {
      mark =
          !Double.isNaN(parse(cell, '.')) ? '.' : !Double.isNaN(parse(cell, ',')) ? ',' : UNKNOWN;
    } else if (doubtful.isEmpty() || (cell.contains(",") && !doubtful.contains(","))) {
      doubtful = cell;
      doubtfulLine = line;
    }
  }

  /** Only "1.234" and its like can be read both ways. A file may have millions of them. */
  private static boolean isEither(String cell) {
    int first = "-+\u2212".indexOf(cell.charAt(0)) < 0 ? 0 : 1;
    int mark = cell.length() - 4;
    if (mark <= first
        || mark > first + 3
        || cell.charAt(first) == '0'
        || ".,".indexOf(cell.charAt(mark)) < 0) {
      return false;
    }
    for (int at = first; at < cell.length(); at++) {
      if (at != mark && (cell.charAt(at) < '0' || cell.charAt(at) > '9')) {
        return false;
      }
    }
    return true;
  }

  /**
   * Ends the first pass. Where no value was decisive, the delimiter's custom decides or nothing.
   */
  void settle(Consumer<String> notes) {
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
      notes.accept("decimal commas");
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
    if (!Double.isNaN(value)) {
      hasPlainValues |= value != 0 && Double.isFinite(value);
    } else if (options.missingForbidden() && Decimals.isMissing(text)) {
      target.addEmpty(row, column);
      return;
    } else {
      value = amount(text, cell, target::note, place);
    }
    if (hasPercents && hasPlainValues && options.purpose() != Purpose.POINTS) {
      throw place.fault(
          "in cell "
              + (cell + 1)
              + ", "
              + Place.quote(text)
              + " is among values with and without a percent sign; write all in one way");
    }
    target.add(row, column, value);
  }

  /** Returns the number in a cell that must have one. */
  double value(Row source, int cell, Consumer<String> notes, Place place) {
    String text = source.cell(cell);
    if (text.isEmpty()) {
      throw place.fault("cell " + (cell + 1) + " is empty, but a number is needed");
    }
    double value = parse(text, mark);
    return Double.isNaN(value) ? amount(text, cell, notes, place) : value;
  }

  /** Reads what is no plain number, and says once what became of its sign. */
  private double amount(String text, int cell, Consumer<String> notes, Place place) {
    Amount amount = Amount.of(text);
    double value = amount == null ? Double.NaN : parse(amount.number(), mark);
    if (amount == null || Double.isNaN(value)) {
      throw place.fault(
          "in cell " + (cell + 1) + ", " + whyNot(amount == null ? text : amount.number(), cell));
    }
    if (amount.isPercent()) {
      if (!hasPercents) {
        notes.accept("percentages as fractions of 1");
      }
      hasPercents = true;
      return BigDecimal.valueOf(value).movePointLeft(2).doubleValue();
    }
    hasPlainValues |= value != 0;
    if (currency.isEmpty() && !amount.unit().isEmpty()) {
      currency = amount.unit();
      notes.accept("amounts in " + currency);
    } else if (!amount.unit().isEmpty()
        && !amount.unit().equals(currency)
        && options.purpose() != Purpose.POINTS) {
      throw place.fault(
          "in cell "
              + (cell + 1)
              + ", "
              + Place.quote(text)
              + " is not in "
              + currency
              + " like the amounts before it");
    }
    return value;
  }

  private String whyNot(String text, int cell) {
    if (Decimals.isMissing(text)) {
      return Decimals.whyNot(text) + Target.missingAdvice(options);
    }
    if (!Double.isNaN(parse(text, mark == '.' ? ',' : '.'))) {
      return Place.quote(text)
          + " does not have the file's decimal mark, a "
          + (mark == '.' ? "point" : "comma");
    }
    if (cell == 0 && Kind.of(text) == Kind.TEXT) {
      return Decimals.whyNot(text)
          + "; if the column holds names, use --row-names, and if the line is a header, --header";
    }
    return Decimals.whyNot(text)
        + (options.purpose() == Purpose.COSTS ? "; an empty cell or inf forbids a pair" : "");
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
