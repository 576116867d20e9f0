package org.matchgrid.cli.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.matchgrid.core.Shortage;

/** Numbers and lists as a summary shows them to people. */
public final class Words {
  private static final int LISTED = 6;

  private Words() {}

  /** Returns an integer with commas between its thousands. */
  public static String number(long value) {
    StringBuilder text = new StringBuilder(Long.toString(value));
    for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Returns a number to so many significant digits; a whole one keeps all its digits. */
  public static String decimal(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == Math.rint(value) && Math.abs(value) <= 0x1p53) {
      return Long.toString((long) value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    boolean plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15;
    return plain ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
  }

  public static String percent(double share) {
    return decimal(100 * share, 3) + "%";
  }

  public static String seconds(double seconds) {
    return seconds < 1 ? decimal(1000 * seconds, 3) + " ms" : decimal(seconds, 3) + " s";
  }

  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String singular, String plural) {
    return number(count) + " " + (count == 1 ? singular : plural);
  }

  public static String size(int rows, int columns) {
    return number(rows) + " by " + number(columns);
  }

  public static String size(int rows, int columns, long entries) {
    return size(rows, columns) + ", " + count(entries, "entry", "entries");
  }

  /** Lists the first few of some indices by name or, without names, counted from 1. */
  public static String some(int[] indices, List<String> names) {
    StringJoiner text = new StringJoiner(", ");
    for (int k = 0; k < Math.min(LISTED, indices.length); k++) {
      text.add(name(indices[k], names));
    }
    return indices.length > LISTED ? text + ", ..." : text.toString();
  }

  /** Returns the name of a row or column, or its number from 1 if the file has no names. */
  public static String name(int index, List<String> names) {
    return names.isEmpty() ? Integer.toString(index + 1) : names.get(index);
  }

  /** Says why no full matching exists, in the names or numbers of the file. */
  public static String why(Shortage shortage, List<String> rowNames, List<String> columnNames) {
    return shortage.describe(row -> name(row, rowNames), column -> name(column, columnNames));
  }

  /** Returns the name of a constant as the command line spells it. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
