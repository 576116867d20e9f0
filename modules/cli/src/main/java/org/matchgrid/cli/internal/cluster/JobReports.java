package org.matchgrid.cli.internal.cluster;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchgrid.cli.internal.assign.AssignReport;
import org.matchgrid.cli.internal.assign.CostInput;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.match.MatchReport;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.grid.internal.job.JobList.Listed;
import org.matchgrid.grid.internal.store.StoredAssignment;
import org.matchgrid.grid.internal.store.StoredResult;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;

/** Puts jobs and their results into reports. */
final class JobReports {
  private JobReports() {}

  static Report list(List<Listed> jobs) {
    Report report = new Report("grid jobs");
    report.field("jobs", jobs.stream().map(JobReports::fields).toList());
    jobs.forEach(job -> report.line(job.name(), words(job)));
    return jobs.isEmpty() ? report.line("jobs", "none") : report;
  }

  private static Map<String, Object> fields(Listed job) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", job.name());
    fields.put("task", job.task());
    fields.put("state", job.state());
    fields.put("submitted", submitted(job));
    fields.put("phase", job.phase());
    fields.put("done", job.done());
    fields.put("total", job.total());
    fields.put("hasResult", job.hasResult());
    return fields;
  }

  private static String submitted(Listed job) {
    return job.submittedMillis() == 0
        ? ""
        : Instant.ofEpochSecond(job.submittedMillis() / 1000).toString();
  }

  private static String words(Listed job) {
    String progress = job.phase();
    if (job.total() > 0) {
      progress += " " + Words.number(job.done()) + " of " + Words.number(job.total());
    } else if (job.done() > 0) {
      progress += " " + Words.number(job.done());
    }
    return Stream.of(
            job.state(),
            job.task(),
            submitted(job),
            progress,
            job.hasResult() ? "has a result" : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Reports a result as {@code match} or {@code assign} would, so that it can be verified. */
  static Report result(StoredResult result) {
    Matching matching = result.matching();
    StoredAssignment assigned = result.assigned();
    SparseMatrix.Builder builder = SparseMatrix.builder(result.rows(), result.columns());
    for (int i = 0; i < result.rows(); i++) {
      if (result.columnOfRow()[i] >= 0) {
        builder.add(i, result.columnOfRow()[i], assigned == null ? 1 : assigned.pairCosts()[i]);
      }
    }
    SparseMatrix pairs = builder.build();
    Input input =
        new Input(pairs, result.labels().rows(), result.labels().columns(), result.rounded());
    Report report;
    if (assigned == null) {
      report =
          withoutMatrix(MatchReport.fill(new Report("match"), input, result.options(), matching))
              .figure(() -> new Figure.Spy("The pairs", pairs));
    } else {
      Metric metric = assigned.metric() == null ? null : Metric.valueOf(assigned.metric());
      CostInput costs = new CostInput("the job", Costs.of(pairs), input, metric);
      report =
          new AssignReport(costs, result.assignOptions().orElseThrow())
              .fill(new Report("assign"), matching);
    }
    RunReport costs = matching.report();
    return report
        .field("stoppedAtTimeLimit", costs.stoppedAtTimeLimit())
        .field("seconds", Map.of("solve", costs.solveSeconds()))
        .field("supersteps", costs.supersteps())
        .field("coreEntries", costs.coreEntries())
        .field("busiestShare", costs.busiestShare())
        .line("time", "solve " + Words.seconds(costs.solveSeconds()));
  }

  private static Report withoutMatrix(Report whole) {
    Report report = new Report(whole.command());
    whole.summary().forEach(report::field);
    whole.arrays().forEach(report::array);
    whole.lines().forEach(line -> report.line(line.label(), line.text()));
    return report.withTable(() -> whole.table().orElseThrow());
  }
}
