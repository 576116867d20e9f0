package org.matchgrid.io.internal.delimited;

import java.util.regex.Pattern;
import org.matchgrid.io.internal.input.Decimals;

/** What a cell looks like, before the file's decimal mark is known. */
enum Kind {
  EMPTY,
  /** A number, or what stands where one was meant: NaN, n/a, a formula's error, a price. */
  NUMBER,
  TEXT;

  private static final Pattern NEARLY_NUMBER =
      Pattern.compile(
          "(?i)[-+\u2212(]?\\p{Sc}? ?[-+\u2212]?(\\p{Nd}++|(?=[.,]\\d))([.,'\u2019\u00a0\u202f]\\p{Nd}++| \\d{3}(?!\\d)){0,7}+\\.?"
              + "([ed][-+]?\\d++)? ?[%\\p{Sc}]?[-)]?"
              + "|[-+\u2212]?(inf|infinity|\u221e|nan)|n/?a|null|none|[-?\u2013\u2014]"
              + "|#(n/a|[a-z/0]{3,8}[!?])");

  static Kind of(String cell) {
    if (cell.isEmpty()) {
      return EMPTY;
    }
    return NEARLY_NUMBER.matcher(cell).matches() ? NUMBER : TEXT;
  }

  /** Returns the whole number from 0 up that a cell spells, or -1. "007" is a name, not 7. */
  static long whole(String cell) {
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
