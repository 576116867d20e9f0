package org.matchgrid.io.internal.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text files hold them. */
final class Numerals {
  private Numerals() {}

  /** Returns a number for a figure, to three digits. */
  static String brief(double value) {
    return brief(value, 3);
  }

  /** Returns a number for a figure, to some digits; a count of modest size keeps all of them. */
  static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return exact(value);
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e7) {
      return String.format(Locale.ROOT, "%,d", (long) value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Returns the shortest text that reads back as the same number. */
  static String exact(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    return value == Math.rint(value) && Math.abs(value) < 0x1p53
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }
}
