package org.matchgrid.io.internal.cells;

import java.util.List;
import java.util.regex.Pattern;
import org.matchgrid.io.internal.input.Decimals;

/** What a cell looks like, before the file's decimal mark is known. */
public enum Kind {
  EMPTY,
  /** A number, or what stands where one was meant: NaN, n/a, a formula's error, a price. */
  NUMBER,
  TEXT;

  private static final Pattern NEARLY_NUMBER =
      Pattern.compile(
          "(?i)[-+\u2212(]?\\p{Sc}? ?[-+\u2212]?(\\p{Nd}++|(?=[.,]\\d))([.,'\u2019\u00a0\u202f]\\p{Nd}++| \\d{3}(?!\\d)){0,7}+\\.?"
              + "([ed][-+]?\\d++)? ?[%\\p{Sc}]?[-)]?"
              + "|[-+\u2212]?(inf|infinity|\u221e|nan)|n/?a|<na>|null|none|[-?\u2013\u2014]"
              + "|#(n/a|[a-z/0]{3,8}[!?])");

  /** Returns what a cell looks like. */
  public static Kind of(String cell) {
    if (cell.isEmpty()) {
      return EMPTY;
    }
    if (isPlain(cell)) {
      return NUMBER;
    }
    char first = cell.charAt(0);
    if (first >= 'a' && first <= 'z' && "iknz".indexOf(first) < 0) {
      // No word for a number, and no currency, starts like this.
      return TEXT;
    }
    return NEARLY_NUMBER.matcher(cell).matches() || Amount.of(cell) != null ? NUMBER : TEXT;
  }

  /** Returns whether a cell is digits with perhaps a minus and a point, as nearly all are. */
  static boolean isPlain(String cell) {
    int digits = 0;
    int points = 0;
    for (int at = cell.startsWith("-") ? 1 : 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || ++points > 1) {
        return false;
      }
    }
    return digits > 0;
  }

  /** Returns what most cells of each column are. Among numbers, an x stands for one. */
  public static Kind[] vote(List<Row> rows, int width, boolean crossesAreNumbers) {
    Kind[] kinds = new Kind[width];
    for (int column = 0; column < width; column++) {
      int numbers = 0;
      int texts = 0;
      int crosses = 0;
      for (Row row : rows) {
        Kind kind = of(row.cell(column));
        numbers += kind == NUMBER ? 1 : 0;
        texts += kind == TEXT ? 1 : 0;
        crosses += isCross(row.cell(column)) ? 1 : 0;
      }

      if (texts - crosses > numbers) {
        kinds[column] = TEXT;
      } else if (numbers > 0 || (crosses > 0 && crossesAreNumbers)) {
        kinds[column] = NUMBER;
      } else {
        kinds[column] = crosses > 0 ? TEXT : EMPTY;
      }
    }
    return kinds;
  }

  /** Returns whether a cell is the letter that may be a name or may cross out a pair. */
  public static boolean isCross(String cell) {
    return cell.equalsIgnoreCase("x") || cell.equals("\u00d7");
  }

  /** Returns the whole number from 0 up that a cell spells, or -1. "007" is a name, not 7. */
  public static long whole(String cell) {
    int length = cell.length();
    long value = 0;
    int at = 0;
    for (; at < length && at < 18 && cell.charAt(at) >= '0' && cell.charAt(at) <= '9'; at++) {
      value = 10 * value + (cell.charAt(at) - '0');
    }
    if (at == 0 || (at > 1 && cell.charAt(0) == '0')) {
      return -1;
    }
    return at == length ? value : writtenAsReal(cell, at);
  }

  /** NumPy and pandas write the indices of a table with one real column as 3.0 or 3.000e+00. */
  private static long writtenAsReal(String cell, int point) {
    boolean zeros = cell.charAt(point) == '.' && (cell.endsWith(".0") || cell.endsWith(".00"));
    if (!zeros && !cell.contains("e+") && !cell.contains("E+")) {
      return -1;
    }
    double value = new Decimals().parse(cell);
    return value == Math.rint(value) && value < 0x1p53 ? (long) value : -1;
  }
}
