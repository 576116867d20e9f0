package org.matchgrid.io.internal.input;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Reads decimal numbers from bytes, correctly rounded. The grammar is narrower than Java's (no
 * hexadecimal, no type suffix) but has Fortran's D exponent. Not thread-safe.
 */
public final class Decimals {
  /** So many digits fit a long. */
  static final int MOST_DIGITS = 18;

  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final long[] FIVES = new long[POWERS.length];
  private static final long HIDDEN_BIT = 1L << 52;
  private static final int LONGEST = 2000;

  static {
    for (int k = 0; k < FIVES.length; k++) {
      FIVES[k] = k == 0 ? 1 : 5 * FIVES[k - 1];
    }
  }

  private final Rounding rounding;
  private byte[] scratch = new byte[64];
  private int end;

  /** Reads numbers that are no values of a matrix, so that nobody asks whether they are exact. */
  public Decimals() {
    this(new Rounding());
  }

  /** Reads values, and notes the whole ones that have to be rounded. */
  public Decimals(Rounding rounding) {
    this.rounding = rounding;
  }

  /** Returns where the last scan stopped. */
  int end() {
    return end;
  }

  /**
   * Returns the number that starts at an offset, or NaN if none does or it is beyond the range of a
   * double. A byte that is no part of a number must follow it.
   */
  double scan(byte[] text, int from) {
    int at = from;
    boolean negative = text[at] == '-';
    at += negative || text[at] == '+' ? 1 : 0;
    int first = at;
    long digits = 0;
    for (int digit; (digit = (char) (text[at] - '0')) < 10; at++) {
      digits = 10 * digits + digit;
    }
    int count = at - first;
    int exponent = 0;
    if (text[at] == '.') {
      int fraction = ++at;
      for (int digit; (digit = (char) (text[at] - '0')) < 10; at++) {
        digits = 10 * digits + digit;
      }
      exponent = fraction - at;
      count -= exponent;
    }
    int letter = at;
    if ((text[at] | 0x21) == 'e') { // e, E, d or D
      boolean down = text[++at] == '-';
      at += down || text[at] == '+' ? 1 : 0;
      int start = at;
      int power = 0;
      for (int digit; (digit = (char) (text[at] - '0')) < 10; at++) {
        power = Math.min(10 * power + digit, 100_000);
      }
      exponent += down ? -power : power;
      count = at == start ? 0 : count;
    }
    end = at;
    if (count == 0 || count > LONGEST) {
      return Double.NaN;
    }
    double magnitude = count <= MOST_DIGITS ? scaled(digits, exponent) : Double.NaN;
    magnitude = Double.isNaN(magnitude) ? round(text, first, letter, at) : magnitude;
    if (magnitude >= Rounding.EXACT && letter == at) {
      rounding.check(text, first, at, magnitude);
    }
    return negative ? -magnitude : magnitude;
  }

  /** Returns digits times a power of ten, correctly rounded, or NaN if that takes more work. */
  static double scaled(long digits, int exponent) {
    if (Math.abs(exponent) >= POWERS.length) {
      return Double.NaN;
    }
    if (digits > 1L << 53) {
      return exponent > 0 ? Double.NaN : divide(digits, -exponent);
    }
    // Both factors are exact doubles, so their product or quotient is rounded once.
    return exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
  }

  /**
   * Returns digits / 10^places for more digits than a double holds, or NaN if it cannot tell. It
   * spares the usual 16 or 17 digits a second scan. The quotient of doubles, m / 2^(shift +
   * places), is less than 1.5 units of m off, and the remainder says which way. That is small, so
   * it is exact although its terms overflow, and it is never half of the odd divisor.
   */
  private static double divide(long digits, int places) {
    long bits = Double.doubleToRawLongBits((double) digits / POWERS[places]);
    long fraction = bits & (HIDDEN_BIT - 1);
    int shift = 1075 - (int) (bits >>> 52) - places;
    if (shift < 0 || fraction < 2) { // Below a power of two, the units are halved.
      return Double.NaN;
    }
    long divisor = FIVES[places];
    long twiceRemainder = 2 * ((digits << shift) - (HIDDEN_BIT + fraction) * divisor);
    long step = ((divisor - twiceRemainder) >>> 63) - ((divisor + twiceRemainder) >>> 63);
    return Double.longBitsToDouble(bits + step);
  }

  private static double round(byte[] text, int from, int letter, int to) {
    byte[] spelled = text;
    int start = from;
    if (letter < to && (text[letter] | 0x20) == 'd') {
      spelled = Arrays.copyOfRange(text, from, to);
      spelled[letter - from] = 'e';
      start = 0;
    }
    double value = JavaDoubleParser.parseDouble(spelled, start, to - from);
    return Double.isInfinite(value)
        ? largestOrNaN(new String(spelled, start, to - from, StandardCharsets.ISO_8859_1))
        : value;
  }

  /** The largest double rounds up, out of range, when it is printed with 4, 5 or 15 digits. */
  private static double largestOrNaN(String number) {
    if (!number.matches("1\\.79\\d{1,20}[eE]\\+?0?308")) {
      return Double.NaN;
    }
    BigDecimal printed = new BigDecimal(number).stripTrailingZeros();
    BigDecimal largest =
        new BigDecimal(Double.MAX_VALUE).round(new MathContext(printed.precision()));
    return printed.compareTo(largest) == 0 ? Double.MAX_VALUE : Double.NaN;
  }

  /** Returns the number or the infinity that a whole text spells, or NaN. */
  public double parse(String text) {
    int length = text.length();
    if (length == 0 || length > LONGEST) {
      return Double.NaN;
    }
    if (scratch.length <= length) {
      scratch = new byte[2 * length];
    }
    for (int k = 0; k < length; k++) {
      char c = text.charAt(k);
      scratch[k] = (byte) (c < 128 ? c : c == '\u2212' ? '-' : '?');
    }
    scratch[length] = ' ';
    double value = scan(scratch, 0);
    if (end == length && !Double.isNaN(value)) {
      return value;
    }
    int sign = scratch[0] == '-' || scratch[0] == '+' ? 1 : 0;
    String word = text.substring(sign);
    if (word.equalsIgnoreCase("inf")
        || word.equalsIgnoreCase("infinity")
        || word.equals("\u221e")) {
      return scratch[0] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.NaN;
  }

  /** Returns whether a text is one of the marks that people and programs leave for no value. */
  public static boolean isMissing(String text) {
    return text.length() <= 4 && Marks.MISSING.matcher(text).matches();
  }

  /** Apart, so that a file of plain numbers compiles no pattern. */
  private static final class Marks {
    static final Pattern MISSING =
        Pattern.compile("(?i)[-+]?nan|<na>|#?n/?a|null|none|[-x\u2013\u2014\u00d7]");
  }

  /** Says why a text is not a number. */
  public static String whyNot(String text) {
    String reason = " is not a number";
    if (text.matches("[+-]?(\\d{1,999}(\\.\\d{0,999})?|\\.\\d{1,999})([eEdD][+-]?\\d+)?")) {
      reason = " has an infinite magnitude: it is beyond the range of a double";
    } else if (text.matches("[+-]?\\d+,\\d+([eE][+-]?\\d+)?")) {
      reason += " here: the decimal mark must be a point";
    }
    return Place.quote(text) + reason;
  }
}
