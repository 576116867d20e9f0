package org.matchgrid.core.internal.solver.approximate;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.AuctionOptions;
import org.matchgrid.core.EpsilonSchedule;
import org.matchgrid.core.internal.kernel.replica.Auctioneer;
import org.matchgrid.core.internal.kernel.replica.Increment;
import org.matchgrid.core.internal.kernel.replica.ReplicaBidding;
import org.matchgrid.core.internal.kernel.replica.Search;
import org.matchgrid.core.internal.kernel.survey.Bounds;
import org.matchgrid.core.internal.kernel.survey.Estimate;
import org.matchgrid.core.internal.kernel.survey.Review;
import org.matchgrid.core.internal.kernel.survey.Survey;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The parallel auction of Sathe's thesis (algorithm 4.1), for a matrix of any shape and rank.
 *
 * <p>The thesis lets a row give up when its profit turns negative, which can cost pairs. Here a
 * largest matching comes first, and its cover says which vertices have to be matched. The rows bid
 * while that goes well, and a {@link Search} serves the last of them. The object itself is the
 * checkpoint.
 */
public final class ParallelAuction implements Serializable {
  private static final long serialVersionUID = 1;

  /** Bidding ends when this share of the rows waits, or after so many rounds of little effect. */
  private static final double FEW = 0.002;

  private static final int PATIENCE = 30;

  private final AuctionOptions options;
  private final boolean logarithmic;
  private final Epsilon epsilon;
  private final double optOut;

  /** The number of pairs in a largest matching, and how many of them may be missing. */
  private final int size;

  private final int spare;

  /** What the auctioneer works on. */
  private final Pairs pairs;

  private final double[] price;

  /** The solution when it was last assessed, and its weight. */
  private Solution finished;

  private double objective;
  private double bound = Double.POSITIVE_INFINITY;

  /** The gap as a multiple of the one that the tolerance allows. */
  private double excess;

  /** The epsilon at which scaling next completes the matching. */
  private double goal;

  private int assessments;
  private long rounds;
  private boolean outgrown;

  private ParallelAuction(
      WeightedRows weights,
      Survey survey,
      AuctionOptions options,
      boolean logarithmic,
      Solution first) {
    this.options = options;
    this.logarithmic = logarithmic;
    optOut = survey.lightest();
    pairs = first.pairs().copy();
    price = new double[weights.columns()];
    Arrays.setAll(price, j -> first.price()[j] - (first.cover().column()[j] ? optOut : 0));
    size = pairs.size();
    spare = size - (int) Math.ceil(options.matchedShare() * size);
    finished = first;
    Standing standing = assess(weights, first);
    double meanGap = standing.gap() / Math.max(size, 1);
    epsilon = new Epsilon(options, survey.range(), size, meanGap);
    epsilon.resolve(standing.magnitude());
    goal = options.tolerance() * (logarithmic ? 0.85 : Math.abs(objective) / Math.max(size, 1));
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
      Pairs start =
          warm == null
              ? Pairs.none(weights.rows(), weights.columns())
              : Review.surviving(weights, warm.columnOfRow());
      Largest largest = weights.extend(survey.claim(start));
      Pairs pairs = largest.pairs();
      Cover cover = largest.cover();
      if (cover == null) {
        double bound = Bounds.ofSizes(pairs.size(), weights.columns(), survey.rowHeaviest());
        return new Estimate(pairs, Vectors.sum(Review.held(weights, pairs.columnOfRow())), bound);
      }
      Solution first =
          new Solution(pairs, new double[weights.rows()], firstPrices(survey, cover, warm), cover);
      auction = new ParallelAuction(weights, survey, options, logarithmic, first);
    }
    String note = auction.excess > 1 ? auction.run(weights) : null;
    return new Estimate(
        auction.finished.pairs(), auction.objective, auction.bound, auction.finished, note);
  }

  /**
   * Without warm prices a column in the cover starts at the lightest weight, which keeps the war
   * among the surplus rows short. Prices that these weights could never need would drown them.
   */
  private static double[] firstPrices(Survey survey, Cover cover, @Nullable WarmStart warm) {
    double dearest = 2.0 * cover.row().length * (survey.range() + survey.magnitude());
    double[] price = new double[cover.column().length];
    if (warm != null
        && warm.hasDuals()
        && Arrays.stream(warm.columnDuals()).allMatch(dual -> Math.abs(dual) <= dearest)) {
      Arrays.setAll(
          price,
          j -> cover.column()[j] ? warm.columnDuals()[j] : Math.max(0, warm.columnDuals()[j]));
    } else {
      Arrays.setAll(price, j -> cover.column()[j] ? survey.lightest() : 0);
    }
    return price;
  }

  /** Runs phases to the end, and returns what the user should know of it, if anything. */
  private @Nullable String run(WeightedRows weights) {
    Auctioneer auctioneer = new Auctioneer(weights.coordinator(), pairs, price, true);
    auctioneer.load(finished.cover(), Double.NEGATIVE_INFINITY, 1);
    auctioneer.optOut(optOut);
    String note = phases(weights, auctioneer);
    auctioneer.close();
    return weights.control().stopped() ? null : note;
  }

  private @Nullable String phases(WeightedRows weights, Auctioneer auctioneer) {
    boolean scaling = options.schedule() == EpsilonSchedule.SCALING;
    while (!weights.control().stopped()) {
      bid(weights, auctioneer);
      // Under a limit on rounds any phase may be the last, and so must leave no row free.
      boolean last = !scaling || epsilon.value() <= goal || epsilon.isFinest();
      if (last || options.maxRounds() < Long.MAX_VALUE) {
        boolean whole = complete(weights, auctioneer);
        // Half a phase is worth less than the whole one before it.
        if (!weights.control().stopped() && (whole || assessments == 1)) {
          Solution now = auctioneer.solution(finished.cover(), () -> new double[weights.rows()]);
          epsilon.resolve(assess(weights, now.copy()).magnitude());
        }
        if (!whole) {
          return "The auction reached its limit on rounds." + missing();
        }
        if (excess <= 1 || !scaling) {
          break;
        }
        if (epsilon.isFinest()) {
          return "The values lie too far apart for the auction to prove its tolerance.";
        }
        // The gap follows epsilon closely, so the last phase aims a little below its mark.
        goal = epsilon.value() * Math.min(0.85 / excess, 0.5);
      }
      epsilon.lower(goal);
    }
    if (!missing().isEmpty()) {
      return "The auction reached its share of pairs." + missing();
    }
    return outgrown ? "Epsilon was too small to end a price war, and was raised." : null;
  }

  private String missing() {
    return finished.pairs().size() < size ? " A largest matching has " + size + " pairs." : "";
  }

  private void bid(WeightedRows weights, Auctioneer auctioneer) {
    ReplicaBidding bidding = new ReplicaBidding(auctioneer);
    boolean steady =
        options.schedule() == EpsilonSchedule.SCALING
            || options.schedule() == EpsilonSchedule.FIXED;
    boolean answers = (steady || weights.whole() == null) && options.maxRounds() == Long.MAX_VALUE;
    int mark = bidding.waiting();
    for (int idle = 0;
        idle < PATIENCE
            && bidding.waiting() > FEW * size
            && (!bidding.isUnderWay() || !hasEnough(auctioneer))
            && mayGoOn(weights);
        idle++) {
      bidding.round(new Increment(epsilon.value(), 2 * epsilon.range()), answers);
      epsilon.afterRound(bidding.waiting());
      if (bidding.waiting() <= mark / 2 || !bidding.isUnderWay()) {
        mark = bidding.waiting();
        idle = 0;
      }
    }
  }

  /** Returns false if a limit on time or rounds keeps it from serving the last rows. */
  private boolean complete(WeightedRows weights, Auctioneer auctioneer) {
    boolean scaling = options.schedule() == EpsilonSchedule.SCALING;
    Search search = new Search(auctioneer, epsilon.value(), (scaling ? 0 : 0.03) * epsilon.range());
    Outcome outcome = search.complete(() -> !hasEnough(auctioneer) && mayGoOn(weights));
    outgrown |= !scaling && search.epsilon() > epsilon.value();
    return outcome == Outcome.DONE || hasEnough(auctioneer);
  }

  private boolean hasEnough(Auctioneer auctioneer) {
    return spare > 0 && size - auctioneer.size() <= spare;
  }

  /** Counts a round, unless a limit forbids it. */
  private boolean mayGoOn(WeightedRows weights) {
    weights.coordinator().checkpoint(ParallelAuction.class, () -> this);
    return !weights.control().shouldStop() && rounds++ < options.maxRounds();
  }

  private Standing assess(WeightedRows weights, Solution solution) {
    Standing standing = Standing.of(weights, solution);
    finished = solution;
    objective = standing.objective();
    bound = Math.min(bound, standing.bound());
    assessments++;
    double gap = spare > 0 ? standing.slack() : bound - objective;
    // Every pair of a product is held to the tolerance, as the scaling is only as good as the
    // worst.
    excess =
        logarithmic
            ? Math.max(standing.worstSlack(), gap / Math.max(size, 1)) / options.tolerance()
            : gap <= 0 ? 0 : gap / (options.tolerance() * Math.abs(objective));
    return standing;
  }
}
