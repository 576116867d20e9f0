package org.matchgrid.core.internal.solver.weighted;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.bid.Book;
import org.matchgrid.core.internal.kernel.bid.ShortlistAuction;
import org.matchgrid.core.internal.kernel.bid.ShortlistPricer;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.Picked;

/**
 * Assigns every row of a table, in this process or on a grid, holding a few entries a row and never
 * the table. The table must have no NaN, and unless rows may opt out it must have an assignment of
 * all rows.
 *
 * <p>Each row keeps a shortlist of its best columns. An auction with shrinking epsilon bids from
 * the lists, and rescans a row only when its list is spent. It stops at the goal's tolerance, or
 * hands its lists to a {@link Pricing} as the first core. Where the core limit leaves no room for
 * lists, rows send single bids, and the auction runs to a small gap without a proof.
 */
public final class DenseSolver {
  /** The share of the objective at which an auction ends that cannot be finished exactly. */
  private static final double PURE_GAP = 1e-6;

  /** A best column and the runner-up: what a bid is made of. */
  private static final int BID_WIDTH = 2;

  private static final int PHASES_BETWEEN_FINISHES = 3;

  /** An early finish gives up if, after so many rounds, one row in so many is still violated. */
  private static final int HURRIED_ROUNDS = 3;

  private static final int HURRIED_SHARE = 16;

  /** The prices of the last checkpoint. */
  private record Saved(double[] prices) implements Serializable {}

  private final Spread spread;
  private final Goal goal;
  private final Census cells;
  private final Book book;
  private final boolean listsFit;
  private Solution solution;

  /** Prepares a solve from any finite prices; good ones are quick. */
  public DenseSolver(Spread spread, Goal goal, Census cells, double @Nullable [] prices) {
    this.spread = spread;
    this.goal = goal;
    this.cells = cells;
    int depth = spread.shape().depth();
    // The dearer a scan is, the longer the list that it pays to keep.
    int wanted = depth >= 48 ? 64 : depth >= 2 || spread.grid() != null ? 32 : 16;
    long room = spread.coreLimit() / Math.max(1, spread.rows()) / 2;
    int width = (int) Math.max(BID_WIDTH, Math.min(wanted, room));
    listsFit = width > BID_WIDTH;
    spread.gathered(listsFit ? (long) spread.rows() * width : 0);
    Optional<Saved> saved =
        Optional.ofNullable(spread.grid()).flatMap(g -> g.restored(Saved.class));
    book = new Book(spread, goal, cells, width, saved.map(Saved::prices).orElse(prices));
    solution = book.solution();
  }

  /** Returns the checked result. */
  public MatchResult solve() {
    Outcome outcome = search();
    if (outcome == Outcome.OUT_OF_TIME) {
      solution = spread.control().overtime(() -> Completion.of(spread, goal, solution));
    }
    MatchResult result = Conclusion.of(spread, goal, cells.entries(), solution, outcome);
    return outcome == Outcome.OUT_OF_TIME && !goal.optional() && Double.isInfinite(result.bound())
        ? boundedByBestCell(result)
        : result;
  }

  /** With no time for a pass, it still holds that no pair beats the best of all cells. */
  private MatchResult boundedByBestCell(MatchResult result) {
    double bound =
        goal.sign() < 0
            ? Math.nextDown(spread.rows() * cells.least())
            : Math.nextUp(spread.rows() * cells.greatest());
    return MatchResult.unproved(result.pairs(), result.entries(), result.objective(), bound)
        .withGap(Math.nextUp(Math.abs(result.objective() - bound)), goal);
  }

  /** Returns the pairs and prices that {@link #search} came to. */
  Solution solution() {
    return solution;
  }

  /** Solves without a check. {@code OVER_BUDGET} says that the goal's tolerance was reached. */
  Outcome search() {
    if (spread.rows() == 0) {
      return Outcome.DONE;
    }
    double tolerance = listsFit || goal.tolerance() > 0 ? goal.tolerance() : PURE_GAP;
    ShortlistAuction auction = new ShortlistAuction(book);
    int phases = 0;
    for (int wait = 0; !spread.control().stopped() && auction.phase(); wait--, phases++) {
      boolean optimal = auction.takeFirstPricesIfOptimal();
      keep();
      if (optimal) {
        return Outcome.DONE;
      }
      if (tolerance > 0 && book.estimatedGap() <= tolerance * Math.abs(auction.total())) {
        return goal.tolerance() > 0 ? Outcome.OVER_BUDGET : Outcome.NO_ROOM;
      }
      boolean more = auction.canRefine();
      if (!more || (tolerance == 0 && wait <= 0 && auction.isNearOptimum())) {
        Outcome outcome = finish(more);
        if (outcome != Outcome.OVER_BUDGET) {
          return outcome;
        }
        wait = PHASES_BETWEEN_FINISHES;
      }
    }
    solution = phases == 0 ? book.solution() : solution;
    return Outcome.OUT_OF_TIME;
  }

  private void keep() {
    solution = book.solution();
    if (spread.grid() != null) {
      spread.grid().checkpoint(Saved.class, () -> new Saved(solution.price()));
    }
  }

  /** Makes a full assignment optimal; if hurried, it gives up on prices that prove far off. */
  private Outcome finish(boolean hurried) {
    Runnable undo = book.snapshot();
    ShortlistPricer pricer = new ShortlistPricer(book);
    Solution optimum = pricer.start();
    Pricing pricing = new Pricing(spread, optimum.columns());
    if (!pricing.add(pricer.firstCore())) {
      return Outcome.NO_ROOM;
    }
    int[] rounds = {0};
    Pricing.Pricer patient =
        (found, core) -> {
          List<Picked> violated = pricer.violated(found, core);
          boolean farOff = pricer.violatedRows() > spread.rows() / HURRIED_SHARE;
          return hurried && ++rounds[0] >= HURRIED_ROUNDS && farOff ? null : violated;
        };
    Outcome outcome = pricing.run(optimum, Double.NEGATIVE_INFINITY, true, patient);
    if (outcome == Outcome.OVER_BUDGET) {
      undo.run();
    } else {
      keep();
    }
    return outcome;
  }
}
