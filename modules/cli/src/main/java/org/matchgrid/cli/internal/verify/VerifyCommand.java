package org.matchgrid.cli.internal.verify;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.assign.Problem;
import org.matchgrid.cli.internal.assign.Source;
import org.matchgrid.cli.internal.assign.StoredAllocation;
import org.matchgrid.cli.internal.assign.rules.Rules;
import org.matchgrid.cli.internal.assign.rules.StoredRules;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.match.StoredMatchings;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.internal.dispatch.OneToOne;
import org.matchgrid.core.internal.dispatch.Verification;
import org.matchgrid.core.internal.model.Claim;
import org.matchgrid.core.internal.sparse.table.Table;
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
    List<String> inputs = files.subList(0, files.size() - 1);
    Source source = Source.of(stored);
    if (source.files() != inputs.size()) {
      throw new InputException(
          result
              + ": this result was made from "
              + (source.files() == 2
                  ? "two files of points; give both"
                  : "one file; give just that")
              + " before it");
    }
    Input input;
    Verdict verdict;
    Rules rules = null;
    if (stored.text("task").matches("(min|max)-cost")) {
      Problem problem = source.read(session, inputs);
      input = problem.input().pairs();
      if (stored.number("rows") == problem.rows().count()
          && stored.number("columns") == problem.columns().count()) {
        rules = StoredRules.read(stored, problem.rows().count(), problem.columns().count());
      }
      verdict = assignment(session, stored, problem, rules);
    } else {
      input = session.sparse(inputs.get(0), Purpose.MATRIX);
      Claim claim = StoredMatchings.claim(stored);
      verdict =
          session
              .solve(run -> Verification.check(input.matrix(), claim, ranking(stored), run))
              .verdict();
    }
    String word = verdict.stoppedAtTimeLimit() ? "stopped" : "rejected";
    if (!verdict.accepted()) {
      session.reject();
    }
    boolean voided = input.rounded() && verdict.accepted();
    String reason =
        voided
            ? "the pairs and their total agree with the input, but " + Input.ROUNDED
            : verdict.reason();
    Report report = session.report("verify");
    if (rules != null) {
      report.line("options", String.join(", ", rules.describe()));
    }
    return report
        .field("accepted", verdict.accepted())
        .field("optimal", verdict.proved() && !voided)
        .field("reason", reason)
        .line(verdict.accepted() ? "accepted" : word, result + ": " + reason);
  }

  /** Checks an assignment under its stored rules, which are null if they are for another size. */
  private static Verdict assignment(
      Session session, StoredResult stored, Problem problem, @Nullable Rules rules) {
    if (rules == null) {
      return StoredAllocation.rejected(
              "the result is "
                  + Words.size((int) stored.number("rows"), (int) stored.number("columns"))
                  + ", but the input is "
                  + Words.size(problem.rows().count(), problem.columns().count()))
          .verdict();
    }
    if (StoredAllocation.isOne(stored)) {
      return session.solve(run -> StoredAllocation.check(stored, problem, rules, run)).verdict();
    }
    List<AssignOptions> options = rules.options(problem.groups());
    if (options.size() > 1 || !options.get(0).isOneToOne()) {
      throw stored.fault("pairRows", "is missing, although the result has capacities or groups");
    }
    Claim claim = StoredMatchings.claim(stored);
    Table costs = (Table) problem.input().costs();
    return session
        .solve(
            run ->
                Verification.check(
                    OneToOne.allowed(costs, options.get(0)), claim, ranking(stored), run))
        .verdict();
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
