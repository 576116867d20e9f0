package org.matchgrid.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Objective;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code match} command. */
@Command(
    name = "match",
    description = "Pairs rows with columns by magnitude, and proves the pairs optimal.",
    footer = {"%nExample:", "  matchgrid match docs/examples/circuit.mtx --out result.json"})
final class MatchCommand extends SolveCommand {
  @Parameters(paramLabel = "FILE", description = "A matrix file, - or grid:NAME.")
  private String file;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "product (default), sum, bottleneck or cardinality.")
  private Objective objective = Objective.PRODUCT;

  @Option(
      names = "--equilibrate",
      description = "First divide each row, then each column, by its largest magnitude.")
  private boolean equilibrate;

  @Option(names = "--keep-zeros", description = "Let stored zeros be matched.")
  private boolean keepZeros;

  @Option(
      names = "--warm-start",
      paramLabel = "RESULT",
      description = "Start from the stored .json result of a similar matrix.")
  private @Nullable Path warmStart;

  @Override
  Report solve(Session session) {
    MatchOptions options = options();
    Input input = session.sparse(file, Purpose.MATRIX);
    Matching matching = session.solve(run -> Matchings.match(input.matrix(), options, run));
    return MatchReport.fill(session.report("match"), input, options, matching);
  }

  private MatchOptions options() {
    MatchOptions options =
        MatchOptions.defaults()
            .withObjective(objective)
            .withEquilibrate(equilibrate)
            .withKeepZeros(keepZeros);
    return warmStart == null ? options : options.withWarmStart(StoredMatchings.start(warmStart));
  }
}
