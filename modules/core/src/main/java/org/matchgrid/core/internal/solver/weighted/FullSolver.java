package org.matchgrid.core.internal.solver.weighted;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.Tuning;
import org.matchgrid.core.internal.kernel.bid.Outbidding;
import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.kernel.path.LeastPrices;
import org.matchgrid.core.internal.kernel.path.ShortestPaths;
import org.matchgrid.core.internal.kernel.path.Slackness;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The best matching of all rows of a matrix that has at least as many columns.
 *
 * <p>Shortest paths are exact, and quick while they are short. When they outgrow their budget, an
 * auction moves the prices most of the way, and shortest paths finish. Between any two steps the
 * solution has complementary slackness. It always ends, as the budget grows with each round.
 */
final class FullSolver {
  /** Where whole prices are cut from fractional ones, which crowd around simple fractions. */
  private static final double CUT = 0.381966;

  /** The share of the largest dual by which assertions let a slack be wrong. */
  private static final double DRIFT = 0x1p-36;

  private final RowBlock weights;
  private final Solution solution;
  private final boolean whole;
  private final Control control;
  private final EpsilonScaling auction;
  private final ShortestPaths fromRows;
  private @Nullable ShortestPaths fromColumns;
  private ShortestPaths lastSearch;
  private boolean tiesMatched;

  /**
   * Prepares a solve that changes the solution in place.
   *
   * @param feasible whether it is known that all rows can be matched
   */
  FullSolver(RowBlock weights, Solution solution, boolean feasible, Control control) {
    this.weights = weights;
    this.solution = solution;
    this.control = control;
    whole = Vectors.whole(weights.value(), weights.entries());
    auction = new EpsilonScaling(weights, solution, feasible, control);
    fromRows = new ShortestPaths(weights, solution, control);
    lastSearch = fromRows;
  }

  /** Solves from nothing, or if warm from the solution's pairs and prices, however stale. */
  Outcome solve(boolean warm) {
    Outcome outcome = warm ? resume() : start();
    if (outcome == Outcome.DONE) {
      outcome = matchAll();
    }
    if (outcome == Outcome.DONE && pricesAreInflated()) {
      takeLeastPrices();
      outcome = matchAll();
    }
    if (!solution.hasSpareColumns()) {
      Vectors.shift(solution.price(), -Vectors.least(solution.price()));
    }
    return outcome;
  }

  private Outcome matchAll() {
    double budget = Tuning.FIRST_BUDGET;
    Outcome outcome = search(budget);
    while (outcome == Outcome.OVER_BUDGET) {
      outcome = lastSearch.mostlyTies() && !tiesMatched ? matchTies() : bid();
      budget *= Tuning.BUDGET_GROWTH;
      outcome = outcome == Outcome.DONE ? search(budget) : outcome;
    }
    return outcome;
  }

  private Outcome start() {
    if (!Slackness.reduce(weights, solution, control)) {
      return Outcome.SHORTAGE;
    }
    // A large problem goes to the auction at the first long searches, which bids faster.
    if (weights.fitsCache()) {
      Outbidding.run(weights, solution);
    }
    return Outcome.DONE;
  }

  private Outcome resume() {
    if (Slackness.hasEmptyRow(weights)) {
      return Outcome.SHORTAGE;
    }
    restoreSlackness();
    return Outcome.DONE;
  }

  /** Matches the free rows, and then has the spare columns that still have a price lose it. */
  private Outcome search(double budget) {
    assert Slackness.holds(weights, solution, DRIFT);
    lastSearch = fromRows;
    Outcome outcome = fromRows.run(budget);
    if (outcome != Outcome.DONE || solution.transposed().bidders().isEmpty()) {
      return outcome;
    }
    if (fromColumns == null) {
      fromColumns = new ShortestPaths(weights.transposed(), solution.transposed(), control);
    }
    lastSearch = fromColumns;
    return fromColumns.run(budget);
  }

  /** Where searches cross plateaus without moving prices, a cardinality method is far quicker. */
  private Outcome matchTies() {
    tiesMatched = true;
    LargestMatching.extend(Slackness.tightEntries(weights, solution), solution.pairs(), control);
    return Outcome.DONE;
  }

  private Outcome bid() {
    if (lastSearch.recentLength() == 0) {
      return Outcome.DONE;
    }
    Outcome outcome = auction.run(lastSearch.recentLength(), !whole);
    if (outcome == Outcome.DONE) {
      restoreSlackness();
    }
    return outcome;
  }

  private boolean pricesAreInflated() {
    double price = 0;
    double matched = 0;
    for (int i = 0; i < solution.rows(); i++) {
      double own = solution.price()[solution.pairs().columnOfRow()[i]];
      price = Math.abs(own) > price ? Math.abs(own) : price;
      double weight = Math.abs(solution.profit()[i] + own);
      matched = weight > matched ? weight : matched;
    }
    return price > Tuning.INFLATED * matched && (!whole || price > 0x1p50);
  }

  private void takeLeastPrices() {
    double[] least = new double[solution.columns()];
    LeastPrices.raise(weights, solution.pairs(), solution.price(), least);
    System.arraycopy(least, 0, solution.price(), 0, least.length);
    restoreSlackness();
  }

  /** Whole weights get whole prices, so that no step rounds. */
  private void restoreSlackness() {
    double[] price = solution.price();
    for (int j = 0; whole && j < price.length; j++) {
      price[j] = price[j] == Math.rint(price[j]) ? price[j] : Math.floor(price[j] + CUT);
    }
    if (solution.hasSpareColumns()) {
      Vectors.raise(price, new double[price.length]);
    }
    Slackness.release(weights, solution, whole ? 0 : Slackness.ROUNDING, control);
  }
}
