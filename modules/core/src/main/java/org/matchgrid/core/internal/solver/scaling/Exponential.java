package org.matchgrid.core.internal.solver.scaling;

/**
 * The exponential of a dual, from a table and four terms of a series. It takes a fraction of the
 * time of {@link Math#exp}, gives the same bits on every machine, and is off by at most two units
 * in the last place.
 */
final class Exponential {
  private static final int STEP_BITS = 8;
  private static final int STEPS = 1 << STEP_BITS;
  private static final double STEPS_A_UNIT = STEPS / 0x1.62e42fefa39efp-1;

  /** A step in two parts, of which the first times any number of steps is exact. */
  private static final double STEP_HIGH = 0x1.62e42feep-1 / STEPS;

  private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / STEPS;

  /** Adding this rounds a number, and leaves it in the low bits of the sum. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double[] POWERS = new double[STEPS];

  static {
    for (int step = 0; step < STEPS; step++) {
      POWERS[step] = StrictMath.exp(step * STEP_HIGH + step * STEP_LOW);
    }
  }

  private Exponential() {}

  /** Returns {@code exp(x)} for {@code |x| <= 708}. */
  static double of(double x) {
    double rounded = x * STEPS_A_UNIT + ROUNDER;
    long steps = Double.doubleToRawLongBits(rounded);
    double rest = (x - (rounded - ROUNDER) * STEP_HIGH) - (rounded - ROUNDER) * STEP_LOW;
    double series = rest + rest * rest * (0.5 + rest * (1.0 / 6 + rest * (1.0 / 24)));
    double power = POWERS[(int) steps & (STEPS - 1)];
    long exponent = steps >> STEP_BITS << 52;
    return Double.longBitsToDouble(Double.doubleToRawLongBits(power + power * series) + exponent);
  }
}
