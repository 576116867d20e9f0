package org.matchgrid.core;

import java.io.Serializable;
import java.util.OptionalDouble;

/**
 * How {@link Method#AUCTION} bids. The defaults need no tuning. Immutable: each {@code with} method
 * returns a copy.
 *
 * <p>Epsilon and its step are shares of the range of the weights, from the lightest to the
 * heaviest. The weights are magnitudes for a sum and their logarithms for a product.
 */
public final class AuctionOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private EpsilonSchedule schedule = EpsilonSchedule.SCALING;
  private double tolerance = 1e-3;
  private double epsilon = Double.NaN;
  private double step = Double.NaN;
  private double factor = Double.NaN;
  private long maxRounds = Long.MAX_VALUE;
  private double matchedShare = 1;

  private AuctionOptions() {}

  /** Returns the defaults: a largest matching, by epsilon scaling, to a tolerance of 0.001. */
  public static AuctionOptions defaults() {
    return new AuctionOptions();
  }

  /** Sets the schedule. */
  public AuctionOptions withSchedule(EpsilonSchedule schedule) {
    AuctionOptions copy = copy();
    copy.schedule = schedule;
    return copy;
  }

  /**
   * Sets where epsilon scaling ends. A sum then falls short of the bound by at most this share. A
   * product does so by at most this share for each pair.
   */
  public AuctionOptions withTolerance(double tolerance) {
    require(tolerance > 0 && tolerance <= 1, "tolerance must be above 0 and at most 1", tolerance);
    AuctionOptions copy = copy();
    copy.tolerance = tolerance;
    return copy;
  }

  /** Sets the first epsilon, above 0 and at most 1. */
  public AuctionOptions withEpsilon(double epsilon) {
    require(epsilon > 0 && epsilon <= 1, "epsilon must be above 0 and at most 1", epsilon);
    AuctionOptions copy = copy();
    copy.epsilon = epsilon;
    return copy;
  }

  /**
   * Sets what the linear schedule adds to epsilon each round. With a negative step epsilon falls
   * until it is as small as the step.
   */
  public AuctionOptions withStep(double step) {
    require(step != 0 && Math.abs(step) <= 1, "step must be from -1 to 1 and not 0", step);
    AuctionOptions copy = copy();
    copy.step = step;
    return copy;
  }

  /** Sets what scaling divides epsilon by, and what the adaptive schedule multiplies it by. */
  public AuctionOptions withFactor(double factor) {
    require(factor >= 1.1 && factor <= 1000, "factor must be from 1.1 to 1000", factor);
    AuctionOptions copy = copy();
    copy.factor = factor;
    return copy;
  }

  /** Sets the most rounds of bids. An auction that they end may leave rows free. */
  public AuctionOptions withMaxRounds(long maxRounds) {
    require(maxRounds >= 1, "limit on rounds must be at least 1", maxRounds);
    AuctionOptions copy = copy();
    copy.maxRounds = maxRounds;
    return copy;
  }

  /** Sets the share of a largest matching's pairs that is enough. The last few cost the most. */
  public AuctionOptions withMatchedShare(double share) {
    require(share > 0 && share <= 1, "share to match must be above 0 and at most 1", share);
    AuctionOptions copy = copy();
    copy.matchedShare = share;
    return copy;
  }

  /** Returns the schedule. */
  public EpsilonSchedule schedule() {
    return schedule;
  }

  /** Returns where epsilon scaling ends. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the first epsilon, unless the schedule chooses it. */
  public OptionalDouble epsilon() {
    return ifSet(epsilon);
  }

  /** Returns the linear step, unless the schedule chooses it. */
  public OptionalDouble step() {
    return ifSet(step);
  }

  /** Returns the factor, unless the schedule chooses it. */
  public OptionalDouble factor() {
    return ifSet(factor);
  }

  /** Returns the most rounds of bids. */
  public long maxRounds() {
    return maxRounds;
  }

  /** Returns the share of a largest matching's pairs that is enough. */
  public double matchedShare() {
    return matchedShare;
  }

  private static OptionalDouble ifSet(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new InputException("the auction's " + rule + ", but it is " + value);
    }
  }

  private AuctionOptions copy() {
    AuctionOptions copy = new AuctionOptions();
    copy.schedule = schedule;
    copy.tolerance = tolerance;
    copy.epsilon = epsilon;
    copy.step = step;
    copy.factor = factor;
    copy.maxRounds = maxRounds;
    copy.matchedShare = matchedShare;
    return copy;
  }
}
