package org.matchgrid.cli.internal.verify;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.cli.internal.assign.CostInput;
import org.matchgrid.cli.internal.match.StoredMatchings;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Result;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.verify.Claim;
import org.matchgrid.core.internal.verify.ClaimCheck;
import org.matchgrid.core.internal.verify.RankingCheck;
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
  @Parameters(
      arity = "2..3",
      paramLabel = "FILE [RIGHT] RESULT",
      hideParamSyntax = true,
      description = "What match or assign was given, then its result from --out x.json.")
  private List<String> files;

  /** A verdict and the time that it took. */
  private record Checked(Verdict verdict, RunReport report) implements Result {}

  @Override
  protected Report solve(Session session) {
    String result = files.get(files.size() - 1);
    StoredResult stored = StoredResult.read(Path.of(result));
    Claim claim = claim(stored);
    EntrySource input = input(session, stored, claim, result);
    Verdict verdict =
        session
            .solve(
                run -> {
                  Control clock = new Control(run);
                  return new Checked(check(input, claim, stored), clock.costs());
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

  private static Claim claim(StoredResult stored) {
    Claim claim = StoredMatchings.claim(stored);
    return stored.has("maxCost") ? claim.withMaxCost(stored.number("maxCost")) : claim;
  }

  private EntrySource input(Session session, StoredResult stored, Claim claim, String result) {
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
      return CostInput.between(session, files.get(0), files.get(1), metric).pairs().matrix();
    }
    return claim.isAssignment()
        ? CostInput.stored(session, files.get(0)).pairs().matrix()
        : session.sparse(files.get(0), Purpose.MATRIX).matrix();
  }

  private static Verdict check(EntrySource input, Claim claim, StoredResult stored) {
    if (!stored.has("solutions")) {
      return ClaimCheck.check(input, claim);
    }
    List<RankingCheck.Listed> list =
        stored.objects("solutions").stream()
            .map(
                each ->
                    new RankingCheck.Listed(
                        each.ints("columnOfRow"),
                        (int) each.number("matched"),
                        each.number("objective")))
            .toList();
    return RankingCheck.check(input, claim, list, stored.doubles("objectives"));
  }
}
