package org.matchgrid.core.internal.solver.weighted;

import org.matchgrid.core.internal.kernel.Tuning;
import org.matchgrid.core.internal.kernel.bid.Auction;
import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.kernel.path.Slackness;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.proof.Mending;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Runs the phases of an {@link Auction}, from the scale of recent paths down to its last unit. */
final class EpsilonScaling {
  private final RowBlock weights;
  private final Solution solution;
  private final Control control;
  private boolean feasible;
  private double warPasses = Tuning.WAR_PASSES;

  EpsilonScaling(RowBlock weights, Solution solution, boolean feasible, Control control) {
    this.weights = weights;
    this.solution = solution;
    this.feasible = feasible;
    this.control = control;
  }

  /**
   * Moves the prices as far as the budget allows, and leaves the profits stale.
   *
   * @param mendTies whether prices that ties leave a hair off are worth mending
   */
  Outcome run(double scale, boolean mendTies) {
    double unit = Math.scalb(1.0, Math.max(-1000, Math.getExponent(scale) - Tuning.UNIT_BITS));
    Auction auction = new Auction(weights, solution, unit, control);
    long epsilon = (long) (scale / unit);
    Outcome outcome = phase(auction, epsilon);
    while (outcome == Outcome.OVER_BUDGET
        && !auction.overflowed()
        && epsilon < Long.MAX_VALUE / Tuning.WAR_FACTOR
        && raisingHelps(epsilon * unit)) {
      epsilon *= Tuning.WAR_FACTOR;
      outcome = phase(auction, epsilon);
    }
    while (outcome == Outcome.DONE && epsilon / Tuning.EPSILON_FACTOR >= Tuning.LAST_EPSILON) {
      auction.nextPhase(epsilon, epsilon / Tuning.EPSILON_FACTOR);
      epsilon /= Tuning.EPSILON_FACTOR;
      outcome = phase(auction, epsilon);
    }
    if (outcome != Outcome.SHORTAGE) {
      auction.close();
    }
    if (outcome == Outcome.OVER_BUDGET) {
      // The paths are long, not the steps too small, so the next auction gets more time.
      warPasses *= 2;
      return Outcome.DONE;
    }
    if (outcome == Outcome.DONE
        && mendTies
        && auction.closeCalls() > weights.rows() / Tuning.TIED_SHARE) {
      // Each of those rows would otherwise cost a search of a whole plateau.
      Mending.Tolerance rounding = new Mending.Tolerance(0, Slackness.ROUNDING / 2);
      Mending.run(
          weights, solution, Double.NEGATIVE_INFINITY, rounding, Tuning.MENDING_PASSES, control);
    }
    return outcome;
  }

  /** Rows that cannot all be matched would bid for ever, so a long phase first rules that out. */
  private Outcome phase(Auction auction, long epsilon) {
    Outcome outcome = auction.bid(epsilon, feasible ? warPasses : Tuning.TRUSTED_PASSES);
    if (outcome != Outcome.OVER_BUDGET || feasible) {
      feasible = true;
      return outcome;
    }
    Pairs largest = solution.pairs().copy();
    LargestMatching.extend(weights, largest, control);
    if (largest.size() < weights.rows()) {
      solution.pairs().set(largest);
      return Outcome.SHORTAGE;
    }
    feasible = true;
    return auction.bid(epsilon, warPasses);
  }

  /** An epsilon beyond the weights ends no war; it only drowns them in the prices. */
  private boolean raisingHelps(double epsilon) {
    double magnitude = weights.census(0, weights.rows()).magnitude();
    return epsilon < magnitude / Tuning.EPSILON_FACTOR;
  }
}
