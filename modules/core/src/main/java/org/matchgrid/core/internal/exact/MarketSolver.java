package org.matchgrid.core.internal.exact;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.cardinality.Covers;
import org.matchgrid.core.internal.cardinality.LargestMatching;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Pairs;

/**
 * Takes a settled market to its optimum. Shortest paths are exact, and quick while they are short.
 * When they grow long, an auction moves the prices most of the way, and shortest paths finish.
 *
 * <p>It always ends: the budget for shortest paths grows with each round, and each phase of the
 * auction has a budget too.
 */
final class MarketSolver {
  /** Passes over the market that shortest paths may take before the first auction. */
  private static final double FIRST_BUDGET = 12;

  /** Passes after which a phase of the auction waits for proof that all rows can be matched. */
  private static final double TRUSTED_PASSES = 24;

  /** Passes after which a phase counts as a price war. */
  private static final double WAR_PASSES = 48;

  /** How much larger an epsilon is tried against a war in the first phase. */
  private static final int WAR_FACTOR = 25;

  /** With one row in so many short of its best after the last phase, ties are the cause. */
  private static final int TIED_SHARE = 4;

  private static final int EPSILON_FACTOR = 5;
  private static final int UNIT_BITS = 20;
  private static final int LAST_EPSILON = 8;

  /** Where whole prices are cut from fractional ones, which crowd around simple fractions. */
  private static final double CUT = 0.381966;

  /** Prices so many times the largest matched weight may have lost digits that count. */
  private static final double BLOATED = 0x1p12;

  private final Market market;
  private final Terms terms;
  private final Control control;
  private boolean feasible;
  private double firstBudget = FIRST_BUDGET;
  private double warPasses = WAR_PASSES;
  private @Nullable Pairs largest;

  /**
   * Prepares a solve.
   *
   * @param feasible whether it is known that all rows can be matched
   */
  MarketSolver(Market market, Terms terms, boolean feasible, Control control) {
    this.market = market;
    this.terms = terms;
    this.feasible = feasible;
    this.control = control;
  }

  /** Settles a market that has no prices or pairs, and solves it; see {@link #solve}. */
  boolean start() {
    if (!Settling.reduce(market, control)) {
      return false;
    }
    // A large market goes to the auction at the first long searches, which bids faster.
    if (market.fitsCache()) {
      Outbidding.run(market);
    }
    return solve();
  }

  /** Settles a market that has prices and perhaps pairs, and solves it; see {@link #solve}. */
  boolean resume() {
    settle();
    return market.hasPricedSpares() ? solveMirrored() : solve();
  }

  /** Returns true at the optimum, and false if a row must stay free or the time is up. */
  private boolean solve() {
    ShortestPaths paths = new ShortestPaths(market, control);
    boolean tiesMatched = false;
    for (double budget = firstBudget; ; budget *= 3) {
      ShortestPaths.End end = paths.run(budget);
      if (end != ShortestPaths.End.GAVE_UP || control.stopped()) {
        return end == ShortestPaths.End.ALL_MATCHED;
      }
      if (!tiesMatched && paths.mostlyTies()) {
        LargestMatching.extend(Settling.tightEntries(market), market.pairs(), control);
        tiesMatched = true;
      } else if (market.hasSpareColumns()) {
        return solveMirrored();
      } else if (paths.recentLength() > 0 && !bid(paths.recentLength())) {
        return false;
      }
    }
  }

  /**
   * Makes sure that an optimum is one to the last digits. Prices far above the matched weights have
   * rounded those away, so they are replaced by the least prices and the market is solved again;
   * the second time without an auction, which may be what raised them. If they are still far above,
   * some entries call for that, and the market is solved without those.
   */
  boolean sharpen() {
    for (int round = 0; bloated(); round++) {
      if (round == 2) {
        return DiagonalBlocks.solve(market, terms, control);
      }
      firstBudget = round == 0 ? firstBudget : Double.POSITIVE_INFINITY;
      double[] least = new double[market.price().length];
      LeastPrices.raise(market.weights(), market.pairs(), market.price(), least);
      System.arraycopy(least, 0, market.price(), 0, least.length);
      if (!resume()) {
        return false;
      }
    }
    return true;
  }

  private boolean bloated() {
    double dual = 0;
    double matched = 0;
    for (int i = 0; i < market.rows(); i++) {
      double own = market.price()[market.pairs().columnOfRow()[i]];
      dual = Math.max(dual, Math.abs(own));
      matched = Math.max(matched, Math.abs(market.profit()[i] + own));
    }
    return dual > BLOATED * matched;
  }

  /** Returns a largest matching, whatever its weight; smaller if the time runs out. */
  Pairs largest() {
    if (largest == null) {
      largest = market.pairs().copy();
      LargestMatching.extend(market.weights(), largest, control);
    }
    return largest;
  }

  private boolean allRowsMatchable() {
    feasible = feasible || largest().size() == market.rows();
    return feasible;
  }

  private boolean solveMirrored() {
    if (largest().size() < market.rows()) {
      return false;
    }
    Cover loose = Covers.fromFreeColumns(market.weights(), largest(), control);
    if (loose == null) {
      return false;
    }
    Mirror mirror = new Mirror(market, loose);
    MarketSolver square = new MarketSolver(mirror.square(), terms, true, control);
    square.firstBudget = firstBudget;
    boolean solved = square.resume() && square.sharpen();
    mirror.copyBack();
    return solved;
  }

  /** Runs the auction down from the scale of recent paths, and settles the market again. */
  private boolean bid(double scale) {
    double unit = Math.scalb(1.0, Math.max(-1000, Math.getExponent(scale) - UNIT_BITS));
    Auction auction = new Auction(market, unit, terms.lean(), control);
    long epsilon = (long) (scale / unit);
    boolean firstPhase = true;
    while (epsilon >= LAST_EPSILON) {
      Auction.End end = auction.bid(epsilon, feasible ? warPasses : TRUSTED_PASSES);
      if (end == Auction.End.ALL_MATCHED) {
        feasible = true;
        firstPhase = false;
        if (epsilon / EPSILON_FACTOR >= LAST_EPSILON) {
          auction.nextPhase(epsilon, epsilon / EPSILON_FACTOR);
        }
        epsilon /= EPSILON_FACTOR;
      } else if (end == Auction.End.OVERFLOW || control.stopped()) {
        break;
      } else if (!feasible) {
        if (!allRowsMatchable()) {
          return false;
        }
      } else if (firstPhase && raisingHelps(epsilon * unit)) {
        epsilon *= WAR_FACTOR;
      } else {
        // The paths are long, not the steps too small.
        warPasses *= 2;
        break;
      }
    }
    auction.close();
    if (control.stopped()) {
      return false;
    }
    if (!terms.whole()
        && epsilon < LAST_EPSILON
        && auction.closeCalls() > market.rows() / TIED_SHARE) {
      PriceRepair.run(market, control);
    }
    settle();
    return true;
  }

  /** An epsilon beyond the weights ends no war; it only drowns them in the prices. */
  private boolean raisingHelps(double epsilon) {
    return epsilon < Magnitudes.of(market.weights(), control).largest() / EPSILON_FACTOR;
  }

  private void settle() {
    double[] price = market.price();
    for (int j = 0; terms.whole() && j < price.length; j++) {
      price[j] = price[j] == Math.rint(price[j]) ? price[j] : Math.floor(price[j] + CUT);
    }
    Settling.release(market, terms.whole() ? 0 : Settling.ROUNDING, control);
  }
}
