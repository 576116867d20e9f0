package org.matchgrid.core.internal.solver.weighted;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.Tuning;
import org.matchgrid.core.internal.kernel.bid.Outbidding;
import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.kernel.path.LeastPrices;
import org.matchgrid.core.internal.kernel.path.Reduction;
import org.matchgrid.core.internal.kernel.path.ShortestPaths;
import org.matchgrid.core.internal.kernel.path.Slackness;
import org.matchgrid.core.internal.kernel.path.WholePrices;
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
  private boolean tiesHelp = true;
  private boolean coarsened;

  /**
   * Prepares a solve that changes the solution in place.
   *
   * @param whole whether all weights are whole numbers
   * @param feasible whether it is known that all rows can be matched
   */
  FullSolver(
      RowBlock weights, boolean whole, Solution solution, boolean feasible, Control control) {
    this.weights = weights;
    this.solution = solution;
    this.control = control;
    this.whole = whole;
    auction = new EpsilonScaling(weights, whole, solution, feasible, control);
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
    double budget = whole ? Tuning.FIRST_WHOLE_BUDGET : Tuning.FIRST_BUDGET;
    Outcome outcome = search(weights.isLocal() ? Tuning.TRIAL_PASSES : 0, budget);
    while (outcome == Outcome.OVER_BUDGET) {
      boolean ties = lastSearch.mostlyTies() && tiesHelp;
      outcome = ties ? matchTies() : bid(lastSearch.recentLength());
      double trial = ties ? 0 : budget;
      budget *= ties ? 1 : Tuning.BUDGET_GROWTH;
      outcome = outcome == Outcome.DONE ? search(trial, budget) : outcome;
    }
    return outcome;
  }

  private Outcome start() {
    if (!Reduction.run(weights, solution, control)) {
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
  private Outcome search(double trial, double budget) {
    assert Slackness.holds(weights, solution, DRIFT);
    lastSearch = fromRows;
    Outcome outcome = fromRows.run(trial, budget);
    if (outcome != Outcome.DONE || solution.transposed().bidders().isEmpty()) {
      return outcome;
    }
    Slackness.liftFloor(solution);
    if (fromColumns == null) {
      fromColumns = new ShortestPaths(weights.transposed(), solution.transposed(), control);
    }
    lastSearch = fromColumns;
    return fromColumns.run(budget, budget);
  }

  /** Where searches cross plateaus without moving prices, a cardinality method is far quicker. */
  private Outcome matchTies() {
    int free = solution.rows() - solution.pairs().size();
    LargestMatching.extend(Slackness.tightEntries(weights, solution), solution.pairs(), control);
    tiesHelp = 2 * (solution.rows() - solution.pairs().size()) < free;
    return Outcome.DONE;
  }

  private Outcome bid(double pathLength) {
    if (pathLength == 0) {
      return Outcome.DONE;
    }

    Outcome outcome = auction.run(pathLength);
    if (outcome == Outcome.DONE && auction.tookHugeSlack() && !coarsened) {
      return priceCoarsely(pathLength);
    }
    if (outcome == Outcome.DONE) {
      restoreSlackness();
    }
    return outcome;
  }

  /**
   * Takes the prices that are best for the leading bits of the weights. They make up for the
   * stand-ins that must be taken, so that what is left to bid for fits the auction's words.
   */
  private Outcome priceCoarsely(double pathLength) {
    coarsened = true;
    double magnitude = weights.census(0, weights.rows()).magnitude();
    double unit = Math.scalb(1.0, Math.getExponent(magnitude) - Tuning.COARSE_BITS);
    double[] leading = new double[weights.entries()];
    Arrays.setAll(leading, e -> Math.rint(weights.value()[e] / unit));
    Solution coarse = Solution.open(solution.cover());
    FullSolver solver = new FullSolver(weights.withValues(leading), true, coarse, true, control);
    solver.coarsened = true;
    Outcome outcome = solver.solve(false);
    if (outcome == Outcome.DONE) {
      solution.pairs().set(coarse.pairs());
      Arrays.setAll(solution.price(), j -> coarse.price()[j] * unit);
      restoreSlackness();
      outcome = bid(pathLength);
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

  private void restoreSlackness() {
    double[] price = solution.price();
    if (whole) {
      WholePrices.round(price);
    }
    if (solution.hasSpareColumns()) {
      Vectors.raise(price, new double[price.length]);
    }
    Slackness.release(weights, solution, whole ? 0 : Slackness.ROUNDING, control);
  }
}
