package org.matchgrid.core.internal.solver.weighted;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.replica.Auctioneer;
import org.matchgrid.core.internal.kernel.replica.Selection;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;

/**
 * Finishes the members' bidding on the coordinator. At nearly right prices only the pairs and a few
 * entries of little slack matter. These, and what it takes to make the matching largest, start the
 * core of a {@link Pricing}.
 */
final class Remainder {
  /** The entries besides its own that a row gives at first, on average and at most. */
  private static final double OTHERS = GridSolver.prop("others", 1.5);

  private static final int MOST_OTHERS = (int) GridSolver.prop("most", 8);

  /** The entries that a violated row offers. Late offers are few, and come from long rows. */
  private static final int QUOTA = (int) GridSolver.prop("rq", 2);

  private static final int MOST_DOUBLINGS = 8;

  /** The entries a row that are worth starting with. */
  private static final int ROOM = 5;

  private final Spread spread;
  private final Goal goal;
  private final Auctioneer auctioneer;
  private final Runnable save;
  private final Pricing pricing;
  private int rounds;

  private Remainder(Spread spread, Goal goal, Auctioneer auctioneer, Runnable save) {
    this.spread = spread;
    this.goal = goal;
    this.auctioneer = auctioneer;
    this.save = save;
    pricing = new Pricing(spread, spread.columns());
  }

  /** Returns whether the core limit has room for a remainder and for the vectors of its solver. */
  static boolean fits(Spread spread, long entries) {
    long vertices = (long) spread.rows() + spread.columns();
    return spread.coreLimit() >= Math.max(Math.min(entries, (long) ROOM * spread.rows()), vertices);
  }

  /**
   * Returns the optimum, which the auctioneer then has too. If room or time runs out it returns
   * null, and the auctioneer has pairs and prices to go on from.
   */
  static @Nullable Solution solve(Spread spread, Goal goal, Auctioneer auctioneer, Runnable save) {
    return new Remainder(spread, goal, auctioneer, save).run();
  }

  private @Nullable Solution run() {
    if (!pricing.add(Selection.nearest(auctioneer, OTHERS, MOST_OTHERS)) || !complete()) {
      return null;
    }
    Cover cover =
        goal.optional() ? Cover.smallerSide(spread.rows(), spread.columns()) : auctioneer.cover();
    Solution near = auctioneer.solution(cover, () -> held(auctioneer.pairs()));
    Solution solution = new Solution(near.pairs().copy(), near.profit(), near.price(), cover);
    Outcome outcome =
        pricing.run(solution, goal.optOut(), true, (optimum, core) -> violated(optimum));
    return outcome == Outcome.DONE ? solution : null;
  }

  /** Makes sure that the core holds a largest matching, and that the auctioneer has its cover. */
  private boolean complete() {
    if (goal.optional()) {
      return true;
    }
    double[] price = auctioneer.prices();
    int first = pricing.core().entries();
    Largest largest =
        CoverPricing.solve(
            spread, pricing, auctioneer.pairs().copy(), spread.sign(), j -> price[j], 1);
    Cover cover = largest.cover();
    if (cover != null && !cover.isSame(auctioneer.cover())) {
      auctioneer.adopt(largest.pairs());
      double[] held = held(auctioneer.pairs());
      // The surplus rows have bid each other down, and now give up where the poorest stands.
      double least =
          IntStream.range(0, held.length)
              .filter(i -> !cover.row()[i] && auctioneer.pairs().columnOfRow()[i] >= 0)
              .mapToDouble(i -> held[i] - price[auctioneer.pairs().columnOfRow()[i]])
              .min()
              .orElse(auctioneer.optOut());
      auctioneer.load(cover, least, 1);
    }
    return cover != null;
  }

  private double[] held(Pairs pairs) {
    return Entries.held(Spread.local(pricing.core(), 1, spread.control()), pairs.columnOfRow());
  }

  private List<Picked> violated(Solution optimum) {
    optimum.tighten(held(optimum.pairs()), goal.optOut());
    // At this weight of opting out, the auctioneer's prices are the solution's own to the last bit.
    auctioneer.optOut(goal.optional() ? goal.optOut() : 0);
    auctioneer.adopt(optimum.pairs());
    auctioneer.adopt(optimum.price(), optimum.cover());
    save.run();
    long room = (spread.coreLimit() - pricing.core().entries()) / Math.max(1, spread.rows());
    int wanted = QUOTA << Math.max(0, Math.min(rounds++ - 1, MOST_DOUBLINGS));
    // One offer a row is no more than a replicated vector, so there is always room to ask.
    return Selection.violated(auctioneer, (int) Math.max(1, Math.min(wanted, room)));
  }
}
