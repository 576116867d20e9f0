package org.matchgrid.cli.internal.assign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.assign.rules.AssignFlags;
import org.matchgrid.cli.internal.assign.rules.Rules;
import org.matchgrid.cli.internal.assign.study.Design;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.cli.internal.run.Rehearsal;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Ranking;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
      "  matchgrid assign docs/examples/tracks.csv docs/examples/detections.csv --max-cost 3",
      "  matchgrid assign docs/examples/affinity.csv --maximize --row-capacity 2 --column-capacity 3",
      "  matchgrid assign docs/examples/patients.csv --split treated --on age,weight --same site"
    })
public final class AssignCommand extends SolveCommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A table of costs; with RIGHT or --split, a table of points, one a row.")
  private String file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "RIGHT",
      description = "The points to which those of FILE are assigned.")
  private @Nullable String right;

  @Mixin private AssignFlags flags;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "The cost of two points: euclidean (default), squared, cosine or mahalanobis.")
  private @Nullable Distance metric;

  @Option(
      names = "--split",
      paramLabel = "COLUMN",
      description =
          "Take both sides from FILE: the rows where COLUMN is 1 or yes, or as in COLUMN=VALUE.")
  private @Nullable String split;

  @Option(
      names = "--on",
      paramLabel = "COLUMNS",
      split = ",",
      hideParamSyntax = true,
      description = "The columns that are coordinates (default: all other numbers).")
  private List<String> on = new ArrayList<>();

  @Option(
      names = "--same",
      paramLabel = "COLUMNS",
      split = ",",
      hideParamSyntax = true,
      description = "The columns that a pair must agree on.")
  private List<String> same = new ArrayList<>();

  @Option(names = "--best", paramLabel = "K", description = "List the K best assignments in order.")
  private @Nullable Integer best;

  @Option(
      names = "--warm-start",
      paramLabel = "RESULT",
      description =
          "Start from the stored .json result of a similar problem; names may come and go.")
  private @Nullable Path warmStart;

  @Override
  protected Report solve(Session session) {
    if (best != null && best < 1) {
      throw new InputException("--best must be at least 1, not " + best);
    }
    session.rehearse(rehearsal(), file);
    Problem problem = source().read(session, right == null ? List.of(file) : List.of(file, right));
    Rules rules = flags.rules(session, problem.rows(), problem.columns(), problem.indexBase());
    List<Group> groups = problem.groups();
    List<AssignOptions> options = options(session, problem, rules);
    CostInput input = problem.input();
    if (problem.isGrouped() || !options.get(0).isOneToOne()) {
      if (best != null) {
        throw new InputException(
            "--best lists assignments of one pair each, by their totals; it cannot be combined with capacities, minimums, --same or a bottleneck");
      }
      BiFunction<Integer, RunOptions, Allocation> solver =
          (k, run) ->
              input.named(
                  () -> Assignments.allocate(problem.costs(groups.get(k)), options.get(k), run));
      Apart<Allocation> parts = session.solve(run -> Apart.run(groups, run, solver));
      return new AllocationReport(problem, rules, parts.results()).fill(session.report("assign"));
    }
    AssignReport report = new AssignReport(problem, rules);
    if (best == null) {
      Matching result =
          session.solve(
              run -> input.named(() -> Assignments.assign(input.costs(), options.get(0), run)));
      return report.fill(session.report("assign"), result);
    }
    int count = best;
    Ranking ranking =
        session.solve(
            run -> input.named(() -> Assignments.best(input.costs(), count, options.get(0), run)));
    return report.fill(session.report("assign"), ranking, count);
  }

  private Rehearsal rehearsal() {
    if (!flags.goBeyondOneToOne() && same.isEmpty()) {
      return Rehearsal.ofCosts(file);
    }
    return right != null || split != null ? Rehearsal.ALLOCATE_POINTS : Rehearsal.ALLOCATE;
  }

  private List<AssignOptions> options(Session session, Problem problem, Rules rules) {
    List<Group> groups = problem.groups();
    List<AssignOptions> cold = rules.options(groups);
    Path start = warmStart;
    if (start == null) {
      return cold;
    }
    Earlier earlier = session.reading(given -> Earlier.read(start, problem));
    session.noteInput(start.toString(), earlier.describe());
    return IntStream.range(0, groups.size())
        .mapToObj(k -> earlier.start(cold.get(k), groups.get(k)))
        .toList();
  }

  private Source source() {
    if (split != null && right != null) {
      throw new InputException("--split takes both sides from one table, but two files are given");
    }
    Design design = new Design(split, on, same, flags.rowMargins(), flags.columnMargins());
    if (split != null || right != null) {
      return new Source(metric == null ? Distance.EUCLIDEAN : metric, design);
    }
    if (metric != null || !on.isEmpty() || !same.isEmpty()) {
      throw new InputException(
          (metric != null ? "--metric" : on.isEmpty() ? "--same" : "--on")
              + " needs two files of points or --split, but only "
              + file
              + " is given");
    }
    return new Source(null, design);
  }
}
