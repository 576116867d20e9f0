package org.matchgrid.cli.internal.cluster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.match.MatchReport;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunReport;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.JobResult;
import org.matchgrid.grid.internal.GridStatus;
import org.matchgrid.grid.internal.GridStatus.MemberStatus;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Heap;
import org.matchgrid.io.internal.report.Report;

/** Puts what the {@code grid} subcommands find into reports. */
final class GridReports {
  private GridReports() {}

  static Report matrix(Report report, GridMatrix matrix) {
    fields(matrix).forEach(report::field);
    return report.line(Site.STORED + matrix.name(), words(matrix));
  }

  static Report list(List<GridMatrix> matrices) {
    Report report = new Report("grid list");
    List<Map<String, Object>> fields = matrices.stream().map(GridReports::fields).toList();
    report.field("matrices", fields);
    matrices.forEach(matrix -> report.line(matrix.name(), words(matrix)));
    return matrices.isEmpty() ? report.line("matrices", "none") : report;
  }

  private static Map<String, Object> fields(GridMatrix matrix) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", matrix.name());
    fields.put("version", matrix.version());
    fields.put("rows", matrix.rows());
    fields.put("columns", matrix.columns());
    fields.put("entries", matrix.entries());
    fields.put("complex", matrix.isComplex());
    fields.put("bytes", matrix.bytes());
    fields.put("backups", matrix.backups());
    return fields;
  }

  private static String words(GridMatrix matrix) {
    return String.join(
        ", ",
        "version " + matrix.version(),
        Words.number(matrix.rows()) + " by " + Words.number(matrix.columns()),
        Words.count(matrix.entries(), "entry", "entries") + (matrix.isComplex() ? " (moduli)" : ""),
        Heap.megabytes(matrix.bytes()),
        Words.count(matrix.backups(), "backup"));
  }

  static Report status(GridStatus status) {
    Report report = new Report("grid status");
    report.field("members", status.members().stream().map(GridReports::fields).toList());
    report.field("safe", status.safe()).field("matrices", status.matrices());
    report.field("damaged", status.damaged()).field("jobs", status.jobs());
    report.field("workingValues", status.workingValues());
    report.line(
        "cluster",
        Words.count(status.members().size(), "member")
            + ", "
            + Words.count(status.matrices(), "matrix", "matrices")
            + (status.safe() ? ", safe" : ", moving or copying blocks"));
    long entries = status.members().stream().mapToLong(MemberStatus::entries).sum();
    status.members().forEach(member -> report.line(member.address(), words(member, entries)));
    report.line("jobs", status.jobs().isEmpty() ? "none" : String.join(", ", status.jobs()));
    status
        .damaged()
        .forEach(name -> report.line("damaged", name + " has lost blocks; load it again"));
    return report;
  }

  private static Map<String, Object> fields(MemberStatus member) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("address", member.address());
    fields.put("blocks", member.blocks());
    fields.put("entries", member.entries());
    fields.put("heapUsed", member.heapUsed());
    fields.put("heapMax", member.heapMax());
    member.activity().forEach((kind, count) -> fields.put(kind.fieldName(), count));
    return fields;
  }

  private static String words(MemberStatus member, long allEntries) {
    String share =
        allEntries == 0 ? "" : " (" + Words.percent((double) member.entries() / allEntries) + ")";
    return String.join(
        ", ",
        Words.count(member.blocks(), "block"),
        Words.count(member.entries(), "entry", "entries") + share,
        "heap " + Heap.megabytes(member.heapUsed()) + " of " + Heap.megabytes(member.heapMax()),
        Words.count(member.activity().getOrDefault(Activity.REPLICAS, 0L), "replica"));
  }

  /** Reports a job's matching as {@code match} would, so that {@code verify} can check it. */
  static Report result(JobResult result) {
    Input gone =
        new Input(
            sink -> {
              throw new InputException(
                  "a job's result does not hold its matrix; write .json or .csv");
            },
            List.of(),
            List.of());
    Report report =
        MatchReport.fill(new Report("match"), gone, result.options(), result.matching());
    RunReport costs = result.matching().report();
    return report
        .field("stoppedAtTimeLimit", costs.stoppedAtTimeLimit())
        .field("seconds", Map.of("solve", costs.solveSeconds()))
        .field("supersteps", costs.supersteps())
        .field("coreEntries", costs.coreEntries())
        .line("time", "solve " + Words.seconds(costs.solveSeconds()));
  }
}
