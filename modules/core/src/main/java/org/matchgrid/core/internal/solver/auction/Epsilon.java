package org.matchgrid.core.internal.solver.auction;

import java.io.Serializable;
import org.matchgrid.core.AuctionOptions;
import org.matchgrid.core.EpsilonSchedule;

/**
 * The epsilon of an auction as it goes along, by one of the schedules of Sathe's thesis, section
 * 4.2, or by scaling.
 *
 * <p>The adaptive schedule departs from algorithm 4.2 there in one point. Its ceiling is the range
 * of the weights and does not shrink each round, for a price war would then never end.
 */
final class Epsilon implements Serializable {
  private static final long serialVersionUID = 1;

  /** The thesis's theta: its schedules start at theta / (n + 1). */
  private static final int THETA = 16;

  /** Smaller matrices count as this large, or their first epsilon would swamp the weights. */
  private static final int LEAST_SIZE = 1023;

  /** Epsilon stays this far above the rounding of the weights and prices. */
  private static final double RESOLUTION = 0x1p-44;

  private static final double SCALING_FACTOR = 6;
  private static final double GROWTH = 16;

  private final EpsilonSchedule schedule;
  private final double range;
  private final double factor;
  private final double step;
  private double value;
  private double floor;

  /** Where the adaptive schedule starts again once no more than {@code fewEnough} still bid. */
  private double restart;

  private double fewEnough;

  /**
   * Starts a schedule.
   *
   * @param size the number of pairs to find
   * @param meanGap how far the first matching may be from the best, for each pair
   */
  Epsilon(AuctionOptions options, double range, int size, double meanGap) {
    double unit = 1 / (Math.max(size, LEAST_SIZE) + 1.0);
    this.range = range;
    schedule = options.schedule();
    factor = options.factor().orElse(schedule == EpsilonSchedule.SCALING ? SCALING_FACTOR : 2);
    step = range * options.step().orElse(unit);
    double share =
        switch (schedule) {
          case SCALING -> Math.min(0.25, meanGap / range);
          case FIXED -> options.tolerance();
          case LINEAR, ADAPTIVE -> THETA * unit;
        };
    value = range * options.epsilon().orElse(share);
    restart = value;
    fewEnough = (double) size / THETA;
  }

  double value() {
    return Math.max(value, floor);
  }

  double range() {
    return range;
  }

  /** Keeps epsilon large enough to count beside weights and prices of this size. */
  void resolve(double magnitude) {
    floor = Math.max(RESOLUTION * magnitude, Double.MIN_NORMAL);
  }

  /** Moves on after a round that leaves some bidders waiting. */
  void afterRound(int waiting) {
    if (schedule == EpsilonSchedule.LINEAR) {
      value = Math.max(value + step, Math.min(value, -step));
    } else if (schedule == EpsilonSchedule.ADAPTIVE) {
      if (waiting <= fewEnough) {
        fewEnough = waiting / factor;
        restart = Math.min(restart * factor, range);
        value = restart;
      } else {
        value = Math.min(value * factor, range);
      }
    }
  }

  /** Raises the least epsilon of any schedule for the rest of the phase. */
  void outgrow() {
    floor = Math.max(floor, Math.min(GROWTH * value(), range));
  }

  /** Moves on after a scaling phase that takes too long because it started too finely. */
  void coarsen() {
    if (schedule == EpsilonSchedule.SCALING) {
      value = Math.min(value() * factor, range);
    }
  }

  /**
   * Moves on after a scaling phase whose gap has to shrink to this share of itself.
   *
   * @return false if epsilon can get no finer
   */
  boolean refine(double share) {
    if (value <= floor) {
      return false;
    }
    // The gap follows epsilon closely, so the last phase aims a little below its mark.
    double aim = Math.min(0.85 * share, 0.5);
    value *= aim * factor >= 0.5 ? aim : 1 / factor;
    return true;
  }
}
