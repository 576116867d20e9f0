package org.matchgrid.core.internal.proof;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Spread;

/**
 * The proof: the most by which another matching can outweigh a solution's, whatever its duals are.
 *
 * <p>Only the duals outside the cover are trusted, as prices of at least 0. Each vertex of the
 * cover adds its <em>regret</em>, which is how much it prefers its best entry to its own, with the
 * subtractions done without rounding. Each free vertex outside the cover adds its price. Every
 * largest matching uses each vertex of the cover once and no entry between two of them, so none is
 * heavier by more than that sum. Where rows may opt out, that is one more choice of each vertex of
 * the cover, and the sum bounds matchings of any size.
 *
 * @param value infinite if the cover proves nothing or the time ran out
 * @param worst the largest single term of the value
 * @param held the weight of each row's pair
 * @param allowed the widest gap that counts as a proof for fractions
 * @param proves whether the value is within the measure of {@link Matching#gap}
 */
public record Gap(double value, double worst, double[] held, double allowed, boolean proves) {

  /** The share of the matched magnitudes that a proof may leave open. */
  private static final double MEASURE = 1e-13;

  /** Sums of whole numbers below this are exact. */
  private static final double EXACT = 0x1p53;

  /** Measures the gap of a solution whose pairs are entries. */
  public static Gap of(Spread spread, Goal goal, Solution solution) {
    return of(spread, goal, solution, null);
  }

  /** Does the same; it saves a pass if the weight of each row's pair is known. */
  public static Gap of(Spread spread, Goal goal, Solution solution, double @Nullable [] known) {
    RowRegrets.Total usual = RowRegrets.of(spread, goal, solution);
    if (usual != null) {
      return judged(spread, goal, solution, usual.sum(), usual.worst(), usual.held());
    }
    double[] held = known == null ? Entries.held(spread, solution.pairs().columnOfRow()) : known;
    if (!coversPairs(solution, goal)
        || !hasFinitePrices(solution)
        || !hasFinitePrices(solution.transposed())) {
      return judged(spread, goal, solution, Double.POSITIVE_INFINITY, 0, held);
    }
    Regrets.Found found = Regrets.of(spread, solution, held, goal.optOut());
    return judged(spread, goal, solution, found.sum(), found.worst(), held);
  }

  private static Gap judged(
      Spread spread, Goal goal, Solution solution, double sum, double worst, double[] held) {
    double size = 0;
    double allowed = goal.weighting().logarithmic() ? MEASURE * solution.pairs().size() : 0;
    for (double weight : held) {
      size += Math.abs(weight);
      allowed += allowance(weight);
    }
    if (spread.control().stopped()) {
      return new Gap(Double.POSITIVE_INFINITY, 0, held, allowed, false);
    }
    double value = roundedUp(sum, (long) solution.rows() + solution.columns());
    boolean proves = Double.isFinite(value) && proves(spread, goal, value, size, allowed);
    return new Gap(value, worst, held, allowed, proves);
  }

  /** Returns whether a gap is within the measure, for matched magnitudes of some size. */
  static boolean proves(Spread spread, Goal goal, double value, double size, double allowed) {
    boolean proves =
        (dependsOnFractions(value, size, allowed, goal) && Entries.areWhole(spread))
            ? value < 1
            : value <= allowed;
    return proves && !spread.control().stopped();
  }

  /** Returns what a pair of some weight adds to the widest gap that counts as a proof. */
  public static double allowance(double weight) {
    return MEASURE * Math.abs(weight);
  }

  /** Makes up for the rounding in a sum of so many terms, none negative. */
  public static double roundedUp(double sum, long terms) {
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum * (1 + terms * 0x1p-51);
  }

  /** Returns whether the measure for whole numbers would judge a gap otherwise than the other. */
  private static boolean dependsOnFractions(double value, double size, double allowed, Goal goal) {
    boolean wholeLimit = goal.optOut() == Math.rint(goal.optOut()) || value >= 1;
    return size < EXACT
        && !goal.weighting().logarithmic()
        && wholeLimit
        && (value < 1) != (value <= allowed);
  }

  private static boolean hasFinitePrices(Solution solution) {
    for (int j = 0; j < solution.columns(); j++) {
      if (!Double.isFinite(solution.price()[j]) && !solution.cover().column()[j]) {
        return false;
      }
    }
    return true;
  }

  /** Checks that the cover has one end of each pair, and no free vertex unless it may opt out. */
  private static boolean coversPairs(Solution solution, Goal goal) {
    int[] columnOfRow = solution.pairs().columnOfRow();
    Cover cover = solution.cover();
    for (int i = 0; i < columnOfRow.length; i++) {
      if (columnOfRow[i] >= 0 && cover.row()[i] == cover.column()[columnOfRow[i]]) {
        return false;
      }
    }
    return goal.optional() || cover.size() == solution.pairs().size();
  }

  /**
   * Returns by how much {@code weight - price} exceeds {@code ownWeight - ownPrice}. Each
   * difference is held without rounding, as two doubles, so huge prices hide nothing.
   */
  public static double excess(double weight, double price, double ownWeight, double ownPrice) {
    double worth = weight - price;
    double own = ownWeight - ownPrice;
    if (worth < own) {
      return worth - own;
    }
    double small = lost(weight, price, worth) - lost(ownWeight, ownPrice, own);
    double excess = worth == own ? small : (worth - own) + small + Math.ulp(small);
    return Double.isNaN(excess) ? Double.POSITIVE_INFINITY : excess;
  }

  /** Returns false only if {@link #excess} is not positive. Exact ties cost it no branch. */
  static boolean mayExceed(double weight, double price, double ownWeight, double ownPrice) {
    double worth = weight - price;
    double own = ownWeight - ownPrice;
    // What rounding took from two different doubles is less than four times their distance.
    double small = lost(weight, price, worth) - lost(ownWeight, ownPrice, own);
    return !(4 * (worth - own) + small <= 0);
  }

  /** Returns exactly what rounding took from {@code difference = a - b} (Knuth). */
  public static double lost(double a, double b, double difference) {
    double taken = difference - a;
    return (a - (difference - taken)) - (b + taken);
  }
}
