package org.matchgrid.cli.internal.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.assign.rules.Quota;
import org.matchgrid.cli.internal.assign.rules.Rules;
import org.matchgrid.cli.internal.assign.rules.Side;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.assign.Shortfall;
import org.matchgrid.io.internal.report.Report;

/**
 * Who falls short and why, in the user's names.
 *
 * @param parts one for each group
 */
record Shortfalls(Problem problem, Rules rules, List<Group> groups, List<Allocation> parts) {
  /** The most that the summary for people explains. */
  private static final int SHOWN = 4;

  /** A shortfall, with indices of the whole problem. */
  private record Want(Side side, boolean belowMinimum, int[] lacking, long missing, String why) {
    Map<String, Object> fields() {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("side", side.noun() + "s");
      fields.put("belowMinimum", belowMinimum);
      fields.put("lacking", lacking);
      fields.put("missing", missing);
      fields.put("why", why);
      return fields;
    }
  }

  /** Explains unmet minimums, and then why the side with less capacity is not full. */
  void addTo(Report report) {
    boolean ofRows =
        total(rules.rows().capacity(), problem.rows())
            <= total(rules.columns().capacity(), problem.columns());
    List<Want> wants = new ArrayList<>();
    for (int k = 0; k < groups.size(); k++) {
      List<Shortfall> found =
          parts.get(k).shortfalls().stream()
              .filter(each -> each.belowMinimum() || each.ofRows() == ofRows || groups.size() == 1)
              .toList();
      for (Shortfall each : found) {
        wants.add(named(groups.get(k), each));
      }
      if (found.stream().noneMatch(each -> each.ofRows() == ofRows)
          && groups.size() > 1
          && rules.maxCost().isEmpty()) {
        outnumbered(groups.get(k), parts.get(k), ofRows).ifPresent(wants::add);
      }
    }
    if (wants.isEmpty()) {
      return;
    }
    wants.sort(Comparator.comparing(want -> !want.belowMinimum));
    report
        .field("shortage", wants.get(0).why)
        .array("shortfalls", wants.stream().map(Want::fields).toList());
    wants.stream().limit(SHOWN).forEach(want -> report.line("why", want.why));
    if (wants.size() > SHOWN) {
      report.glimpse("why", "... --out report.html has " + (wants.size() - SHOWN) + " more");
      report.section(
          "Who falls short, and why",
          () -> AssignPage.table(List.of("why"), wants.size(), k -> List.of(wants.get(k).why)));
    }
  }

  private static double total(Quota capacity, Side side) {
    return IntStream.range(0, side.count()).mapToDouble(k -> (double) capacity.at(k)).sum();
  }

  private Want named(Group group, Shortfall shortfall) {
    String why =
        shortfall.describe(
            row -> Words.name(group.rows()[row], problem.rows().names()),
            column -> Words.name(group.columns()[column], problem.columns().names()));
    int[] members = shortfall.ofRows() ? group.rows() : group.columns();
    return new Want(
        shortfall.ofRows() ? problem.rows() : problem.columns(),
        shortfall.belowMinimum(),
        Arrays.stream(shortfall.lacking()).map(k -> members[k]).toArray(),
        shortfall.missing(),
        group.prefix() + why);
  }

  /**
   * The side that is the smaller of the whole may be the larger of a group, where it is no news.
   */
  private Optional<Want> outnumbered(Group group, Allocation part, boolean ofRows) {
    Side side = ofRows ? problem.rows() : problem.columns();
    Quota capacity = (ofRows ? rules.rows() : rules.columns()).capacity();
    int[] members = ofRows ? group.rows() : group.columns();
    long[] loads = ofRows ? part.rowLoads() : part.columnLoads();
    int[] lacking =
        IntStream.range(0, loads.length)
            .filter(k -> loads[k] < capacity.at(members[k]))
            .map(k -> members[k])
            .toArray();
    if (lacking.length == 0 || !part.optimal()) {
      return Optional.empty();
    }
    long wanted = Arrays.stream(members).mapToLong(capacity::at).sum();
    String other = ofRows ? "column" : "row";
    int others = (ofRows ? group.columns() : group.rows()).length;
    String offer =
        others == 0
            ? "there is no " + other
            : Words.count(others, other) + " can give only " + Words.number(part.matched());
    String why =
        Words.count(wanted, "pair is", "pairs are")
            + " wanted, but "
            + offer
            + ", which leaves short "
            + side.noun()
            + (lacking.length > 1 ? "s " : " ")
            + Words.some(lacking, side.names());
    return Optional.of(
        new Want(side, false, lacking, wanted - part.matched(), group.prefix() + why));
  }
}
