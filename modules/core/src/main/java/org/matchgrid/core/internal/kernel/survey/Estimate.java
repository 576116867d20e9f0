package org.matchgrid.core.internal.kernel.survey;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;

/**
 * What an approximate method found.
 *
 * @param objective the weight of the pairs
 * @param bound a weight that no largest matching exceeds
 * @param solution prices at which each row nearly prefers its own column, if there are any
 * @param note a sentence on how the method ended, if that was unusual
 */
public record Estimate(
    Pairs pairs,
    double objective,
    double bound,
    @Nullable Solution solution,
    @Nullable String note) {
  public Estimate(Pairs pairs, double objective, double bound) {
    this(pairs, objective, bound, null, null);
  }
}
