package org.matchgrid.cli.internal.assign;

import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.assign.Ranking;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code assign} command. */
@Command(
    name = "assign",
    description = {
      "Assigns rows to columns at the least total cost, and proves it.",
      "Zero is a cost; an absent, empty or inf cell is a forbidden pair."
    },
    footer = {
      "%nExamples:",
      "  matchgrid assign docs/examples/jobs.csv --out pairs.csv",
      "  matchgrid assign docs/examples/tracks.csv docs/examples/detections.csv --max-cost 3"
    })
public final class AssignCommand extends SolveCommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A table of costs; with RIGHT, a table of points, one a row.")
  private String file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "RIGHT",
      description = "The points to which those of FILE are assigned.")
  private @Nullable String right;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "The cost of two points: euclidean (default), squared or cosine.")
  private @Nullable Metric metric;

  @Option(names = "--maximize", description = "Find the largest total instead of the least.")
  private boolean maximize;

  @Option(
      names = "--max-cost",
      paramLabel = "X",
      description =
          "Leaving a row and a column unassigned costs X, so no dearer pair is chosen"
              + " (with --maximize, none worth less).")
  private @Nullable Double maxCost;

  @Option(names = "--best", paramLabel = "K", description = "List the K best assignments in order.")
  private @Nullable Integer best;

  @Override
  protected Report solve(Session session) {
    AssignOptions options = options();
    CostInput input = read(session);
    Costs costs = input.costs();
    if (best == null) {
      Matching result =
          session.solve(run -> input.named(() -> Assignments.assign(costs, options, run)));
      return new AssignReport(input, options).fill(session.report("assign"), result);
    }
    int count = best;
    Ranking ranking =
        session.solve(run -> input.named(() -> Assignments.best(costs, count, options, run)));
    return new AssignReport(input, options).fill(session.report("assign"), ranking, count);
  }

  private AssignOptions options() {
    if (best != null && best < 1) {
      throw new InputException("--best must be at least 1, not " + best);
    }
    AssignOptions options = AssignOptions.defaults().withMaximize(maximize);
    return maxCost == null ? options : options.withMaxCost(maxCost);
  }

  private CostInput read(Session session) {
    if (right != null) {
      return CostInput.between(session, file, right, metric == null ? Metric.EUCLIDEAN : metric);
    }
    if (metric != null) {
      throw new InputException(
          "--metric needs two files of points, but only " + file + " is given");
    }
    return CostInput.stored(session, file);
  }
}
