package org.matchgrid.cli.internal.assign.rules;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.io.internal.report.StoredResult;

/**
 * Keeps the rules in a result, so that {@code verify} needs no options. What is as usual is left
 * out, and an unlimited capacity is null, as every number that is not finite.
 */
public final class StoredRules {
  private StoredRules() {}

  public static void write(Rules rules, Report report) {
    report.field("task", rules.maximize() ? "max-cost" : "min-cost").field("equilibrated", false);
    rules.maxCost().ifPresent(cost -> report.field("maxCost", cost));
    if (rules.bottleneck()) {
      report.field("bottleneck", true);
    }
    write("rowCapacity", "rowCapacities", rules.rows().capacity(), 1, report);
    write("rowMinimum", "rowMinimums", rules.rows().minimum(), 0, report);
    write("columnCapacity", "columnCapacities", rules.columns().capacity(), 1, report);
    write("columnMinimum", "columnMinimums", rules.columns().minimum(), 0, report);
    write("pairCapacity", "", Quota.of(rules.pairCapacity()), 1, report);
    Rules.Forbidden forbidden = rules.forbidden();
    if (Double.isFinite(forbidden.above())) {
      report.field("forbidAbove", forbidden.above());
    }
    if (Double.isFinite(forbidden.below())) {
      report.field("forbidBelow", forbidden.below());
    }
    if (forbidden.rows().length > 0) {
      report
          .array("forbiddenRows", forbidden.rows())
          .array("forbiddenColumns", forbidden.columns());
    }
  }

  private static void write(String one, String each, Quota quota, long usual, Report report) {
    if (quota.is(usual)) {
      return;
    }
    if (quota.isUniform()) {
      report.field(one, Quota.shown(quota.at(0)));
    } else {
      report.array(each, Arrays.stream(quota.values()).mapToObj(Quota::shown).toList());
    }
  }

  /** Returns the rules of a result, which must fit an input of this size. */
  public static Rules read(StoredResult stored, int rows, int columns) {
    int[] forbiddenRows = indices(stored, "forbiddenRows", rows);
    int[] forbiddenColumns = indices(stored, "forbiddenColumns", columns);
    if (forbiddenRows.length != forbiddenColumns.length) {
      throw stored.fault("forbiddenRows", "is not as long as forbiddenColumns");
    }
    return new Rules(
        stored.text("task").equals("max-cost"),
        stored.has("bottleneck") && stored.flag("bottleneck"),
        stored.has("maxCost")
            ? OptionalDouble.of(stored.number("maxCost"))
            : OptionalDouble.empty(),
        new Rules.Bounds(
            quota(stored, "rowCapacity", "rowCapacities", rows, 1),
            quota(stored, "rowMinimum", "rowMinimums", rows, 0)),
        new Rules.Bounds(
            quota(stored, "columnCapacity", "columnCapacities", columns, 1),
            quota(stored, "columnMinimum", "columnMinimums", columns, 0)),
        quota(stored, "pairCapacity", "", 1, 1).at(0),
        new Rules.Forbidden(
            stored.has("forbidAbove") ? stored.number("forbidAbove") : Double.POSITIVE_INFINITY,
            stored.has("forbidBelow") ? stored.number("forbidBelow") : Double.NEGATIVE_INFINITY,
            forbiddenRows,
            forbiddenColumns));
  }

  private static int[] indices(StoredResult stored, String name, int count) {
    int[] indices = stored.has(name) ? stored.ints(name) : new int[0];
    if (Arrays.stream(indices).anyMatch(index -> index < 0 || index >= count)) {
      throw stored.fault(name, "has an index beyond the input");
    }
    return indices;
  }

  private static Quota quota(StoredResult stored, String one, String each, int count, long usual) {
    boolean listed = stored.has(each);
    double[] values =
        listed
            ? stored.doubles(each)
            : new double[] {stored.mentions(one) ? stored.number(one) : (double) usual};
    if (listed && values.length != count) {
      throw stored.fault(each, "has " + values.length + " numbers, but the input needs " + count);
    }
    Place place = cause -> stored.fault(listed ? each : one, "is wrong: " + cause);
    return Quota.of(
        Arrays.stream(values)
            .mapToLong(
                value ->
                    Quota.count(
                        Double.isNaN(value) ? Double.POSITIVE_INFINITY : value, usual > 0, place))
            .toArray());
  }
}
