package org.matchgrid.core.internal.solver.weighted;

import org.matchgrid.core.internal.kernel.Tuning;
import org.matchgrid.core.internal.kernel.bid.Auction;
import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.kernel.path.Slackness;
import org.matchgrid.core.internal.kernel.path.WholePrices;
import org.matchgrid.core.internal.kernel.survey.Zones;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.proof.Mending;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Runs the phases of an {@link Auction}. Epsilon starts well under the length of recent paths and
 * doubles whenever the first phase stalls, so it finds the scale on which rows compete. Then it
 * falls from phase to phase.
 */
final class EpsilonScaling {
  private final RowBlock weights;
  private final boolean whole;
  private final Solution solution;
  private final Zones zones;
  private final Control control;
  private boolean feasible;
  private double warPasses = Tuning.WAR_PASSES;
  private long keptEntries = Tuning.KEPT_ENTRIES;

  /** The weight of one of the auction's units, a power of two. */
  private double unit;

  private long epsilon;
  private boolean tookHugeSlack;

  EpsilonScaling(
      RowBlock weights,
      boolean whole,
      Solution solution,
      Zones zones,
      boolean feasible,
      Control control) {
    this.zones = zones;
    this.weights = weights;
    this.whole = whole;
    this.solution = solution;
    this.feasible = feasible;
    this.control = control;
  }

  /** Moves the prices as far as the budget allows, and leaves the profits stale. */
  Outcome run(double pathLength) {
    unit = Math.scalb(1.0, Math.max(-1000, Math.getExponent(pathLength) - Tuning.UNIT_BITS));
    epsilon = Math.max(Tuning.LAST_EPSILON, (long) (Tuning.FIRST_EPSILON * pathLength / unit));
    Auction auction;
    Outcome outcome;
    while (true) {
      double reach = Slackness.reach(weights, solution, keptEntries);
      keptEntries *= 2;
      auction = new Auction(weights, solution, zones, unit, reach, control);
      outcome = firstPhase(auction, reach);
      if (outcome != Outcome.OVER_BUDGET || reach == Double.POSITIVE_INFINITY) {
        break;
      }
      // Prices have moved too far for the entries that were kept.
      auction.close();
      Slackness.release(weights, solution, 0, control);
    }
    boolean cut = false;
    while (outcome == Outcome.DONE && epsilon / Tuning.EPSILON_FACTOR >= Tuning.LAST_EPSILON) {
      cut =
          whole
              && epsilon * unit < Tuning.WHOLE_EPSILON
              && WholePrices.canBeCut(auction.prices(), epsilon * unit);
      if (cut) {
        break;
      }
      auction.nextPhase(epsilon, epsilon / Tuning.EPSILON_FACTOR);
      epsilon /= Tuning.EPSILON_FACTOR;
      outcome = auction.bid(epsilon, warPasses);
    }
    if (outcome != Outcome.SHORTAGE) {
      tookHugeSlack = auction.holdsCappedEntry() || auction.overflowed();
      auction.close();
      if (tookHugeSlack && outcome != Outcome.OUT_OF_TIME && !isFeasible()) {
        return Outcome.SHORTAGE;
      }
    }
    if (outcome == Outcome.OVER_BUDGET) {
      // The paths are long, not the steps too small, so the next auction gets more time.
      warPasses *= 2;
      return Outcome.DONE;
    }
    if (outcome == Outcome.DONE
        && !cut
        && auction.closeCalls() > weights.rows() / Tuning.TIED_SHARE) {
      // Each of those rows would otherwise cost a search of a whole plateau.
      Mending.Tolerance rounding = new Mending.Tolerance(0, Slackness.ROUNDING / 2);
      Mending.run(
          weights, solution, Double.NEGATIVE_INFINITY, rounding, Tuning.MENDING_PASSES, control);
    }
    return outcome;
  }

  /** Returns whether the last run needed entries whose slack was too large for its words. */
  boolean tookHugeSlack() {
    return tookHugeSlack;
  }

  private boolean isUnderSomeWeight(double size) {
    double[] weight = weights.value();
    for (int e = 0, end = weights.entries(); e < end; e++) {
      if (size < Math.abs(weight[e])) {
        return true;
      }
    }
    return false;
  }

  private Outcome firstPhase(Auction auction, double reach) {
    double stuckPasses = 0;
    for (double passes = 0; passes < warPasses; passes += Tuning.STALL_PASSES) {
      int before = auction.free();
      Outcome outcome = auction.bid(epsilon, Tuning.STALL_PASSES);
      if (outcome != Outcome.OVER_BUDGET || auction.overflowed()) {
        feasible |= outcome == Outcome.DONE;
        return outcome;
      }
      boolean stuck = 32L * auction.free() > 31L * before;
      stuckPasses += stuck ? Tuning.STALL_PASSES : 0;
      if (passes + 3 * stuckPasses >= Tuning.TRUSTED_PASSES && !isFeasible()) {
        return Outcome.SHORTAGE;
      }
      if (2 * auction.free() > before || before == 0) {
        if (Tuning.REACH * epsilon * unit > reach) {
          return Outcome.OVER_BUDGET;
        }
        // An epsilon beyond the weights ends no war; it only drowns them in the prices.
        if (isUnderSomeWeight(epsilon * unit) && epsilon < Long.MAX_VALUE / 16) {
          epsilon *= stuck ? 4 : 2;
        }
      }
    }
    return Outcome.OVER_BUDGET;
  }

  /** Rows that cannot all be matched would bid for ever. If so, it leaves a largest matching. */
  private boolean isFeasible() {
    if (!feasible) {
      Pairs largest = solution.pairs().copy();
      LargestMatching.extend(weights, largest, control);
      feasible = largest.size() == weights.rows();
      if (!feasible) {
        solution.pairs().set(largest);
      }
    }
    return feasible;
  }
}
