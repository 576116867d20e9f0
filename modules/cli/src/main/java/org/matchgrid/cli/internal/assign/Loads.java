package org.matchgrid.cli.internal.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.assign.rules.Quota;
import org.matchgrid.cli.internal.assign.rules.Rules;
import org.matchgrid.cli.internal.assign.rules.Side;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;

/** How many pairs each row, or each column, has been given. */
record Loads(Side side, Rules.Bounds bounds, long[] loads) {
  boolean hasRoom(int index) {
    return loads[index] < bounds.capacity().at(index);
  }

  /**
   * Names those without a pair and those under their minimums, and gives the range of the loads.
   */
  void summarise(Report report) {
    if (!bounds.capacity().is(1) && loads.length > 0) {
      long least = Arrays.stream(loads).min().orElseThrow();
      long most = Arrays.stream(loads).max().orElseThrow();
      long full = IntStream.range(0, loads.length).filter(k -> !hasRoom(k)).count();
      report.line(
          side.noun() + " loads",
          Words.number(least)
              + (least == most ? " each" : " to " + Words.number(most))
              + "; "
              + Words.number(full)
              + " of "
              + Words.number(loads.length)
              + " full");
    }
    list("under minimum", k -> loads[k] < bounds.minimum().at(k), report);
    list("unassigned", k -> loads[k] == 0 && hasRoom(k), report);
  }

  private void list(String label, IntPredicate test, Report report) {
    int[] found = IntStream.range(0, loads.length).filter(test).toArray();
    if (found.length > 0) {
      report.line(
          label, Words.count(found.length, side.noun()) + ": " + Words.some(found, side.names()));
    }
  }

  Report.Table table(IntPredicate wanted, @Nullable Seats seats) {
    int[] shown = IntStream.range(0, loads.length).filter(wanted).toArray();
    boolean minimums = !bounds.minimum().is(0);
    List<String> header = new ArrayList<>(List.of(side.noun(), "pairs"));
    header.addAll(minimums ? List.of("minimum", "capacity") : List.of("capacity"));
    if (seats != null) {
      header.add("one more seat");
    }
    return AssignPage.table(
        header,
        shown.length,
        k -> {
          int index = shown[k];
          List<Object> cells = new ArrayList<>(List.of(side.name(index), loads[index]));
          if (minimums) {
            cells.add(bounds.minimum().at(index));
          }
          cells.add(Quota.shown(bounds.capacity().at(index)));
          if (seats != null) {
            cells.add(seats.worth(index));
          }
          return cells;
        });
  }

  Figure bars() {
    List<String> names = IntStream.range(0, loads.length).mapToObj(side::name).toList();
    return new Figure.Bars(
        "The load of each " + side.noun(), names, Arrays.stream(loads).asDoubleStream().toArray());
  }
}
