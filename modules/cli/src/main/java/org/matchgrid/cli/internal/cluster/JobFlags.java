package org.matchgrid.cli.internal.cluster;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.assign.CostInput;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.input.InputFlags;
import org.matchgrid.cli.internal.match.ProblemFlags;
import org.matchgrid.cli.internal.run.RunFlags;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.site.Feed;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.cli.internal.site.Site.Placed;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Method;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.sparse.table.KeptMatrix;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.Submission;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that describe a job, for {@code grid submit} and for the job jar. */
final class JobFlags {
  private static final List<String> OF_MATCH =
      List.of("--objective", "--method", "--equilibrate", "--symmetric", "--keep-zeros");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A matrix file or grid:NAME; with RIGHT, a table of points.")
  private String file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "RIGHT",
      description = "The points to which those of FILE are assigned.")
  private @Nullable String right;

  @Option(names = "--costs", description = "Assign at the least total cost, instead of matching.")
  private boolean costs;

  @Option(names = "--maximize", description = "Assign at the largest total.")
  private boolean maximize;

  @Option(names = "--max-cost", paramLabel = "X", description = "As for assign.")
  private @Nullable Double maxCost;

  @Option(names = "--forbid-above", paramLabel = "X", description = "As for assign.")
  private @Nullable Double above;

  @Option(names = "--forbid-below", paramLabel = "X", description = "As for assign.")
  private @Nullable Double below;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "The cost of two points: euclidean (default), squared or cosine.")
  private @Nullable Metric metric;

  @Option(
      names = "--backups",
      paramLabel = "B",
      description = "Copies of each block of a file, 0 to 3 (default: 1).")
  private int backups = 1;

  @Option(
      names = "--core-limit",
      paramLabel = "N",
      description = "The most entries that one member may gather.")
  private @Nullable Long coreLimit;

  @Mixin private ProblemFlags problem;
  @Mixin private RunFlags run;
  @Mixin private InputFlags input;

  /** Starts the job, and returns a report that says how its input was understood. */
  Report submit(HazelcastGrid cluster, String name) {
    HazelcastGrid grid = cluster.withBackups(backups);
    RunOptions options = coreLimit == null ? run.options() : run.options().withCoreLimit(coreLimit);
    if (metric != null && right == null) {
      throw new InputException(
          "--metric needs two files of points, but only " + file + " is given");
    }
    boolean assigns =
        costs || maximize || Stream.of(maxCost, above, below, right).anyMatch(Objects::nonNull);
    return assigns ? assign(grid, name, options) : match(grid, name, options);
  }

  private Optional<GridMatrix> stored(HazelcastGrid grid) {
    return file.startsWith(Site.STORED) && right == null
        ? Optional.of(grid.matrix(file.substring(Site.STORED.length())))
        : Optional.empty();
  }

  private Report match(HazelcastGrid grid, String name, RunOptions options) {
    Placed opened =
        stored(grid)
            .map(
                matrix ->
                    new Placed(
                        new Input(matrix, List.of(), List.of()),
                        "version " + matrix.version(),
                        0,
                        0))
            .orElseGet(() -> Feed.open(file, input.options(Purpose.MATRIX)));
    EntrySource matrix = opened.input().matrix();
    new Submission(grid, name, () -> Feed.labels(opened.input()))
        .match(matrix, problem.options(Method.AUTO), options);
    Report report = new Report("grid submit").line("input", file + ": " + opened.description());
    return KeptMatrix.areCosts(matrix)
        ? report.line(
            "note", "These are costs, but the job is a match; --costs submits an assignment.")
        : report;
  }

  private Report assign(HazelcastGrid grid, String name, RunOptions options) {
    for (String option : OF_MATCH) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(option + " is for a match, and this job is an assignment");
      }
    }
    AssignOptions asked = AssignOptions.defaults().withMaximize(maximize);
    asked = maxCost == null ? asked : asked.withMaxCost(maxCost);
    asked = above == null ? asked : asked.withForbidAbove(above);
    asked = below == null ? asked : asked.withForbidBelow(below);
    Optional<GridMatrix> stored = stored(grid);
    if (stored.isPresent()) {
      grid.submit(name, stored.get().costs(), asked, options);
      return new Report("grid submit").line("input", file + ": version " + stored.get().version());
    }
    Session session = Session.reading(input);
    CostInput read =
        right == null
            ? CostInput.stored(session, file)
            : CostInput.between(session, file, right, metric == null ? Metric.EUCLIDEAN : metric);
    new Submission(grid, name, () -> Feed.labels(read.pairs()))
        .assign(read.costs(), asked, options);
    return session.report("grid submit");
  }
}
