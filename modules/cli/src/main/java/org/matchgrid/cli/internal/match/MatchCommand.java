package org.matchgrid.cli.internal.match;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Rehearsal;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.core.InputException;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Method;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.io.internal.report.StoredResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code match} command. */
@Command(
    name = "match",
    description = "Pairs rows with columns by magnitude, and proves the pairs optimal.",
    footer = {
      "%nExamples:",
      "  matchgrid match docs/examples/circuit.mtx --out result.json",
      "  matchgrid match docs/examples/circuit.mtx --method auction --tolerance 0.01"
    })
public final class MatchCommand extends SolveCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A matrix file, - for standard input, or grid:NAME.")
  private String file;

  @Mixin private ProblemFlags problem;

  @Option(
      names = "--warm-start",
      paramLabel = "RESULT",
      description = "Start from the stored .json result of a similar matrix.")
  private @Nullable Path warmStart;

  @Mixin private AuctionFlags auction;

  @Override
  protected Report solve(Session session) {
    MatchOptions options = options();
    if (options.method() == Method.EXACT) {
      session.rehearse(Rehearsal.MATCH, file);
    }
    Input input = session.sparse(file, Purpose.MATRIX);
    Matching matching = session.solve(run -> Matchings.match(input.matrix(), options, run));
    return MatchReport.fill(session.report("match"), input, options, matching);
  }

  private MatchOptions options() {
    MatchOptions options =
        problem
            .options(auction.anyGiven() ? Method.AUCTION : Method.AUTO)
            .withAuction(auction.options());
    if (auction.anyGiven()
        && options.method() != Method.AUCTION
        && options.method() != Method.EXACT) {
      throw new InputException(
          "the method " + Words.of(options.method()) + " takes none of the auction's options");
    }
    return warmStart == null
        ? options
        : options.withWarmStart(StoredMatchings.start(StoredResult.read(warmStart), warmStart));
  }
}
