package org.matchgrid.io.internal.report;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Numbers as text files hold them. */
final class Numerals {
  private Numerals() {}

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
