package org.matchgrid.grid.internal.store;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Metric;

/**
 * What an assignment adds to a {@link StoredResult}, and under the same rules.
 *
 * @param maxCost null unless it was set; likewise the limits
 * @param metric null unless the costs were those between points
 * @param pairCosts of each row's pair, or 0 if it has none
 */
@SuppressWarnings("ArrayRecordComponent") // Compact has no other bulk type.
public record StoredAssignment(
    boolean maximize,
    @Nullable Double maxCost,
    @Nullable Double forbidAbove,
    @Nullable Double forbidBelow,
    int[] forbiddenRows,
    int[] forbiddenColumns,
    @Nullable String metric,
    double[] pairCosts) {

  public static StoredAssignment of(
      AssignOptions options, @Nullable Metric metric, double[] pairCosts) {
    return new StoredAssignment(
        options.maximize(),
        boxed(options.maxCost()),
        boxed(options.forbidAbove()),
        boxed(options.forbidBelow()),
        options.forbiddenRows(),
        options.forbiddenColumns(),
        metric == null ? null : metric.name(),
        pairCosts);
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  AssignOptions toOptions() {
    AssignOptions options =
        AssignOptions.defaults()
            .withMaximize(maximize)
            .withForbidden(forbiddenRows, forbiddenColumns);
    options = forbidAbove == null ? options : options.withForbidAbove(forbidAbove);
    options = forbidBelow == null ? options : options.withForbidBelow(forbidBelow);
    return maxCost == null ? options : options.withMaxCost(maxCost);
  }
}
