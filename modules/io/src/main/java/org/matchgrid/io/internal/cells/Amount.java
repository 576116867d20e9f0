package org.matchgrid.io.internal.cells;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a spreadsheet shows it: with a currency or a percent sign, or in the parentheses that
 * accountants put around what is negative.
 *
 * @param number the sign and the digits, with their decimal and grouping marks as they were
 * @param unit the currency, a percent sign, or nothing
 */
public record Amount(String number, String unit) {
  private static final String BLANK = "[ \u00a0\u202f]*+";
  private static final String CURRENCY =
      "(?:US|CA|AU|NZ|HK|MX|NT|[ACRS])?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN"
          + "|kr\\.?|z\u0142|K\u010d";
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?<outer>[-+\u2212(])?(?:(?<before>"
              + CURRENCY
              + ")"
              + BLANK
              + ")?(?<inner>[-+\u2212(])?"
              + "(?<digits>[.,]?\\d(?:[\\d.,' \u2019\u00a0\u202f]{0,60}\\d)?|-)(?<early>\\))?"
              + BLANK
              + "(?<after>%|"
              + CURRENCY
              + ")?(?<late>\\))?");

  /** Returns the parts of a cell, or null if it is a plain number or none. */
  public static @Nullable Amount of(String cell) {
    if (cell.isEmpty() || cell.length() > 80 || Kind.isPlain(cell)) {
      return null;
    }
    Matcher parts = SHAPE.matcher(cell);
    if (!parts.matches()) {
      return null;
    }
    String sign = part(parts, "outer") + part(parts, "inner");
    String close = part(parts, "early") + part(parts, "late");
    String unit = part(parts, "before") + part(parts, "after");
    boolean twoUnits = parts.group("before") != null && parts.group("after") != null;
    if (sign.length() > 1 || twoUnits || close.length() != (sign.equals("(") ? 1 : 0)) {
      return null;
    }
    if (parts.group("digits").equals("-")) {
      // The accounting format shows zero as a dash beside the currency.
      return unit.isEmpty() || unit.equals("%") || !sign.isEmpty() ? null : new Amount("0", unit);
    }
    if (unit.isEmpty() && close.isEmpty()) {
      return null;
    }
    return new Amount((close.isEmpty() ? sign : "-") + parts.group("digits"), unit);
  }

  private static String part(Matcher parts, String name) {
    return Objects.requireNonNullElse(parts.group(name), "");
  }

  /** Returns whether the number is in hundredths. */
  public boolean isPercent() {
    return unit.equals("%");
  }
}
