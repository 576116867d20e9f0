package org.matchgrid.core.internal.solver.auction;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.round.Review;
import org.matchgrid.core.internal.kernel.round.Survey;
import org.matchgrid.core.internal.kernel.round.WeightedRows;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.WarmStart;

/** The pairs and prices with which an auction begins. A warm start is trusted in nothing. */
record Opening(WeightedRows weights, Survey survey, @Nullable WarmStart warm) {
  /** Returns those warm pairs that are still entries, and greedy ones for the other rows. */
  Pairs pairs() {
    return survey.claim(
        warm == null
            ? Pairs.none(weights.rows(), weights.columns())
            : Review.surviving(weights, warm.columnOfRow()));
  }

  /**
   * Returns the solution of a largest matching. Without warm prices a column in the cover starts at
   * the lightest weight, which keeps the war among the surplus rows short.
   */
  Solution solution(Pairs largest, Cover cover) {
    double[] price = warmPrices();
    if (price == null) {
      price = new double[weights.columns()];
      Arrays.setAll(price, j -> cover.column()[j] ? survey.lightest() : 0);
    }
    for (int j = 0; j < price.length; j++) {
      price[j] = cover.column()[j] ? price[j] : Math.max(price[j], 0);
    }
    return new Solution(largest, new double[weights.rows()], price, cover);
  }

  /** Prices that these weights could never need would only drown them in rounding. */
  private double @Nullable [] warmPrices() {
    double dearest = 2.0 * weights.rows() * (survey.range() + survey.magnitude());
    return warm != null
            && warm.hasDuals()
            && Arrays.stream(warm.columnDuals()).allMatch(price -> Math.abs(price) <= dearest)
        ? warm.columnDuals().clone()
        : null;
  }
}
