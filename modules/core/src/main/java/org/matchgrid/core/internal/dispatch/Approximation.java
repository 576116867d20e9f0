package org.matchgrid.core.internal.dispatch;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Method;
import org.matchgrid.core.Objective;
import org.matchgrid.core.internal.kernel.survey.Estimate;
import org.matchgrid.core.internal.kernel.survey.Review;
import org.matchgrid.core.internal.kernel.survey.Survey;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Factors;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.solver.approximate.ParallelAuction;
import org.matchgrid.core.internal.solver.greedy.HeaviestFirst;
import org.matchgrid.core.internal.solver.heavy.HeavyMatching;
import org.matchgrid.core.internal.solver.scaling.ReplicaScaling;
import org.matchgrid.core.internal.solver.scaling.Scalings;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Runs a weighted method that proves a bound and not the optimum, on either engine.
 *
 * @param entries the number of entries that can be matched
 */
record Approximation(WeightedRows weights, long entries, MatchOptions options) {
  /** Prices add up weights along paths, so weights above this are first shrunk by a power of 2. */
  private static final double HUGE = 0x1p900;

  private static final double SHRINK = 0x1p-124;

  MatchResult solve(Method method, @Nullable WarmStart start) {
    Survey survey = Survey.of(weights);
    Estimate estimate =
        survey.magnitude() > HUGE ? shrunk(method) : estimate(method, weights, survey, start);
    MatchResult result =
        MatchResult.unproved(estimate.pairs(), entries, estimate.objective(), estimate.bound());
    String note = estimate.note();
    if (note != null) {
      result = result.withNote(note);
    }
    Solution solution = estimate.solution();
    if (solution == null) {
      return result;
    }
    result = result.withPrices(solution.price());
    if (options.objective() != Objective.PRODUCT || weights.control().stopped()) {
      return result;
    }
    Scalings.Logarithms duals =
        ReplicaScaling.ofAuction(weights, solution, options.auction().tolerance());
    Factors factors = Scalings.factors(duals.u(), duals.v(), weights.control());
    return factors == null
        ? result.withNote(
            "There is no scaling, as the auction's prices span more than a double can hold.")
        : result.with(factors);
  }

  private Estimate estimate(
      Method method, WeightedRows rows, Survey survey, @Nullable WarmStart start) {
    return switch (method) {
      case AUCTION ->
          ParallelAuction.solve(
              rows, survey, options.auction(), options.objective() == Objective.PRODUCT, start);
      case HEAVY -> HeavyMatching.solve(rows, survey);
      case HALF -> HeaviestFirst.half(rows, survey);
      case GREEDY -> HeaviestFirst.greedy(rows, survey);
      default -> throw new IllegalArgumentException(method + " is not approximate");
    };
  }

  /** Shrinking rounds the tiniest weights away, so the pairs are weighed again afterwards. */
  private Estimate shrunk(Method method) {
    WeightedRows small = weights.times(SHRINK);
    Estimate estimate = estimate(method, small, Survey.of(small), null);
    double objective = Vectors.sum(Review.held(weights.times(1), estimate.pairs().columnOfRow()));
    if (!Double.isFinite(objective)) {
      throw new InputException("the values are so large that their sum overflows; scale them down");
    }
    double bound = (estimate.bound() + weights.rows() * Double.MIN_VALUE) / SHRINK;
    return new Estimate(estimate.pairs(), objective, bound, null, estimate.note());
  }
}
