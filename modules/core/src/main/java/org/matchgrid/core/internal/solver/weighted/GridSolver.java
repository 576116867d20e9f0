package org.matchgrid.core.internal.solver.weighted;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.cardinality.GridLargestMatching;
import org.matchgrid.core.internal.kernel.replica.Auctioneer;
import org.matchgrid.core.internal.kernel.replica.Increment;
import org.matchgrid.core.internal.kernel.replica.Mender;
import org.matchgrid.core.internal.kernel.replica.Profile;
import org.matchgrid.core.internal.kernel.replica.ReplicaBidding;
import org.matchgrid.core.internal.kernel.replica.Search;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.proof.Gap;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The exact optimum of a sparse matrix in blocks, for magnitudes and costs alike. The members bid
 * until the prices are nearly right. Where the coordinator has room, it finishes on a {@link
 * Remainder}. Otherwise the members {@link Search} for the last pairs and a {@link Mender} makes
 * them exact, with nothing gathered.
 *
 * <p>It first hopes that the smaller side can be matched in full, and looks for the cover of a
 * largest matching only when bids or searches get stuck. Any pairs and prices are a valid start, so
 * they are all that a checkpoint needs.
 */
public final class GridSolver {
  static double prop(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  /** Weights above this are shrunk by a power of two, so that sums along any path stay finite. */
  private static final double HUGE = 0x1p900;

  private static final double SHRINK = 0x1p-124;

  /** A phase ends when this share of the rows waits; the rest are carried into the next. */
  private static final double FEW = prop("few", 0.002);

  /** It also ends after so many supersteps, and if more than this share waits it was a war. */
  private static final int PHASE_STEPS = (int) prop("steps", 30);

  private static final double MANY = prop("many", 0.02);

  /** The supersteps of the first mending. Each later one has a finer epsilon and twice as many. */
  private static final int MENDING_STEPS = (int) prop("msteps", 1000);

  private final Coordinator<RowBlock> coordinator;
  private final Spread spread;
  private final Goal goal;
  private final Control control;
  private final Auctioneer auctioneer;
  private final Steps steps;
  private final double factor;
  private boolean coverKnown;
  private double epsilon;

  /** Whether no phase has ended well yet, so that epsilon may still be too small. */
  private boolean opening = true;

  private record Saved(
      int[] columnOfRow, double[] price, @Nullable Cover cover, double optOut, double epsilon)
      implements Serializable {}

  private GridSolver(
      Coordinator<RowBlock> coordinator,
      Spread spread,
      Goal goal,
      Pairs pairs,
      double[] price,
      Cover cover) {
    this.coordinator = coordinator;
    this.spread = spread;
    this.goal = goal;
    control = spread.control();
    coverKnown = goal.optional();
    auctioneer = new Auctioneer(coordinator, pairs, price, false);
    Cover under = goal.optional() ? Cover.none(spread.rows(), spread.columns()) : cover;
    Profile profile = auctioneer.load(under, goal.optOut(), 1);
    factor = profile.magnitude() > HUGE ? SHRINK : 1;
    steps =
        new Steps(factor == 1 ? profile : auctioneer.load(under, factor * goal.optOut(), factor));
    auctioneer.optOut(goal.optional() ? factor * goal.optOut() : steps.surplusWeight());
    epsilon = steps.first();
  }

  /**
   * Returns the checked optimum, or else the best so far.
   *
   * @param spread the blocks, which have been given the goal's weighting
   * @param entries the number of entries that can be matched
   */
  public static MatchResult solve(
      Coordinator<RowBlock> coordinator,
      Spread spread,
      long entries,
      Goal goal,
      @Nullable WarmStart start) {
    Attempt attempt = open(coordinator, spread, goal, start).run(entries);
    MatchResult result = Conclusion.of(spread, goal, entries, attempt.solution, attempt.outcome);
    if (result.optimal()
        || attempt.outcome != Outcome.DONE
        || spread.control().stopped()
        || entries <= spread.room()) {
      return result;
    }
    // Bids may have left the prices too large to carry small differences; the least ones may do.
    Cover cover = attempt.solution.cover();
    attempt =
        new GridSolver(
                coordinator,
                spread,
                goal,
                result.pairs().copy(),
                new double[spread.columns()],
                cover)
            .mendAfresh();
    MatchResult again = Conclusion.of(spread, goal, entries, attempt.solution, attempt.outcome);
    return again.gap() < result.gap() ? again : result;
  }

  private record Attempt(Solution solution, Outcome outcome) {}

  private static GridSolver open(
      Coordinator<RowBlock> coordinator, Spread spread, Goal goal, @Nullable WarmStart start) {
    Cover hoped = Cover.smallerSide(spread.rows(), spread.columns());
    Saved saved = coordinator.restored(Saved.class).orElse(null);
    if (saved == null) {
      Pairs none = Pairs.none(spread.rows(), spread.columns());
      GridSolver solver =
          new GridSolver(coordinator, spread, goal, none, new double[spread.columns()], hoped);
      if (start != null && start.hasDuals() && solver.factor == 1) {
        solver.warmUp(start);
      }
      return solver;
    }
    Pairs pairs = Pairs.of(saved.columnOfRow, spread.columns());
    GridSolver solver =
        new GridSolver(
            coordinator,
            spread,
            goal,
            pairs,
            saved.price,
            saved.cover == null ? hoped : saved.cover);
    solver.coverKnown = saved.cover != null;
    solver.auctioneer.optOut(saved.optOut);
    solver.epsilon = saved.epsilon;
    return solver;
  }

  private void warmUp(WarmStart start) {
    Solution earlier = Solution.open(spread.rows(), spread.columns());
    start.copyTo(earlier, Entries.held(spread, start.columnOfRow()));
    if (!steps.couldNeed(Vectors.magnitude(earlier.price()), spread.rows())) {
      return;
    }
    auctioneer.adopt(earlier.pairs());
    long before = Arrays.stream(start.columnOfRow()).filter(j -> j >= 0).count();
    if (before < Math.min(spread.rows(), spread.columns())) {
      findCover();
    }
    auctioneer.adopt(earlier.price(), proofCover());
    epsilon = steps.forRemainder();
  }

  private Attempt run(long entries) {
    boolean room = factor == 1 && Remainder.fits(spread, entries);
    Outcome outcome = Outcome.OVER_BUDGET;
    if (steps.areAllEqual() && !goal.optional()) {
      findCover();
      outcome = Outcome.DONE;
    } else if (phase() <= 2 && auctioneer.size() == spread.rows()) {
      // Hardly two rows wanted one column, so there may be nothing left to do.
      outcome = finishOnMembers(2);
      outcome = outcome == Outcome.SHORTAGE ? Outcome.OVER_BUDGET : outcome;
    }
    if (outcome == Outcome.OVER_BUDGET && room) {
      descend(steps.forRemainder());
      Solution optimum =
          control.stopped() ? null : Remainder.solve(spread, goal, auctioneer, this::save);
      if (optimum != null) {
        auctioneer.close();
        return new Attempt(optimum, Outcome.DONE);
      }
    }
    double last = steps.forMending();
    for (long budget = MENDING_STEPS;
        outcome == Outcome.OVER_BUDGET && !control.stopped();
        budget *= 2) {
      descend(last);
      outcome = finishOnMembers(budget);
      if (outcome == Outcome.SHORTAGE) {
        // With the right cover only an overflow can hide a path, and the gap will say so.
        outcome = findCover() ? Outcome.OVER_BUDGET : Outcome.DONE;
      } else {
        last = steps.finer(last);
      }
    }
    if (control.stopped()) {
      control.overtime(this::findCover);
    }
    return close(control.stopped() ? Outcome.OUT_OF_TIME : outcome);
  }

  private Attempt mendAfresh() {
    return close(new Mender(auctioneer, terms()).run(MENDING_STEPS, () -> {}));
  }

  private Attempt close(Outcome outcome) {
    auctioneer.close();
    int[] columnOfRow = auctioneer.pairs().columnOfRow();
    Solution solution =
        auctioneer.solution(
            proofCover(), () -> Vectors.times(Entries.held(spread, columnOfRow), factor));
    for (double[] duals :
        factor == 1 ? List.<double[]>of() : List.of(solution.profit(), solution.price())) {
      Arrays.setAll(duals, k -> Math.min(duals[k] / factor, Double.MAX_VALUE));
    }
    return new Attempt(solution, outcome);
  }

  private Cover proofCover() {
    return goal.optional()
        ? Cover.smallerSide(spread.rows(), spread.columns())
        : auctioneer.cover();
  }

  /** Runs phases until one has had some epsilon. */
  private void descend(double last) {
    while (!control.stopped() && (opening || epsilon > last)) {
      epsilon = opening ? epsilon : steps.next(epsilon, last);
      phase();
    }
  }

  /** Lets the rows bid with one epsilon, and returns the number of supersteps. */
  private int phase() {
    ReplicaBidding bidding = new ReplicaBidding(auctioneer);
    Increment rule =
        new Increment(epsilon, prop("extra", 0) * epsilon, steps.largestRaise(epsilon));
    int rounds = 0;
    while (bidding.waiting() > FEW * spread.rows()
        && rounds < PHASE_STEPS
        && !control.shouldStop()) {
      bidding.round(rule, true);
      rounds += bidding.isUnderWay() ? 1 : 0;
      save();
    }
    boolean war = opening && bidding.waiting() > MANY * spread.rows();
    if (!war || coverKnown || !findCover()) {
      opening = war && epsilon < steps.coarsest();
      epsilon = opening ? steps.coarser(epsilon) : epsilon;
    }
    return rounds;
  }

  /** Makes the pairs largest. If their cover is not the hoped one, the bidding starts again. */
  private boolean findCover() {
    if (goal.optional()) {
      return false;
    }
    Largest largest =
        GridLargestMatching.byGrafting(
            coordinator,
            spread.columns(),
            goal.weighting().keepZeros(),
            auctioneer.pairs().columnOfRow());
    Cover cover = largest.cover();
    coverKnown = cover != null;
    boolean other = cover != null && !cover.isSame(auctioneer.cover());
    auctioneer.adopt(largest.pairs());
    if (cover != null && other) {
      Arrays.fill(auctioneer.prices(), 0);
      auctioneer.load(cover, auctioneer.optOut(), factor);
      epsilon = steps.first();
      opening = true;
    }
    return other;
  }

  private Outcome finishOnMembers(long budget) {
    Outcome outcome = new Search(auctioneer, epsilon, steps.coarsest()).complete(this::save);
    if (outcome != Outcome.DONE) {
      return outcome;
    }
    if (steps.profile().whole()) {
      // Whole prices take the bids' last steps away, and no sum of them rounds.
      for (int j = 0; j < spread.columns(); j++) {
        auctioneer.set(j, Math.floor(auctioneer.prices()[j] + 0.381966));
      }
    }
    return new Mender(auctioneer, terms()).run(budget, this::save);
  }

  /** Leaves each row a quarter of what the proof allows it. */
  private Mender.Terms terms() {
    double share = Gap.allowance(1) / 4;
    double most = steps.profile().whole() ? 0.5 : Double.POSITIVE_INFINITY;
    return new Mender.Terms(goal.weighting().logarithmic() ? share : 0, share, most, 0, true);
  }

  private boolean save() {
    coordinator.checkpoint(
        Saved.class,
        () ->
            new Saved(
                auctioneer.pairs().columnOfRow(),
                auctioneer.prices(),
                coverKnown || !auctioneer.cover().isSmallerSide() ? auctioneer.cover() : null,
                auctioneer.optOut(),
                epsilon));
    return true;
  }
}
