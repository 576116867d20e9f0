package org.matchgrid.cli.internal.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchgrid.cli.internal.assign.rules.Rules;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.cli.internal.match.MatchReport;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.assign.AllocationCertificate;
import org.matchgrid.io.internal.report.Report;

/**
 * Puts an assignment with capacities, or in groups, into a report.
 *
 * @param parts one for each of the problem's groups
 */
record AllocationReport(Problem problem, Rules rules, List<Allocation> parts) {
  Report fill(Report report) {
    List<Group> groups = problem.groups();
    Chosen chosen = Chosen.of(groups, parts);
    Totals totals = Totals.sum(parts.stream().map(Totals::of).toList(), rules);
    boolean optimal = parts.stream().allMatch(Allocation::optimal);
    int rows = problem.rows().count();
    int columns = problem.columns().count();
    AssignPage page = new AssignPage(problem, rules, chosen);
    page.begin(report);
    report.field("rows", rows).field("columns", columns);
    totals.fields().forEach(report::field);
    report.field("optimal", optimal && !problem.input().pairs().rounded());
    report
        .array("pairRows", chosen.rows())
        .array("pairColumns", chosen.columns())
        .array("pairAmounts", chosen.amounts());
    if (rules.rows().capacity().most() <= 1) {
      report.array("columnOfRow", columnOfRow(rows, chosen.rows(), chosen.columns()));
    }
    String apart = problem.isGrouped() ? " in " + Words.count(groups.size(), "group") : "";
    boolean stopped = parts.stream().anyMatch(part -> part.report().stoppedAtTimeLimit());
    String allowed = stopped ? "" : ", " + Words.count(totals.entries(), "allowed pair");
    report.line("size", Words.size(rows, columns) + apart + allowed);
    String distinct =
        totals.matched() == chosen.size()
            ? ""
            : ", of which " + Words.number(chosen.size()) + " differ";
    report.line("pairs", Words.number(totals.matched()) + distinct);
    new Shortfalls(problem, rules, groups, parts).addTo(report);
    report.line("objective", Words.decimal(totals.objective(), 12) + " (" + rules.meaning() + ")");
    List<String> notes = parts.stream().flatMap(part -> part.notes().stream()).distinct().toList();
    MatchReport.addProof(
        report, problem.input().pairs(), optimal, totals.bound(), totals.gap(), notes);
    Seats seats = null;
    if (optimal) {
      List<AllocationCertificate> proofs =
          parts.stream().map(part -> part.certificate().orElseThrow()).toList();
      StoredProof.write(problem, proofs, report);
      seats =
          rules.bottleneck() || rules.columns().capacity().is(1)
              ? null
              : Seats.of(problem, rules, proofs);
    }
    page.end(report, seats);
    if (problem.isGrouped()) {
      addGroups(groups, report);
    }
    return report;
  }

  static int[] columnOfRow(int rows, int[] pairRows, int[] pairColumns) {
    int[] columnOfRow = new int[rows];
    Arrays.fill(columnOfRow, -1);
    for (int k = 0; k < pairRows.length; k++) {
      columnOfRow[pairRows[k]] = pairColumns[k];
    }
    return columnOfRow;
  }

  private void addGroups(List<Group> groups, Report report) {
    List<Map<String, Object>> stored = new ArrayList<>();
    for (int k = 0; k < groups.size(); k++) {
      Map<String, Object> fields = new LinkedHashMap<>(Map.of("where", groups.get(k).key()));
      fields.putAll(Totals.of(parts.get(k)).fields());
      stored.add(fields);
    }
    report.array("groups", stored);
    report.section(
        "Groups",
        () ->
            AssignPage.table(
                List.of("where", "rows", "columns", "pairs", rules.meaning()),
                groups.size(),
                k ->
                    List.of(
                        groups.get(k).key(),
                        groups.get(k).rows().length,
                        groups.get(k).columns().length,
                        parts.get(k).matched(),
                        parts.get(k).objective())));
  }
}
