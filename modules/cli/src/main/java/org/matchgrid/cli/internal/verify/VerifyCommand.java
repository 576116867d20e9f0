package org.matchgrid.cli.internal.verify;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.cli.internal.assign.CostInput;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.match.StoredMatchings;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.dispatch.Verification;
import org.matchgrid.core.internal.model.Claim;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.io.internal.report.StoredResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code verify} command. */
@Command(
    name = "verify",
    description = "Checks a stored result against its input, with no solver code.",
    customSynopsis = "matchgrid verify [OPTIONS] FILE [RIGHT] RESULT",
    footer = {
      "%nExample:",
      "  matchgrid match docs/examples/circuit.mtx --out result.json",
      "  matchgrid verify docs/examples/circuit.mtx result.json"
    })
public final class VerifyCommand extends SolveCommand {
  // An arity of "2..3" would not let an option stand between the files.
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE [RIGHT] RESULT",
      hideParamSyntax = true,
      description = "What match or assign was given, then its result from --out x.json.")
  private List<String> files;

  @Override
  protected Report solve(Session session) {
    if (files.size() < 2 || files.size() > 3) {
      throw new InputException("verify takes FILE RESULT, or LEFT RIGHT RESULT for points");
    }
    String result = files.get(files.size() - 1);
    StoredResult stored = StoredResult.read(Path.of(result));
    Claim claim = StoredMatchings.claim(stored);
    Input input = input(session, stored, claim, result);
    List<Claim.Listed> ranking = ranking(stored);
    Verdict verdict =
        session.solve(run -> Verification.check(input.matrix(), claim, ranking, run)).verdict();
    String word = verdict.stoppedAtTimeLimit() ? "stopped" : "rejected";
    if (!verdict.accepted()) {
      session.reject();
    }
    boolean voided = input.rounded() && verdict.accepted();
    String reason =
        voided
            ? "the pairs and their total agree with the input, but " + Input.ROUNDED
            : verdict.reason();
    return session
        .report("verify")
        .field("accepted", verdict.accepted())
        .field("optimal", verdict.proved() && !voided)
        .field("reason", reason)
        .line(verdict.accepted() ? "accepted" : word, result + ": " + reason);
  }

  private Input input(Session session, StoredResult stored, Claim claim, String result) {
    boolean points = stored.has("metric");
    if (points != (files.size() == 3)) {
      throw new InputException(
          result
              + ": this result was made from "
              + (points ? "two files of points; give both" : "one file; give just that")
              + " before it");
    }
    if (points) {
      Metric metric =
          Arrays.stream(Metric.values())
              .filter(each -> Words.of(each).equals(stored.text("metric")))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          result + ": the metric '" + stored.text("metric") + "' is unknown"));
      return CostInput.between(session, files.get(0), files.get(1), metric).asEntries();
    }
    String file = files.get(0);
    if (claim.isAssignment() && !file.startsWith(Site.STORED)) {
      return CostInput.stored(session, file).asEntries();
    }
    return session.sparse(file, claim.isAssignment() ? Purpose.COSTS : Purpose.MATRIX);
  }

  private static List<Claim.Listed> ranking(StoredResult stored) {
    if (!stored.has("solutions")) {
      return List.of();
    }
    return stored.objects("solutions").stream()
        .map(
            each ->
                new Claim.Listed(
                    each.ints("columnOfRow"),
                    (int) each.number("matched"),
                    each.number("objective")))
        .toList();
  }
}
