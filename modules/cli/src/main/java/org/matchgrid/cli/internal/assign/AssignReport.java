package org.matchgrid.cli.internal.assign;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.matchgrid.cli.internal.assign.rules.Rules;
import org.matchgrid.cli.internal.match.MatchReport;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.Matching;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Ranking;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;

/** Puts assignments of one pair for each row and column into a report. */
public record AssignReport(Problem problem, Rules rules) {
  /** Takes a table of costs and options that are one to one. */
  public AssignReport(CostInput input, AssignOptions options) {
    this(Problem.of(input), Rules.oneToOne(options));
  }

  private AssignPage page(Matching result) {
    return new AssignPage(problem, rules, Chosen.of(result, problem.input().costs()));
  }

  /** Fills in the report of one assignment. */
  public Report fill(Report report, Matching result) {
    AssignPage page = page(result);
    page.begin(report);
    MatchReport.addMatching(report, problem.input().pairs(), result, rules.meaning());
    page.end(report, null);
    return report;
  }

  /** Fills in the report of the best assignment, and adds the list. */
  Report fill(Report report, Ranking ranking, int wanted) {
    List<Matching> all = ranking.assignments();
    fill(report, all.get(0));
    double[] objectives = all.stream().mapToDouble(Matching::objective).toArray();
    report.field("objectives", objectives);
    report.array("solutions", all.stream().map(AssignReport::solution).toList());
    for (int k = 1; k < Math.min(AssignPage.SHOWN, all.size()); k++) {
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

  /** Lists the first few rows in which an assignment differs from the best. */
  private String changes(Matching best, Matching other) {
    int[] before = best.columnOfRow();
    int[] after = other.columnOfRow();
    int[] moved = IntStream.range(0, after.length).filter(i -> after[i] != before[i]).toArray();
    String listed =
        Arrays.stream(moved)
            .limit(3)
            .mapToObj(
                i ->
                    after[i] < 0
                        ? problem.rows().name(i) + " unassigned"
                        : problem.pair(i, after[i], problem.input().costs().get(i, after[i])))
            .collect(Collectors.joining(", "));
    return moved.length > 3 ? listed + " and " + (moved.length - 3) + " more" : listed;
  }

  /** Returns the pairs of all solutions, each line ending in the rank of its own. */
  private Report.Table table(List<Matching> all) {
    return new Report.Table(
        Stream.concat(page(all.get(0)).csv().header().stream(), Stream.of("solution")).toList(),
        () ->
            IntStream.range(0, all.size())
                .boxed()
                .flatMap(
                    k ->
                        StreamSupport.stream(page(all.get(k)).csv().rows().spliterator(), false)
                            .map(line -> Stream.concat(line.stream(), Stream.of(k + 1)).toList()))
                .iterator());
  }
}
