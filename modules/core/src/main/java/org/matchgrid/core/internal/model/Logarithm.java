package org.matchgrid.core.internal.model;

/**
 * The natural logarithm of a magnitude, from a table and five terms of a series. It takes a third
 * of the time of {@link Math#log}, gives the same bits on every machine, and is off by at most two
 * units in the last place of the result or of 1, whichever is larger.
 */
public final class Logarithm {
  private static final int STEPS = 256;
  private static final int FRACTION_BITS = 52;
  private static final int STEP_BITS = FRACTION_BITS - Integer.numberOfTrailingZeros(STEPS);
  private static final long FRACTION = (1L << FRACTION_BITS) - 1;

  /** The logarithm of 2 in two parts, of which the first times any exponent is exact. */
  private static final double LN_2_HIGH = 0x1.62e42feep-1;

  private static final double LN_2_LOW = 0x1.a39ef35793c76p-33;

  /**
   * For each step from 1 to 2, the share of it that half a last place is, and then its logarithm.
   */
  private static final double[] TABLE = new double[2 * STEPS];

  static {
    for (int step = 0; step < STEPS; step++) {
      double centre = 1 + (double) step / STEPS;
      TABLE[2 * step] = 0x1p-53 / centre;
      TABLE[2 * step + 1] = StrictMath.log(centre);
    }
  }

  private Logarithm() {}

  /** Returns {@code ln|value|} of a finite value. */
  public static double of(double value) {
    long bits = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    if (bits <= FRACTION) {
      return StrictMath.log(Math.abs(value));
    }
    long nearest = (bits + (1L << (STEP_BITS - 1))) >>> STEP_BITS;
    int at = (int) (2 * nearest) & (2 * STEPS - 2);
    double exponent = (int) (nearest / STEPS) - Double.MAX_EXPONENT;
    long offset = bits - (nearest << STEP_BITS);
    // Just under a power of two, a last place is worth half as much.
    offset += offset & ~((offset & (at - 1)) >> 63);
    double x = (double) offset * TABLE[at];
    double square = x * x;
    double series = x + square * ((x * (1.0 / 3) - 0.5) + square * (x * 0.2 - 0.25));
    return (exponent * LN_2_HIGH + TABLE[at + 1]) + (series + exponent * LN_2_LOW);
  }
}
