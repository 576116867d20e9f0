package org.matchgrid.core.internal.proof;

import static org.matchgrid.core.internal.proof.Rejection.require;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Claim;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.proof.Certification.Attempt;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/** Checks the certificate and the scaling of a claim whose pairs are known to be valid. */
final class ProofCheck {
  /** What a scaled entry, or a dual beside the weights, may be off by. */
  private static final double TOLERANCE = 1e-9;

  /** The last bits of a dual that rounding may have changed. */
  private static final int ULPS = 256;

  private final ClaimCheck check;
  private final Claim claim;
  private final Spread spread;
  private final Goal goal;
  private final Pairs pairs;
  private final ClaimCheck.Held held;

  ProofCheck(ClaimCheck check, ClaimCheck.Held held) {
    this.check = check;
    this.held = held;
    claim = check.claim;
    spread = check.spread;
    goal = check.goal;
    pairs = held.pairs();
  }

  void run() {
    Cover cover = cover("coverRows", "coverColumns");
    switch (claim.task()) {
      case "cardinality" -> largest(cover);
      case "bottleneck" -> {
        largest(cover);
        heavierCover();
      }
      default -> duals(goal.optional() ? cover.orSmallerSide() : cover);
    }
    if (claim.numbers().containsKey("rowScaling") || claim.numbers().containsKey("columnScaling")) {
      scaling();
    }
  }

  private void largest(Cover cover) {
    covers(cover, Double.NEGATIVE_INFINITY, "the cover misses an entry");
    require(cover.size() == pairs.size(), "the cover outnumbers the pairs");
  }

  /** Too few vertices touch the entries above the objective for those to match as many rows. */
  private void heavierCover() {
    Cover cover = cover("heavierCoverRows", "heavierCoverColumns");
    double smallest = held.chosen().min().orElse(0);
    covers(cover, smallest, "the heavier cover misses an entry above the objective");
    require(
        cover.size() < Math.max(1, pairs.size()),
        "the heavier cover is not smaller than the matching");
  }

  private void covers(Cover cover, double above, String fault) {
    double[] prices = new double[spread.columns()];
    double[] bars = new double[spread.rows()];
    Arrays.setAll(prices, j -> cover.column()[j] ? Double.POSITIVE_INFINITY : 0);
    Arrays.setAll(bars, i -> cover.row()[i] ? Double.POSITIVE_INFINITY : above);
    noneAbove(prices, bars, fault);
  }

  private void noneAbove(double[] prices, double[] bars, String fault) {
    RowBlock found = Entries.above(spread, prices, bars, 1);
    for (int i = 0; i < found.rows(); i++) {
      if (found.start()[i + 1] > 0) {
        throw check.at(i, found.column()[0], fault);
      }
    }
  }

  private void duals(Cover cover) {
    Solution solution =
        new Solution(
            pairs,
            Vectors.picked(numbers("rowDuals", claim.rows()), check.numbering.rows()),
            Vectors.picked(numbers("columnDuals", claim.columns()), check.numbering.columns()),
            cover);
    Attempt attempt = new Attempt(solution, Gap.of(spread, goal, solution, held.weights()));
    if (Double.isInfinite(attempt.gap().value()) && !goal.optional()) {
      largest(cover);
    }
    double typical = Vectors.magnitude(held.weights()) + (goal.weighting().logarithmic() ? 1 : 0);
    double largest = Vectors.magnitude(solution.profit()) + Vectors.magnitude(solution.price());
    double rounding = TOLERANCE * typical + ULPS * Math.ulp(largest);
    boolean roundedOnly = attempt.gap().worst() <= rounding;
    if (!attempt.gap().proves()
        && (claim.numbers().containsKey("gap") || !roundedOnly || !proves(attempt))) {
      String fault = "the duals leave a gap of " + attempt.gap().value();
      if (!cover.hasBothSides()) {
        double[] bars = solution.profit().clone();
        Vectors.shift(bars, attempt.gap().worst() / 2);
        noneAbove(solution.price(), bars, fault + ", and an entry outweighs its duals");
      }
      throw new Rejection(fault + ", by which other pairs may be better");
    }
    noneNegative(solution.profit(), cover.row(), rounding, "row");
    noneNegative(solution.price(), cover.column(), rounding, "column");
    for (int i = 0; i < spread.rows(); i++) {
      int j = pairs.columnOfRow()[i];
      if (j >= 0
          && !(Math.abs(solution.profit()[i] + solution.price()[j] - held.weights()[i])
              <= rounding)) {
        throw check.at(i, j, "a matched entry is not tight");
      }
    }
  }

  /** The gap reads such a dual as 0, but a reader of the certificate may not. */
  private static void noneNegative(
      double[] duals, boolean[] covered, double rounding, String side) {
    for (int k = 0; k < duals.length; k++) {
      if (!covered[k] && duals[k] < -rounding) {
        throw new Rejection("a " + side + " outside the cover has the negative dual " + duals[k]);
      }
    }
  }

  /**
   * A result with no {@code gap} is from a release that did not measure one, and its duals may lack
   * the digits of a proof. Its pairs pass if other duals prove them.
   */
  private boolean proves(Attempt given) {
    Attempt mended = Certification.mended(spread, goal, given);
    if (mended.gap().proves() || (claim.entries() > spread.room() && !spread.isGathered())) {
      return mended.gap().proves();
    }
    return Certification.afresh(Entries.all(spread), goal, given, spread.control()).gap().proves();
  }

  private void scaling() {
    require(claim.task().equals("product"), "only a product has a scaling");
    double[] u = negatedLogarithms("rowScaling", claim.rows());
    double[] v = negatedLogarithms("columnScaling", claim.columns());
    for (int i = 0; i < u.length; i++) {
      int j = pairs.columnOfRow()[i];
      if (j >= 0 && Math.abs(held.weights()[i] - u[i] - v[j]) > TOLERANCE) {
        throw check.at(i, j, "a matched entry does not scale to 1");
      }
    }
    Vectors.shift(u, TOLERANCE);
    noneAbove(v, u, "a scaled entry is above 1");
  }

  private double[] negatedLogarithms(String name, int length) {
    double[] factors = numbers(name, length);
    require(Arrays.stream(factors).allMatch(f -> f > 0), name + " has a factor of 0 or less");
    return Arrays.stream(factors).map(factor -> -Math.log(factor)).toArray();
  }

  private double[] numbers(String name, int length) {
    double[] list = claim.numbers().get(name);
    if (list == null) {
      throw new Rejection(name + " is missing");
    }
    require(list.length == length, name + " has the wrong length");
    for (int k = 0; k < length; k++) {
      if (!Double.isFinite(list[k])) {
        throw new Rejection(name + "[" + k + "] is not finite");
      }
    }
    return list;
  }

  private Cover cover(String rows, String columns) {
    return new Cover(members(rows, claim.rows()), members(columns, claim.columns()))
        .picked(check.numbering.rows(), check.numbering.columns());
  }

  private boolean[] members(String name, int count) {
    boolean[] member = new boolean[count];
    for (int index : check.indices(name)) {
      if (index < 0 || index >= count || member[index]) {
        throw new Rejection(name + " has " + index + " twice or out of range");
      }
      member[index] = true;
    }
    return member;
  }
}
