package org.matchgrid.cli.internal.cluster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.internal.GridStatus;
import org.matchgrid.grid.internal.GridStatus.MemberStatus;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Heap;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.io.internal.report.Report;

/** Puts what the {@code grid} subcommands find into reports. */
final class GridReports {
  private GridReports() {}

  static Report matrix(Report report, GridMatrix matrix) {
    fields(matrix).forEach(report::field);
    return report.line(Site.STORED + matrix.name(), words(matrix));
  }

  static Report list(String command, List<GridMatrix> matrices) {
    Report report = new Report(command);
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
    fields.put("costs", matrix.isCosts());
    fields.put("bytes", matrix.bytes());
    fields.put("backups", matrix.backups());
    return fields;
  }

  private static String words(GridMatrix matrix) {
    return String.join(
        ", ",
        "version " + matrix.version(),
        Words.number(matrix.rows()) + " by " + Words.number(matrix.columns()),
        (matrix.isCosts()
                ? Words.count(matrix.entries(), "cost")
                : Words.count(matrix.entries(), "entry", "entries"))
            + (matrix.isComplex() ? " (moduli)" : ""),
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

  /** Says what an update added, so that a misspelt name does not pass for a change. */
  static void growth(Report report, GridMatrix before, GridMatrix after, Labels names) {
    added(report, "row", before.rows(), after.rows(), names.rows());
    added(report, "column", before.columns(), after.columns(), names.columns());
  }

  private static void added(Report report, String noun, int from, int to, List<String> names) {
    report.field(noun + "sAdded", Math.max(0, to - from));
    if (to > from) {
      String which =
          Words.some(IntStream.range(from, to).toArray(), names.size() < to ? List.of() : names);
      report.line("added", Words.count(to - from, noun) + " (" + which + ")");
    }
  }
}
