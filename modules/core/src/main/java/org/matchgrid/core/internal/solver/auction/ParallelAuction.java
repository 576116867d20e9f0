package org.matchgrid.core.internal.solver.auction;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.AuctionOptions;
import org.matchgrid.core.EpsilonSchedule;
import org.matchgrid.core.internal.kernel.round.Bidding;
import org.matchgrid.core.internal.kernel.round.Bounds;
import org.matchgrid.core.internal.kernel.round.Estimate;
import org.matchgrid.core.internal.kernel.round.Increment;
import org.matchgrid.core.internal.kernel.round.Review;
import org.matchgrid.core.internal.kernel.round.Survey;
import org.matchgrid.core.internal.kernel.round.WeightedRows;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The parallel auction of Sathe's thesis (algorithm 4.1), for a matrix of any shape and rank.
 *
 * <p>The thesis lets a row give up when its profit turns negative, which can cost pairs. Here a
 * largest matching comes first, and its cover says which vertices have to be matched. A phase lets
 * the rows bid until none is left, and then the columns that stay free at too high a price. Both
 * end, because the cover can be matched. The object itself is the checkpoint.
 */
public final class ParallelAuction implements Serializable {
  private static final long serialVersionUID = 1;

  /** The bids for each pair after which the first phase of scaling takes a coarser epsilon. */
  private static final int PATIENCE = 20;

  /** The searches in a row that may place nobody before a one-phase schedule's epsilon grows. */
  private static final int MOST_VAIN_SEARCHES = 8;

  private final AuctionOptions options;
  private final boolean logarithmic;
  private final Solution solution;
  private final Epsilon epsilon;

  /** The number of pairs in a largest matching, and how many of them may be missing. */
  private final int size;

  private final int spare;

  /** The solution as the last phase left it, and its weight. */
  private Solution finished;

  private double objective;
  private double bound;

  /** The gap as a multiple of the one that the tolerance allows. */
  private double excess;

  private int phases;
  private long rounds;
  private long bids;
  private int vainSearches;
  private boolean outgrown;

  private ParallelAuction(
      AuctionOptions options,
      boolean logarithmic,
      Solution solution,
      double range,
      Standing first) {
    this.options = options;
    this.logarithmic = logarithmic;
    this.solution = solution;
    size = solution.pairs().size();
    spare = size - (int) Math.ceil(options.matchedShare() * size);
    epsilon = new Epsilon(options, range, size, first.gap() / Math.max(size, 1));
    finished = solution.copy();
    objective = first.objective();
    bound = first.bound();
    excess = excess(first);
    prepare(first);
  }

  /**
   * Runs an auction. The estimate has a solution unless the time ran out before the first bid.
   *
   * @param logarithmic whether the weights are logarithms, for which the tolerance is absolute
   */
  public static Estimate solve(
      WeightedRows weights,
      Survey survey,
      AuctionOptions options,
      boolean logarithmic,
      @Nullable WarmStart warm) {
    ParallelAuction auction = weights.coordinator().restored(ParallelAuction.class).orElse(null);
    if (auction == null) {
      Opening opening = new Opening(weights, survey, warm);
      Largest largest = weights.extend(opening.pairs());
      Pairs pairs = largest.pairs();
      Cover cover = largest.cover();
      if (cover == null) {
        double bound = Bounds.ofSizes(pairs.size(), weights.columns(), survey.rowHeaviest());
        return new Estimate(pairs, Vectors.sum(Review.held(weights, pairs.columnOfRow())), bound);
      }
      Solution solution = opening.solution(pairs, cover);
      auction =
          new ParallelAuction(
              options, logarithmic, solution, survey.range(), Standing.of(weights, solution));
    }
    String note = auction.run(weights);
    return new Estimate(
        auction.finished.pairs(), auction.objective, auction.bound, auction.finished, note);
  }

  /** Runs phases to the end, and returns what the user should know of it, if anything. */
  private @Nullable String run(WeightedRows weights) {
    Bidding bidding = Bidding.of(weights, solution);
    while (excess > 1) {
      boolean whole = phase(weights, bidding);
      if (weights.control().stopped()) {
        return null;
      }
      if (!whole) {
        // Half a phase is worth less than the whole one before it.
        if (phases == 0) {
          assess(weights);
        }
        return "The auction reached its limit on rounds." + missing();
      }
      Standing standing = assess(weights);
      if (excess > 1 && options.schedule() == EpsilonSchedule.SCALING) {
        if (!epsilon.refine(1 / excess)) {
          return "The values lie too far apart for the auction to prove its tolerance.";
        }
        prepare(standing);
      } else {
        break;
      }
    }
    if (!missing().isEmpty()) {
      return "The auction reached its share of pairs." + missing();
    }
    return outgrown ? "Epsilon was too small to end a price war, and was raised." : null;
  }

  private String missing() {
    return finished.pairs().size() < size ? " A largest matching has " + size + " pairs." : "";
  }

  private void prepare(Standing standing) {
    epsilon.resolve(standing.magnitude());
    standing.releaseUnhappy(solution, epsilon.value());
  }

  /** Returns false if a limit on time or rounds cuts the phase short. */
  private boolean phase(WeightedRows weights, Bidding bidding) {
    bidding.open();
    if (!bid(weights, bidding)) {
      return false;
    }
    bidding.reverse();
    return bid(weights, bidding);
  }

  private boolean bid(WeightedRows weights, Bidding bidding) {
    while (bidding.waiting() > 0 && (spare == 0 || size - bidding.pairs() > spare)) {
      if (weights.control().shouldStop() || rounds >= options.maxRounds()) {
        return false;
      }
      rounds++;
      bids += bidding.waiting();
      if (bidding.isStalled()) {
        search(bidding);
      } else {
        bidding.round(new Increment(epsilon.value(), epsilon.range()));
      }
      epsilon.afterRound(bidding.waiting());
      if (phases == 0 && bids > (long) PATIENCE * size) {
        epsilon.coarsen();
        bids = 0;
      }
      weights.control().progress("bidding", bidding.pairs(), size);
      weights.coordinator().checkpoint(ParallelAuction.class, () -> this);
    }
    return true;
  }

  /** A search reaches only so many steps of epsilon, so too small a one would never get there. */
  private void search(Bidding bidding) {
    vainSearches = bidding.search(epsilon.value()) > 0 ? 0 : vainSearches + 1;
    if (vainSearches >= MOST_VAIN_SEARCHES && options.schedule() != EpsilonSchedule.SCALING) {
      epsilon.outgrow();
      outgrown = true;
    }
  }

  private Standing assess(WeightedRows weights) {
    Standing standing = Standing.of(weights, solution);
    finished = solution.copy();
    objective = standing.objective();
    bound = Math.min(bound, standing.bound());
    excess = excess(standing);
    phases++;
    return standing;
  }

  private double excess(Standing standing) {
    double gap = spare > 0 ? standing.slack() : bound - standing.objective();
    if (logarithmic) {
      // Every pair is held to the tolerance, as the scaling is only as good as the worst.
      return Math.max(standing.worstSlack(), gap / Math.max(size, 1)) / options.tolerance();
    }
    return gap <= 0 ? 0 : gap / (options.tolerance() * Math.abs(standing.objective()));
  }
}
