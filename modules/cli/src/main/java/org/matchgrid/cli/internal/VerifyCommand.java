package org.matchgrid.cli.internal;

import java.nio.file.Path;
import org.matchgrid.core.Result;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.verify.Claim;
import org.matchgrid.core.internal.verify.ClaimCheck;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.io.internal.report.StoredResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code verify} command. */
@Command(
    name = "verify",
    description = "Checks a stored result against its input, with no solver code.",
    footer = {"%nExample:", "  matchgrid verify docs/examples/circuit.mtx result.json"})
final class VerifyCommand extends SolveCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The input that was solved.")
  private String file;

  @Parameters(index = "1", paramLabel = "RESULT", description = "A result from --out x.json.")
  private Path result;

  /** A verdict and the time that it took. */
  private record Checked(Verdict verdict, RunReport report) implements Result {}

  @Override
  Report solve(Session session) {
    Claim claim = StoredMatchings.claim(StoredResult.read(result));
    Input input = session.sparse(file, Purpose.MATRIX);
    Verdict verdict =
        session
            .solve(
                run -> {
                  Control clock = new Control(run);
                  return new Checked(ClaimCheck.check(input.matrix(), claim), clock.costs());
                })
            .verdict();
    if (!verdict.accepted()) {
      session.reject();
    }
    return session
        .report("verify")
        .field("accepted", verdict.accepted())
        .field("optimal", verdict.proved())
        .field("reason", verdict.reason())
        .line(verdict.accepted() ? "accepted" : "rejected", result + ": " + verdict.reason());
  }
}
