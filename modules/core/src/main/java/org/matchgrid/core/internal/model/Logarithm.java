package org.matchgrid.core.internal.model;

/**
 * The natural logarithm of a magnitude, from a table and four terms of a series. It takes a
 * fraction of the time of {@link Math#log}, gives the same bits on every machine, and is off by at
 * most two units in the last place of the result or of 1, whichever is larger.
 */
public final class Logarithm {
  private static final int STEPS = 1024;
  private static final int FRACTION_BITS = 52;
  private static final int STEP_BITS = FRACTION_BITS - Integer.numberOfTrailingZeros(STEPS);
  private static final double A_STEP = 0x1.62e42fefa39efp-1 / STEPS;

  /** The fourth coefficient, moved so that it makes up for most of the fifth term. */
  private static final double FOURTH = 0.93 / 5 / STEPS - 0.25;

  /**
   * For each step from 1 to 2, the share of it that a last place is, and by how much its logarithm
   * lies above the straight line to that of 2.
   */
  private static final double[] TABLE = new double[2 * STEPS];

  static {
    for (int step = 0; step < STEPS; step++) {
      double from = 1 + (double) step / STEPS;
      TABLE[2 * step] = 0x1p-52 / from;
      TABLE[2 * step + 1] = StrictMath.log(from) - step * A_STEP;
    }
  }

  private Logarithm() {}

  /** Returns {@code ln|value|} of a finite value. */
  public static double of(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int steps = (int) (bits << 1 >>> (STEP_BITS + 1));
    if (steps < STEPS) {
      return StrictMath.log(Math.abs(value));
    }
    int at = 2 * (steps & (STEPS - 1));
    double x = (double) (bits & ((1L << STEP_BITS) - 1)) * TABLE[at];
    double series = x + x * x * (x * (1.0 / 3 + x * FOURTH) - 0.5);
    return (steps - Double.MAX_EXPONENT * STEPS) * A_STEP + (TABLE[at + 1] + series);
  }
}
