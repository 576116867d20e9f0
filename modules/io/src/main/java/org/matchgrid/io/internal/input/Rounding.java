package org.matchgrid.io.internal.input;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Remembers that a file had a whole number which no double equals. The matrix then differs from the
 * file, so that nothing proved of one holds for the other. Any thread may call it.
 */
public final class Rounding {
  /** Every whole number of a smaller magnitude is a double. */
  static final double EXACT = 0x1p53;

  private volatile @Nullable String example;

  /** Returns the double that is nearest to a signed number. */
  public double of(long whole) {
    double nearest = (double) whole;
    if (Math.abs(nearest) >= EXACT && ((long) nearest != whole || whole == Long.MAX_VALUE)) {
      note(Long.toString(whole));
    }
    return nearest;
  }

  /** Returns the double that is nearest to a number whose top bit is no sign. */
  public double ofUnsigned(long whole) {
    if (whole >= 0) {
      return of(whole);
    }
    if ((whole & 0x7ff) != 0) {
      note(Long.toUnsignedString(whole));
    }
    return 2.0 * (double) (whole >>> 1 | (whole & 1));
  }

  /** Compares plain digits, perhaps with a point, with the double that they were read as. */
  void check(byte[] text, int from, int to, double nearest) {
    if (example == null) {
      String digits = new String(text, from, to - from, StandardCharsets.ISO_8859_1);
      if (new BigDecimal(digits).compareTo(new BigDecimal(nearest)) != 0) {
        note(digits);
      }
    }
  }

  private void note(String whole) {
    if (example == null) {
      example = whole;
    }
  }

  /** Returns one of the numbers that were rounded, if any was. */
  public Optional<String> example() {
    return Optional.ofNullable(example);
  }
}
