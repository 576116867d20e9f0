package org.matchgrid.core.internal.model.live;

/**
 * Turns costs into whole numbers of 124 bits, in which prices never drift and ties are exact.
 *
 * <p>A number is {@code high * 2^61 + low}, with {@code 0 <= low < 2^61}. It holds three aims, none
 * of which can outweigh the one before it while there are fewer than {@link #MOST_PAIRS} pairs:
 *
 * <ol>
 *   <li>each pair earns {@link #REWARD};
 *   <li>its cost is rounded down to a multiple of 2^23, and cut off at {@link #CAP};
 *   <li>a pair that stood before the repair earns 1.
 * </ol>
 *
 * <p>The high word alone is the <em>coarse</em> value, which bounds and filters use.
 *
 * @param exponent a coarse unit is 2 to this power
 */
public record Scale(int exponent) {
  public static final int LOW_BITS = 61;
  public static final long LOW_MASK = (1L << LOW_BITS) - 1;
  public static final int TIE_BITS = 23;
  public static final int MOST_PAIRS = 1 << TIE_BITS;

  /** In coarse units. */
  public static final long REWARD = 1L << 61;

  /** In coarse units. */
  public static final long CAP = 1L << 36;

  /** The matched magnitudes add up to about 2 to this power of coarse units, or 1/32 of the cap. */
  private static final int SUM_BITS = 30;

  private static final int STEP_BITS = LOW_BITS - TIE_BITS;
  private static final double STEPS = 1L << STEP_BITS;

  /** Returns the scale for pairs whose magnitudes add up to about so much. */
  public static Scale around(double sum) {
    return new Scale(Math.max(Math.getExponent(sum) - SUM_BITS, Double.MIN_EXPONENT + STEP_BITS));
  }

  /**
   * Returns whether rounding could cost so many pairs more than 2^-46 of their magnitudes, or spoil
   * whole numbers that add up to less than 2^53.
   */
  public static boolean tooCoarse(long coarseSum, long pairs) {
    return coarseSum < 258 * pairs + (1 << 16);
  }

  /** Returns a cost in steps of 2^23, as a whole number. */
  public double steps(double cost) {
    double steps = Math.floor(cost * power(STEP_BITS - exponent));
    if (steps == 0 && cost < 0) {
      return -1;
    }
    return steps > CAP * STEPS ? CAP * STEPS : steps < -CAP * STEPS ? -CAP * STEPS : steps;
  }

  /** Returns the high word of a cost. */
  public long coarse(double cost) {
    return high(steps(cost));
  }

  /** Does the same faster, for a cost that is not negative. */
  long coarseDistance(double cost) {
    return Math.min(CAP, (long) (cost * power(-exponent)));
  }

  public static long high(double steps) {
    return (long) Math.floor(steps * (1 / STEPS));
  }

  public static long low(double steps) {
    return (long) (steps - high(steps) * STEPS) << TIE_BITS;
  }

  /** Returns what so many steps cost. */
  public double cost(double steps) {
    return steps * power(exponent - STEP_BITS);
  }

  /** Returns the greatest magnitude that is not cut off. */
  public double cap() {
    return cost(CAP * STEPS);
  }

  private static double power(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }
}
