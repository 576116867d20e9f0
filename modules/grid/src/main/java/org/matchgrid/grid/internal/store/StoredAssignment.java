package org.matchgrid.grid.internal.store;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Metric;

/**
 * What an assignment adds to a {@link StoredResult}, and under the same rules.
 *
 * @param maxCost null unless it was set
 * @param metric null unless the costs were those between points
 * @param pairCosts of each row's pair, or 0 if it has none
 */
@SuppressWarnings("ArrayRecordComponent") // Compact has no other bulk type.
public record StoredAssignment(
    boolean maximize, @Nullable Double maxCost, @Nullable String metric, double[] pairCosts) {

  public static StoredAssignment of(
      AssignOptions options, @Nullable Metric metric, double[] pairCosts) {
    return new StoredAssignment(
        options.maximize(),
        options.maxCost().isPresent() ? options.maxCost().getAsDouble() : null,
        metric == null ? null : metric.name(),
        pairCosts);
  }

  AssignOptions toOptions() {
    AssignOptions options = AssignOptions.defaults().withMaximize(maximize);
    return maxCost == null ? options : options.withMaxCost(maxCost);
  }
}
