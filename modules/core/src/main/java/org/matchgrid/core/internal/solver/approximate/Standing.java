package org.matchgrid.core.internal.solver.approximate;

import org.matchgrid.core.internal.kernel.survey.Review;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * What a solution's prices prove about its pairs.
 *
 * <p>Every largest matching uses each vertex of the cover once and no entry between two of them.
 * With prices of at least 0 outside the cover, the sum of all prices and of each row's best profit
 * therefore bounds them all. It is added up as distances from the objective, which keeps its
 * digits.
 *
 * @param slack the sum of what matched rows would gain by moving to their best columns
 * @param worstSlack the most that one row would gain
 * @param idle the profits and prices of the free vertices, and an allowance for rounding
 * @param magnitude the largest absolute weight or price of a pair
 */
record Standing(double objective, double slack, double worstSlack, double idle, double magnitude) {

  static Standing of(WeightedRows weights, Solution solution) {
    Review review = Review.of(weights, solution.pairs(), solution.price(), solution.cover());
    double slack = 0;
    double worst = 0;
    double idle = 0;
    double magnitude = 0;
    for (int i = 0; i < weights.rows(); i++) {
      int j = solution.pairs().columnOfRow()[i];
      double best = bestProfit(review, solution, i);
      if (j < 0) {
        idle += best;
      } else {
        double gain = best - (review.held()[i] - solution.price()[j]);
        double size = Math.max(Math.abs(review.held()[i]), Math.abs(solution.price()[j]));
        slack += gain;
        worst = Math.max(worst, gain);
        idle += solution.price()[j] == 0 && gain == 0 ? 0 : 2 * Math.ulp(size + gain);
        magnitude = Math.max(magnitude, size);
      }
    }
    for (int j = 0; j < weights.columns(); j++) {
      idle += solution.pairs().rowOfColumn()[j] < 0 ? solution.price()[j] : 0;
    }
    return new Standing(Vectors.sum(review.held()), slack, worst, idle, magnitude);
  }

  double gap() {
    return slack + idle;
  }

  double bound() {
    return objective + gap();
  }

  /** A row outside the cover can always have 0, by staying free. */
  private static double bestProfit(Review review, Solution solution, int row) {
    return solution.cover().row()[row] ? review.best()[row] : Math.max(review.best()[row], 0);
  }
}
