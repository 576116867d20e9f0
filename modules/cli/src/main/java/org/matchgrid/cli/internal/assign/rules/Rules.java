package org.matchgrid.cli.internal.assign.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.assign.AssignOptions;

/** What a best assignment is, with every file read and every name resolved. */
public record Rules(
    boolean maximize,
    boolean bottleneck,
    OptionalDouble maxCost,
    Bounds rows,
    Bounds columns,
    long pairCapacity,
    Forbidden forbidden) {

  /** How many pairs each row, or each column, may and must have. */
  public record Bounds(Quota capacity, Quota minimum) {}

  /** The pairs that may not be made: those beyond two limits, and those that are listed. */
  public record Forbidden(double above, double below, int[] rows, int[] columns) {}

  /** Returns the rules of options that give each row and column one pair. */
  public static Rules oneToOne(AssignOptions options) {
    Bounds one = new Bounds(Quota.of(1), Quota.of(0));
    Forbidden forbidden =
        new Forbidden(
            options.forbidAbove().orElse(Double.POSITIVE_INFINITY),
            options.forbidBelow().orElse(Double.NEGATIVE_INFINITY),
            options.forbiddenRows(),
            options.forbiddenColumns());
    return new Rules(options.maximize(), false, options.maxCost(), one, one, 1, forbidden);
  }

  /** Returns the options for each of the groups that a problem falls into. */
  public List<AssignOptions> options(List<Group> groups) {
    List<int[][]> listed =
        Group.share(groups, forbidden.rows, forbidden.columns).stream()
            .map(Group.Share::ends)
            .toList();
    return IntStream.range(0, groups.size())
        .mapToObj(k -> options(groups.get(k), listed.get(k)))
        .toList();
  }

  private AssignOptions options(Group group, int[][] listed) {
    AssignOptions options =
        AssignOptions.defaults()
            .withMaximize(maximize)
            .withBottleneck(bottleneck)
            .withPairCapacity(pairCapacity);
    options = maxCost.isEmpty() ? options : options.withMaxCost(maxCost.getAsDouble());
    options =
        with(rows.capacity, group.rows(), options::withRowCapacity, options::withRowCapacities);
    options = with(rows.minimum, group.rows(), options::withRowMinimum, options::withRowMinimums);
    options =
        with(
            columns.capacity,
            group.columns(),
            options::withColumnCapacity,
            options::withColumnCapacities);
    options =
        with(
            columns.minimum,
            group.columns(),
            options::withColumnMinimum,
            options::withColumnMinimums);
    options = Double.isFinite(forbidden.above) ? options.withForbidAbove(forbidden.above) : options;
    options = Double.isFinite(forbidden.below) ? options.withForbidBelow(forbidden.below) : options;
    return listed[0].length == 0 ? options : options.withForbidden(listed[0], listed[1]);
  }

  private static AssignOptions with(
      Quota quota,
      int[] members,
      LongFunction<AssignOptions> all,
      Function<long[], AssignOptions> each) {
    return quota.isUniform() ? all.apply(quota.at(0)) : each.apply(quota.pick(members));
  }

  /** Returns what the number of a pair is called. */
  public String noun() {
    return maximize ? "value" : "cost";
  }

  /** Returns what the objective is, in words. */
  public String meaning() {
    return (!bottleneck ? "total " : maximize ? "smallest " : "largest ")
        + noun()
        + " of the pairs";
  }

  /** Returns the rules in words, the aim first. */
  public List<String> describe() {
    List<String> words = new ArrayList<>();
    words.add(
        (maximize ? "greatest " : "least ")
            + (!bottleneck ? "total " : maximize ? "smallest " : "largest ")
            + noun());
    describe("row", rows, words);
    describe("column", columns, words);
    if (pairCapacity != 1) {
      words.add("pair capacity " + Quota.spell(pairCapacity));
    }
    maxCost.ifPresent(limit -> words.add("a pair not made counts as " + Words.decimal(limit, 12)));
    if (Double.isFinite(forbidden.above)) {
      words.add("no pair above " + Words.decimal(forbidden.above, 12));
    }
    if (Double.isFinite(forbidden.below)) {
      words.add("no pair below " + Words.decimal(forbidden.below, 12));
    }
    if (forbidden.rows.length > 0) {
      words.add(Words.count(forbidden.rows.length, "pair") + " forbidden by a list");
    }
    return words;
  }

  private static void describe(String noun, Bounds bounds, List<String> words) {
    if (!bounds.capacity.is(1)) {
      words.add(noun + " capacity " + bounds.capacity.describe());
    }
    if (!bounds.minimum.is(0)) {
      words.add(noun + " minimum " + bounds.minimum.describe());
    }
  }
}
