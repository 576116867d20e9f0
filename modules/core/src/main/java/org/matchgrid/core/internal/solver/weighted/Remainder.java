package org.matchgrid.core.internal.solver.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.path.LeastPrices;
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
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Finishes the members' bidding on the coordinator. At nearly right prices only the pairs and a few
 * entries of little slack matter. These, and what it takes to make the matching largest, start the
 * core of a {@link Pricing}. It never outgrows a few entries a row.
 */
final class Remainder {
  /** The most entries a row, and how many of them the first selection takes besides the pairs. */
  private static final double MOST = 4.5;

  private static final double FIRST = 2.6;

  /** The most entries that one row adds to the first selection. */
  private static final int MOST_FROM_A_ROW = 12;

  /** The entries that a violated row offers. Late offers are few, and come from long rows. */
  private static final int QUOTA = 3;

  private static final int MOST_DOUBLINGS = 8;

  /** After so many rounds, with at most this share of the rows violated, mending takes over. */
  private static final int MOST_ROUNDS = 12;

  private static final double FEW = 0.002;

  private final Spread spread;
  private final Goal goal;
  private final Phases phases;
  private final Auctioneer auctioneer;
  private final Pricing pricing;

  /** The prices that the bids came to, and later those of the last round. */
  private final double[] known;

  private @Nullable Solution solution;
  private Outcome outcome = Outcome.NO_ROOM;
  private int rounds;

  Remainder(Spread spread, Goal goal, Phases phases) {
    this.spread = spread;
    this.goal = goal;
    this.phases = phases;
    auctioneer = phases.auctioneer;
    long room = Math.min(spread.coreLimit(), (long) (MOST * spread.rows()));
    pricing = new Pricing(spread, spread.columns(), room);
    known = Arrays.stream(auctioneer.prices()).map(phases.epsilons::rounded).toArray();
  }

  /** Returns whether the core limit has room for a remainder and for the vectors of its solver. */
  static boolean fits(Spread spread, long entries) {
    long vertices = (long) spread.rows() + spread.columns();
    long most = Math.min(entries, (long) (MOST * spread.rows()));
    return spread.coreLimit() >= Math.max(most, vertices);
  }

  /** Returns about what share of some entries a remainder takes. */
  static double share(Spread spread, long entries) {
    return (1 + FIRST) * spread.rows() / entries;
  }

  /** Solves. If it is not done, the auctioneer has pairs and prices to go on from. */
  void run() {
    if (spread.control().stopped()) {
      outcome = Outcome.OUT_OF_TIME;
      return;
    }
    if (!pricing.add(Selection.nearest(auctioneer, FIRST, MOST_FROM_A_ROW)) || !complete()) {
      return;
    }
    Solution near = auctioneer.solution(phases.proofCover(), () -> held(auctioneer.pairs()));
    solution = new Solution(near.pairs().copy(), near.profit(), near.price(), near.cover());
    outcome = pricing.run(solution, goal.optOut(), true, (optimum, core) -> violated(optimum));
  }

  /** Returns how the run ended. Over budget means that only a little mending is left. */
  Outcome outcome() {
    return outcome;
  }

  /** Returns the optimum, once {@link #run} is done. */
  Solution optimum() {
    return Objects.requireNonNull(solution);
  }

  /** Makes sure that the core holds a largest matching, and that the members have its cover. */
  private boolean complete() {
    if (goal.optional()) {
      return true;
    }
    double[] price = auctioneer.prices();
    Largest largest =
        CoverPricing.solve(
            spread, pricing, auctioneer.pairs().copy(), spread.sign(), j -> price[j], 1);
    Cover cover = largest.cover();
    if (cover != null && !cover.isSame(auctioneer.cover())) {
      auctioneer.adopt(largest.pairs());
      int[] mate = auctioneer.pairs().columnOfRow();
      double[] held = held(auctioneer.pairs());
      // The surplus rows have bid each other down, and now give up where the poorest stands.
      double least =
          IntStream.range(0, held.length)
              .filter(i -> !cover.row()[i] && mate[i] >= 0)
              .mapToDouble(i -> held[i] - price[mate[i]])
              .min()
              .orElse(auctioneer.optOut());
      auctioneer.load(cover, least, 1);
    }
    return cover != null;
  }

  private double[] held(Pairs pairs) {
    return Entries.held(Spread.local(pricing.core(), 1, spread.control()), pairs.columnOfRow());
  }

  private @Nullable List<Picked> violated(Solution optimum) {
    anchor(optimum);
    optimum.tighten(held(optimum.pairs()), goal.optOut());
    // At this weight of opting out, the members' prices are the solution's own to the last bit.
    auctioneer.optOut(goal.optional() ? goal.optOut() : 0);
    auctioneer.adopt(optimum.pairs());
    auctioneer.adopt(optimum.price(), optimum.cover());
    phases.save();
    auctioneer.refresh();
    int quota = QUOTA << Math.max(0, Math.min(rounds++ - 1, MOST_DOUBLINGS));
    List<Picked> more = Selection.violated(auctioneer, quota);
    long rows = more.stream().mapToLong(piece -> piece.rows().length).sum();
    return rounds > MOST_ROUNDS && rows > 0 && rows <= FEW * spread.rows() ? null : more;
  }

  /**
   * Searches raise whole regions of a core until they meet entries that it lacks, round after
   * round. So this takes the prices back as near to the known ones as the core's optimum allows.
   */
  private void anchor(Solution optimum) {
    RowBlock core = pricing.core();
    double[] price = optimum.price();
    boolean[] covered = optimum.cover().column();
    boolean spare = goal.optional() || optimum.pairs().size() < price.length;
    double[] floor = new double[price.length];
    Arrays.setAll(
        floor, j -> covered[j] ? price[j] : spare ? Math.min(known[j], price[j]) : known[j]);
    for (int i = 0; goal.optional() && i < core.rows(); i++) {
      int end = optimum.pairs().columnOfRow()[i] < 0 ? core.start()[i + 1] : 0;
      for (int e = core.start()[i]; e < end; e++) {
        floor[core.column()[e]] =
            Math.max(floor[core.column()[e]], core.value()[e] - goal.optOut());
      }
    }
    LeastPrices.raise(core, optimum.pairs(), price, floor);
    Arrays.setAll(price, j -> covered[j] ? price[j] : floor[j]);
    System.arraycopy(price, 0, known, 0, price.length);
  }
}
