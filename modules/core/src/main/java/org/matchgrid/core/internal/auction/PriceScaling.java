package org.matchgrid.core.internal.auction;

import java.util.Arrays;
import org.matchgrid.core.internal.bidding.Market;
import org.matchgrid.core.internal.bidding.PathSearch;
import org.matchgrid.core.internal.bidding.Review;
import org.matchgrid.core.internal.bidding.WeightedRows;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Scalings;
import org.matchgrid.core.internal.match.Vectors;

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
  public static Scalings.Logarithms of(WeightedRows weights, Market market, double tolerance) {
    double[] price = separated(weights, market);
    Review review = Review.of(weights, market.pairs(), price, null);
    if (Vectors.most(price) - Vectors.least(price) > NARROW) {
      lower(weights, market, review, price, tolerance);
      review = Review.of(weights, market.pairs(), price, null);
    }
    double[] best = review.best();
    double middling = Arrays.stream(best).filter(Double::isFinite).findFirst().orElse(0);
    Arrays.setAll(best, i -> Double.isFinite(best[i]) ? best[i] : middling);
    Scalings.centre(best, price);
    return new Scalings.Logarithms(best, price, false);
  }

  /** Makes the columns of the cover so dear that no row of the cover prefers a barred entry. */
  private static double[] separated(WeightedRows weights, Market market) {
    double[] price = market.price().clone();
    Cover cover = market.cover();
    if (cover.hasBothSides()) {
      double[] ofAll = Review.of(weights, market.pairs(), price, null).best();
      double[] allowed = Review.of(weights, market.pairs(), price, cover).best();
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
      WeightedRows weights, Market market, Review review, double[] price, double tolerance) {
    double[] profit = Vectors.filled(weights.rows(), Double.POSITIVE_INFINITY);
    double least = Vectors.least(price);
    Vectors.shift(price, -least);
    double slack = tolerance / 2;
    for (int i = 0; i < profit.length; i++) {
      int j = market.pairs().columnOfRow()[i];
      if (j >= 0) {
        profit[i] = review.held()[i] - price[j];
        slack = Math.max(slack, review.best()[i] + least - profit[i]);
      }
    }
    Cover rows = Cover.allRows(weights.rows(), weights.columns());
    PathSearch.lowerPrices(
        weights.coordinator(), new Market(market.pairs(), profit, price, rows), slack);
  }
}
