package org.matchgrid.core.internal.solver.weighted;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.cardinality.GridLargestMatching;
import org.matchgrid.core.internal.kernel.replica.Auctioneer;
import org.matchgrid.core.internal.kernel.replica.Increment;
import org.matchgrid.core.internal.kernel.replica.Profile;
import org.matchgrid.core.internal.kernel.replica.ReplicaBidding;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The members' bidding for an exact solve, in phases of falling epsilon. It first hopes that the
 * smaller side can be matched in full, and looks for the cover of a largest matching only when bids
 * or searches get stuck. Any pairs and prices are a valid start, so they are nearly all that a
 * checkpoint holds.
 */
final class Phases {
  /** Weights above this are shrunk by a power of two, so that sums along any path stay finite. */
  private static final double HUGE = 0x1p900;

  private static final double SHRINK = 0x1p-124;

  /**
   * A phase ends when this share of the rows waits, and carries them into the next. Serving them
   * all would take four times the supersteps.
   */
  private static final double FEW = 0.002;

  /** A round for fewer rows than this is all waiting and no work. */
  private static final int FEW_ROWS = 256;

  /** It also ends after so many rounds, and if more than this share waits it was a price war. */
  private static final int MOST_ROUNDS = 30;

  private static final double MANY = 0.03;

  /** Epsilons that differ by a smaller factor give about the same prices. */
  private static final double NEAR = 1.5;

  final Auctioneer auctioneer;
  final Epsilons epsilons;

  /** What the weights have been multiplied by. */
  final double factor;

  private final Coordinator<RowBlock> coordinator;
  private final Spread spread;
  private final Goal goal;
  private boolean coverKnown;
  private double epsilon;

  /** Whether no phase has ended well yet, so that epsilon may still be too small. */
  private boolean opening = true;

  private record Saved(
      int[] columnOfRow,
      double[] price,
      Cover cover,
      boolean coverKnown,
      double optOut,
      double epsilon)
      implements Serializable {}

  /** Starts from pairs and prices, which it changes in place, under a cover that may be wrong. */
  Phases(
      Coordinator<RowBlock> coordinator,
      Spread spread,
      Goal goal,
      Pairs pairs,
      double[] price,
      Cover cover) {
    this.coordinator = coordinator;
    this.spread = spread;
    this.goal = goal;
    coverKnown = goal.optional();
    auctioneer = new Auctioneer(coordinator, pairs, price, false);
    Cover under = goal.optional() ? Cover.none(spread.rows(), spread.columns()) : cover;
    Profile profile = auctioneer.load(under, goal.optOut(), 1);
    factor = profile.magnitude() > HUGE ? SHRINK : 1;
    epsilons =
        new Epsilons(
            factor == 1 ? profile : auctioneer.load(under, factor * goal.optOut(), factor));
    auctioneer.optOut(goal.optional() ? factor * goal.optOut() : epsilons.surplusWeight());
    epsilon = epsilons.first();
  }

  /** Starts from the last checkpoint, or else from an earlier result, or else from nothing. */
  static Phases open(
      Coordinator<RowBlock> coordinator, Spread spread, Goal goal, @Nullable WarmStart start) {
    int columns = spread.columns();
    Saved saved = coordinator.restored(Saved.class).orElse(null);
    if (saved != null) {
      Phases phases =
          new Phases(
              coordinator,
              spread,
              goal,
              Pairs.of(saved.columnOfRow, columns),
              saved.price,
              saved.cover);
      phases.coverKnown |= saved.coverKnown && !phases.auctioneer.isShortlisted();
      if (!goal.optional()) {
        phases.auctioneer.optOut(saved.optOut);
      }
      phases.epsilon = saved.epsilon;
      return phases;
    }
    Phases phases = fresh(coordinator, spread, goal);
    if (start != null && start.hasDuals() && phases.factor == 1) {
      phases.warmUp(start);
    }
    return phases;
  }

  /** Starts from nothing. */
  static Phases fresh(Coordinator<RowBlock> coordinator, Spread spread, Goal goal) {
    Pairs none = Pairs.none(spread.rows(), spread.columns());
    Cover hoped = Cover.smallerSide(spread.rows(), spread.columns());
    return new Phases(coordinator, spread, goal, none, new double[spread.columns()], hoped);
  }

  private void warmUp(WarmStart start) {
    Solution earlier = Solution.open(spread.rows(), spread.columns());
    start.copyTo(earlier, Entries.held(spread, start.columnOfRow()));
    if (epsilons.couldNeed(Vectors.magnitude(earlier.price()), spread.rows())) {
      auctioneer.adopt(earlier.pairs());
      if (Arrays.stream(start.columnOfRow()).filter(j -> j >= 0).count() < earlier.cover().size()) {
        findCover();
      }
      auctioneer.adopt(earlier.price(), proofCover());
      epsilon = epsilons.forMending();
    }
  }

  double epsilon() {
    return epsilon;
  }

  /** Returns the cover that a proof names. Under a cost limit no vertex has to be matched. */
  Cover proofCover() {
    return goal.optional()
        ? Cover.smallerSide(spread.rows(), spread.columns())
        : auctioneer.cover();
  }

  /** Runs phases until one has had some epsilon. */
  void descendTo(double last) {
    while (!spread.control().stopped() && (opening || epsilon > last)) {
      epsilon = opening ? epsilon : epsilons.next(epsilon, last);
      run();
    }
  }

  /** Does the same, but spares a phase that would hardly change epsilon. */
  void descendNear(double last) {
    if (opening || epsilon > NEAR * last) {
      descendTo(last);
    }
  }

  /** Runs one phase, and returns the rounds that it took once every row had had a look. */
  int run() {
    if (auctioneer.isShortlisted() && !coverKnown) {
      findCover();
    }
    auctioneer.refresh();
    ReplicaBidding bidding = new ReplicaBidding(auctioneer);
    Increment rule = new Increment(epsilon, epsilons.largestRaise(epsilon));
    double few = Math.max(FEW * spread.rows(), Math.min(FEW_ROWS, MANY * spread.rows()));
    int rounds = 0;
    while (bidding.waiting() > few && rounds < MOST_ROUNDS && !spread.control().shouldStop()) {
      bidding.round(rule, true);
      rounds += bidding.isUnderWay() ? 1 : 0;
      save();
    }
    boolean war =
        opening && bidding.waiting() > MANY * spread.rows() && !spread.control().stopped();
    if (!war || coverKnown || !findCover()) {
      opening = war && epsilon < epsilons.coarsest();
      epsilon = opening ? epsilons.coarser(epsilon) : epsilon;
    }
    return rounds;
  }

  /**
   * Makes the pairs largest, and returns whether their cover is news; the bidding then starts
   * again. Grafting needs the memory that the members' weights take.
   */
  boolean findCover() {
    if (goal.optional()) {
      return false;
    }
    auctioneer.close();
    Largest largest =
        GridLargestMatching.byGrafting(
            coordinator,
            spread.columns(),
            goal.weighting().keepZeros(),
            auctioneer.pairs().columnOfRow());
    auctioneer.adopt(largest.pairs());
    auctioneer.keepPairs();
    Cover cover = Objects.requireNonNullElse(largest.cover(), auctioneer.cover());
    coverKnown = largest.cover() != null;
    boolean news = !cover.isSame(auctioneer.cover());
    if (news) {
      Arrays.fill(auctioneer.prices(), 0);
      epsilon = epsilons.first();
      opening = true;
    }
    auctioneer.load(cover, auctioneer.optOut(), factor);
    return news;
  }

  /** Offers a checkpoint. */
  void save() {
    coordinator.checkpoint(
        Saved.class,
        () ->
            new Saved(
                auctioneer.pairs().columnOfRow(),
                auctioneer.prices(),
                auctioneer.cover(),
                coverKnown,
                auctioneer.optOut(),
                epsilon));
  }
}
