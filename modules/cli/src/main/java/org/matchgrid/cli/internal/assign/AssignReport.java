package org.matchgrid.cli.internal.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.matchgrid.cli.internal.match.MatchReport;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.Matching;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.assign.Ranking;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;

/** Puts assignments into a report. */
public record AssignReport(CostInput input, AssignOptions options) {
  /** The most pairs, or solutions, that the summary for people lists. */
  private static final int SHOWN = 12;

  private static final int BINS = 10;

  /** Fills in the report of one assignment. */
  public Report fill(Report report, Matching result) {
    report.field("task", options.maximize() ? "max-cost" : "min-cost").field("equilibrated", false);
    options.maxCost().ifPresent(cost -> report.field("maxCost", cost));
    Metric metric = input.metric();
    if (metric != null) {
      report.field("metric", Words.of(metric));
    }
    MatchReport.addMatching(report, input.pairs(), result, "total cost of the pairs");
    int[] columnOfRow = result.columnOfRow();
    paired(columnOfRow)
        .limit(SHOWN)
        .forEach(row -> report.line("pair", pair(row, columnOfRow[row])));
    if (result.matched() > SHOWN) {
      report.line("pair", "... --out pairs.csv writes them all");
    }
    addNames(report, "rowNames", input.pairs().rowNames());
    addNames(report, "columnNames", input.pairs().columnNames());
    return report
        .withTable(() -> table(result))
        .withMatrix(sink -> sendPairs(result, sink))
        .figure(() -> histogram(columnOfRow));
  }

  /** Fills in the report of the best assignment, and adds the list. */
  Report fill(Report report, Ranking ranking, int wanted) {
    List<Matching> all = ranking.assignments();
    fill(report, all.get(0));
    double[] objectives = all.stream().mapToDouble(Matching::objective).toArray();
    report.field("objectives", objectives);
    report.array("solutions", all.stream().map(AssignReport::solution).toList());
    for (int k = 1; k < Math.min(SHOWN, all.size()); k++) {
      String total = Words.decimal(objectives[k], 12);
      report.line("solution " + (k + 1), total + ": " + changes(all.get(0), all.get(k)));
    }
    boolean exhausted =
        all.size() < wanted && all.get(0).optimal() && !ranking.report().stoppedAtTimeLimit();
    report.line("solutions", Words.number(all.size()) + (exhausted ? "; there are no more" : ""));
    return report
        .withTable(() -> table(all))
        .figure(
            () ->
                new Figure.Curve("The best solutions", "rank, from 0", "total", objectives, false));
  }

  private static Map<String, Object> solution(Matching result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("objective", result.objective());
    fields.put("matched", result.matched());
    fields.put("columnOfRow", result.columnOfRow());
    return fields;
  }

  private static void addNames(Report report, String field, List<String> names) {
    if (!names.isEmpty()) {
      report.array(field, names);
    }
  }

  private static IntStream paired(int[] columnOfRow) {
    return IntStream.range(0, columnOfRow.length).filter(row -> columnOfRow[row] >= 0);
  }

  private String pair(int row, int column) {
    String from = name("row", row, input.pairs().rowNames());
    if (column < 0) {
      return from + " unassigned";
    }
    String cost = Words.decimal(input.costs().get(row, column), 6);
    return from + " -> " + name("column", column, input.pairs().columnNames()) + " (" + cost + ")";
  }

  private static String name(String noun, int index, List<String> names) {
    return names.isEmpty() ? noun + " " + (index + 1) : names.get(index);
  }

  /** Lists the first few rows in which an assignment differs from the best. */
  private String changes(Matching best, Matching other) {
    int[] before = best.columnOfRow();
    int[] after = other.columnOfRow();
    int[] moved = IntStream.range(0, after.length).filter(i -> after[i] != before[i]).toArray();
    String listed =
        Arrays.stream(moved)
            .limit(3)
            .mapToObj(i -> pair(i, after[i]))
            .collect(Collectors.joining(", "));
    return moved.length > 3 ? listed + " and " + (moved.length - 3) + " more" : listed;
  }

  private Report.Table table(Matching result) {
    Report.Table pairs = MatchReport.pairs(input.pairs(), result);
    return new Report.Table(
        Stream.concat(pairs.header().stream(), Stream.of("cost")).toList(),
        () -> lines(pairs).map(this::withCost).iterator());
  }

  private List<Object> withCost(List<Object> pair) {
    List<Object> cells = new ArrayList<>(pair);
    cells.add(input.costs().get((Integer) pair.get(0), (Integer) pair.get(1)));
    return cells;
  }

  /** Returns the pairs of all solutions, each line ending in the rank of its own. */
  private Report.Table table(List<Matching> all) {
    return new Report.Table(
        Stream.concat(table(all.get(0)).header().stream(), Stream.of("solution")).toList(),
        () ->
            IntStream.range(0, all.size())
                .boxed()
                .flatMap(
                    k ->
                        lines(table(all.get(k)))
                            .map(line -> Stream.concat(line.stream(), Stream.of(k + 1)).toList()))
                .iterator());
  }

  private static Stream<List<Object>> lines(Report.Table table) {
    return StreamSupport.stream(table.rows().spliterator(), false);
  }

  private void sendPairs(Matching result, EntrySink sink) {
    int[] columnOfRow = result.columnOfRow();
    sink.start(result.rows(), result.columns(), result.matched());
    paired(columnOfRow)
        .forEach(i -> sink.add(i, columnOfRow[i], input.costs().get(i, columnOfRow[i])));
  }

  private Figure histogram(int[] columnOfRow) {
    double[] costs =
        paired(columnOfRow).mapToDouble(i -> input.costs().get(i, columnOfRow[i])).toArray();
    double least = Arrays.stream(costs).min().orElse(0);
    double width = Arrays.stream(costs).max().orElse(0) / BINS - least / BINS;
    double[] counts = new double[width > 0 ? BINS : 1];
    for (double cost : costs) {
      counts[Math.min(counts.length - 1, (int) ((cost - least) / width))]++;
    }
    List<String> labels =
        IntStream.range(0, counts.length)
            .mapToObj(bin -> "from " + Words.decimal(least + bin * width, 4))
            .toList();
    return new Figure.Bars("Pairs by cost", labels, counts);
  }
}
