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
import org.matchgrid.core.internal.kernel.survey.Layers;
import org.matchgrid.core.internal.kernel.survey.Zones;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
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
  private final boolean feasible;
  private final Zones zones;
  private final Control control;
  private final EpsilonScaling auction;
  private final ShortestPaths fromRows;
  private @Nullable ShortestPaths fromColumns;
  private ShortestPaths lastSearch;
  private boolean tiesHelp = true;
  private boolean coarsened;
  private boolean mayGiveUp;

  /**
   * Prepares a solve that changes the solution in place.
   *
   * @param whole whether all weights are whole numbers
   * @param feasible whether it is known that all rows can be matched
   */
  FullSolver(
      RowBlock weights, boolean whole, Solution solution, boolean feasible, Control control) {
    this(weights, whole, solution, feasible, new Zones(weights, false, control), control);
  }

  private FullSolver(
      RowBlock weights,
      boolean whole,
      Solution solution,
      boolean feasible,
      Zones zones,
      Control control) {
    this.feasible = feasible;
    this.zones = zones;
    this.weights = weights;
    this.solution = solution;
    this.control = control;
    this.whole = whole;
    auction = new EpsilonScaling(weights, whole, solution, zones, feasible, control);
    fromRows = new ShortestPaths(weights, solution, zones, control);
    lastSearch = fromRows;
  }

  /** Has it end over budget where weights of many scales would have to go to an auction. */
  FullSolver givingUpIf(boolean allowed) {
    mayGiveUp = allowed;
    return this;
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
    Outcome outcome = search(weights.isLocal() ? Tuning.TRIAL_SHARE * budget : 0, budget);
    if (outcome == Outcome.OVER_BUDGET
        && (Traits.isArrow(weights) || (Traits.isThin(weights) && !lastSearch.mostlyTies()))) {
      // Their searches grow less than forecast, and an auction cannot place an arrow's long rows.
      outcome = search(budget, budget);
    }
    if (outcome != Outcome.OVER_BUDGET) {
      return outcome;
    }
    boolean roomy = weights.entries() <= Spread.MOST_GATHERED;
    Layers layers = roomy && zones.lackOrder() ? Layers.of(weights, solution.pairs()) : null;
    return layers == null ? takeTurns(budget) : matchAllIn(layers, budget);
  }

  /** Goes on with a copy whose order gives it zones, and keeps bids in the cache. */
  private Outcome matchAllIn(Layers layers, double budget) {
    RowBlock copy = layers.apply(weights, control);
    Solution part = solution.picked(layers.rows(), layers.columns());
    FullSolver solver =
        new FullSolver(copy, whole, part, feasible, new Zones(copy, true, control), control);
    solver.lastSearch = lastSearch;
    solver.coarsened = coarsened;
    solver.mayGiveUp = mayGiveUp;
    Outcome outcome = solver.takeTurns(budget);
    solution.embed(part, layers.rows(), layers.columns());
    return outcome;
  }

  /** Goes on from searches that have outgrown a budget. */
  private Outcome takeTurns(double firstBudget) {
    double budget = firstBudget;
    Outcome outcome = Outcome.OVER_BUDGET;
    // An auction serves only one scale, so searches go on alone while they halve the free rows.
    boolean unlike = Traits.spansManyScales(weights);
    boolean alone = unlike;
    while (outcome == Outcome.OVER_BUDGET && (alone || !unlike || !mayGiveUp)) {
      boolean ties = lastSearch.mostlyTies() && tiesHelp;
      int free = free();
      outcome = ties ? matchTies() : alone ? Outcome.DONE : bid(lastSearch.recentLength());
      double trial = ties ? 0 : budget;
      budget *= ties ? 1 : Tuning.BUDGET_GROWTH;
      outcome = outcome == Outcome.DONE ? search(trial, budget) : outcome;
      alone &= budget < Tuning.MANY_SCALES_BUDGET && (ties || 2 * free() <= free);
    }
    return outcome;
  }

  private Outcome start() {
    if (!Reduction.run(weights, solution, control)) {
      return Outcome.SHORTAGE;
    }
    Outbidding.run(weights, solution);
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
    if (outcome != Outcome.DONE
        || !solution.hasSpareColumns()
        || solution.transposed().bidders().isEmpty()) {
      return outcome;
    }
    Slackness.liftFloor(solution);
    if (fromColumns == null) {
      RowBlock byColumn = weights.transposed();
      fromColumns =
          new ShortestPaths(
              byColumn, solution.transposed(), new Zones(byColumn, false, control), control);
    }
    lastSearch = fromColumns;
    return fromColumns.run(budget, budget);
  }

  /** Where searches cross plateaus without moving prices, a cardinality method is far quicker. */
  private Outcome matchTies() {
    int free = free();
    LargestMatching.extend(Slackness.tightEntries(weights, solution), solution.pairs(), control);
    tiesHelp = 2 * free() < free;
    return Outcome.DONE;
  }

  private int free() {
    return solution.rows() - solution.pairs().size();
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
    double[] price = solution.price();
    double dearest = Vectors.magnitude(price);
    if (whole && dearest <= 0x1p50) {
      return false;
    }
    int[] columnOfRow = solution.pairs().columnOfRow();
    for (int i = 0; i < columnOfRow.length; i++) {
      if (dearest <= Tuning.INFLATED * Math.abs(solution.profit()[i] + price[columnOfRow[i]])) {
        return false;
      }
    }
    return dearest > 0;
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
