package org.matchgrid.core.internal.solver.weighted;

import org.matchgrid.core.internal.kernel.replica.Profile;

/**
 * The epsilons of the members' bidding. They follow the range of the weights, unless the leads
 * between most rows' best choices are far smaller, as they are beside a few huge values. None
 * affects whether a result is optimal.
 */
record Epsilons(Profile profile) {
  /** What each phase divides epsilon by, and what a war or a vain mending changes it by. */
  private static final double FACTOR = 5;

  private static final double LEAP = 25;

  /** The first epsilon and the one for mending, as shares of the range. */
  private static final double FIRST = 0.03;

  private static final double FOR_MENDING = 3e-4;

  /** The least epsilon for a remainder, in median leads. */
  private static final double FOR_REMAINDER = 0.08;

  /** A range of more than so many large leads, or small ones, does not count. */
  private static final double LARGE_LEADS = 1 << 10;

  private static final double SMALL_LEADS = 1 << 8;

  /** Epsilon stays this far above the rounding of the rows' best weights. */
  private static final double RESOLUTION = 0x1p-48;

  /** Where whole prices are cut from fractional ones, which crowd around simple fractions. */
  private static final double CUT = 0.381966;

  boolean areAllEqual() {
    return profile.lightest() >= profile.heaviest();
  }

  /** Returns the weight at which the rows that are too many start to give up. */
  double surplusWeight() {
    return Double.isFinite(profile.leastBest()) ? profile.leastBest() : 0;
  }

  /** Returns whether prices of some size can be meant for these weights. */
  boolean couldNeed(double price, int rows) {
    return price <= 2.0 * rows * (range() + profile.magnitude());
  }

  double first() {
    return resolved(FIRST * Math.min(range(), LARGE_LEADS * profile.lead(0.9)));
  }

  /** The smaller the share of the entries that a remainder takes, the better prices must be. */
  double forRemainder(double share) {
    double lead = Math.min(profile.lead(0.5), FACTOR * profile.lead(0.25));
    return Math.min(first(), resolved(Math.max(FOR_REMAINDER, Math.min(1, share) / 2) * lead));
  }

  double forMending() {
    return resolved(FOR_MENDING * fineRange());
  }

  /** Returns the epsilon beyond which no war ends sooner. Surplus rows also compare their bests. */
  double coarsest() {
    return resolved(FIRST * Math.max(range(), profile.heaviest() - surplusWeight()));
  }

  double next(double epsilon, double last) {
    return epsilon < 1.5 * FACTOR * last ? last : epsilon / FACTOR;
  }

  /** Returns the epsilon for a remainder after one that had no room. */
  double afterRemainder(double epsilon) {
    return resolved(epsilon / FACTOR);
  }

  double coarser(double epsilon) {
    return Math.min(coarsest(), LEAP * epsilon);
  }

  double finer(double epsilon) {
    return resolved(epsilon / LEAP);
  }

  /** Makes a price whole if the weights are. That undoes the last bids, and no sum then rounds. */
  double rounded(double price) {
    return profile.whole() ? Math.floor(price + CUT) : price;
  }

  double largestRaise(double epsilon) {
    return Math.max(epsilon, first()) / FIRST;
  }

  private double range() {
    double span = profile.heaviest() - profile.lightest();
    return profile.range() > 0 ? profile.range() : span > 0 ? span : 1;
  }

  private double fineRange() {
    return Math.min(range(), SMALL_LEADS * profile.lead(0.25));
  }

  private double resolved(double epsilon) {
    double size = Math.max(Math.abs(surplusWeight()), profile.heaviest());
    return Math.max(epsilon, Math.max(RESOLUTION * size, Double.MIN_NORMAL));
  }
}
