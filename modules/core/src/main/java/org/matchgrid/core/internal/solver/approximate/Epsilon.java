package org.matchgrid.core.internal.solver.approximate;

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

  /** Starts the next phase of scaling, on the way down to a goal. */
  void lower(double goal) {
    value = Math.max(goal, value() / factor);
  }

  /** Returns whether rounding lets epsilon get no finer. */
  boolean isFinest() {
    return value <= floor;
  }
}
