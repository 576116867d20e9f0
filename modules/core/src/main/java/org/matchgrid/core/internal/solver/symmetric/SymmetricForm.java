package org.matchgrid.core.internal.solver.symmetric;

import java.util.Arrays;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Factors;
import org.matchgrid.core.internal.model.MatchResult;

/**
 * Turns the matching of a symmetric matrix into what keeps it symmetric.
 *
 * <p>The one scaling vector is the geometric mean of the two. It scales an entry to the geometric
 * mean of what they make of the entry and its mirror image, so to at most 1. The mirror image of an
 * optimal matching is optimal too, so matched entries still come to 1.
 */
public final class SymmetricForm {
  private SymmetricForm() {}

  /** Adds the pivots to a result, and makes its scaling symmetric if it has one. */
  public static MatchResult of(MatchResult result, WeightedRows weights) {
    MatchResult pivoted = result.withPivots(CycleSplitter.split(weights, result.pairs()));
    Factors factors = result.factors();
    if (factors == null) {
      return pivoted;
    }
    double[] mean = new double[result.rows()];
    Arrays.setAll(mean, k -> Math.sqrt(factors.row()[k]) * Math.sqrt(factors.column()[k]));
    return pivoted.with(new Factors(mean, mean));
  }
}
