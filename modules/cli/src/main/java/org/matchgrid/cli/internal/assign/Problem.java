package org.matchgrid.cli.internal.assign;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.assign.rules.Side;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.cli.internal.assign.study.Points;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;

/**
 * What the files of {@code assign} hold.
 *
 * @param space null for a table of costs
 * @param indexBase the index from which the input counts, if it has indices
 */
public record Problem(
    CostInput input,
    Source source,
    Side rows,
    Side columns,
    @Nullable Space space,
    OptionalInt indexBase) {
  /**
   * The points behind the costs.
   *
   * @param given as the files have them
   * @param measured as the metric takes them
   * @param groups empty if any row may be paired with any column
   */
  record Space(Points given, Points measured, Metric metric, List<Group> groups) {}

  static Problem of(CostInput input) {
    return new Problem(
        input,
        Source.plain(input.metric()),
        new Side("row", input.costs().rows(), input.pairs().rowNames(), Map.of()),
        new Side("column", input.costs().columns(), input.pairs().columnNames(), Map.of()),
        null,
        OptionalInt.empty());
  }

  boolean isGrouped() {
    return space != null && !space.groups.isEmpty();
  }

  /** Returns the groups that are solved apart; without any, the whole problem. */
  public List<Group> groups() {
    return space != null && isGrouped()
        ? space.groups
        : List.of(Group.whole(rows.count(), columns.count()));
  }

  Costs costs(Group group) {
    if (space == null || !isGrouped()) {
      return input.costs();
    }
    Points points = space.measured.within(group);
    return Costs.between(points.left(), points.right(), space.metric);
  }

  /** Returns a pair in words. */
  String pair(int row, int column, double cost) {
    return rows.name(row) + " -> " + columns.name(column) + " (" + Words.decimal(cost, 6) + ")";
  }
}
