package org.matchgrid.core.internal.solver.auction;

import java.util.Arrays;
import org.matchgrid.core.internal.kernel.round.PathSearch;
import org.matchgrid.core.internal.kernel.round.Review;
import org.matchgrid.core.internal.kernel.round.WeightedRows;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.solver.scaling.Scalings;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The scaling that an auction's prices give, for logarithmic weights. Each row's dual is its
 * largest weight less price, so no scaled entry exceeds 1, and a matched one misses 1 by its row's
 * slack.
 */
public final class PriceScaling {
  /** Prices that span less than this are left as they are. */
  private static final double NARROW = 64;

  private PriceScaling() {}

  /** Returns the duals of all entries, centred. */
  public static Scalings.Logarithms of(WeightedRows weights, Solution solution, double tolerance) {
    double[] price = separated(weights, solution);
    Review review = Review.of(weights, solution.pairs(), price, null);
    if (Vectors.most(price) - Vectors.least(price) > NARROW) {
      lower(weights, solution, review, price, tolerance);
      review = Review.of(weights, solution.pairs(), price, null);
    }
    double[] best = review.best();
    double middling = Arrays.stream(best).filter(Double::isFinite).findFirst().orElse(0);
    Arrays.setAll(best, i -> Double.isFinite(best[i]) ? best[i] : middling);
    Scalings.centre(best, price);
    return new Scalings.Logarithms(best, price, false);
  }

  /** Makes the columns of the cover so dear that no row of the cover prefers a barred entry. */
  private static double[] separated(WeightedRows weights, Solution solution) {
    double[] price = solution.price().clone();
    Cover cover = solution.cover();
    if (cover.hasBothSides()) {
      double[] ofAll = Review.of(weights, solution.pairs(), price, null).best();
      double[] allowed = Review.of(weights, solution.pairs(), price, cover).best();
      double shift = 0;
      for (int i : Cover.indices(cover.row(), true)) {
        shift = Math.max(shift, ofAll[i] - allowed[i]);
      }
      for (int j : Cover.indices(cover.column(), true)) {
        price[j] += shift;
      }
    }
    return price;
  }

  /** Bids overshoot, above all those of rows with one entry. This takes the excess back. */
  private static void lower(
      WeightedRows weights, Solution solution, Review review, double[] price, double tolerance) {
    double[] profit = Vectors.filled(weights.rows(), Double.POSITIVE_INFINITY);
    double least = Vectors.least(price);
    Vectors.shift(price, -least);
    double slack = tolerance / 2;
    for (int i = 0; i < profit.length; i++) {
      int j = solution.pairs().columnOfRow()[i];
      if (j >= 0) {
        profit[i] = review.held()[i] - price[j];
        slack = Math.max(slack, review.best()[i] + least - profit[i]);
      }
    }
    Cover rows = Cover.allRows(weights.rows(), weights.columns());
    PathSearch.lowerPrices(
        weights.coordinator(), new Solution(solution.pairs(), profit, price, rows), slack);
  }
}
