package org.matchgrid.cli.internal.assign;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.assign.rules.Rules;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.internal.dispatch.Verification;
import org.matchgrid.core.internal.model.Allotment;
import org.matchgrid.core.internal.model.FlowProof;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.io.internal.report.StoredResult;

/** Reads back what {@link AllocationReport} stored, and checks it group by group. */
public final class StoredAllocation {
  private StoredAllocation() {}

  /** A verdict on a whole result. */
  private record Judgement(boolean accepted, boolean proved, String reason) implements Verdict {}

  /** Returns whether a result lists pairs with amounts. */
  public static boolean isOne(StoredResult stored) {
    return stored.has("pairRows");
  }

  /** Returns all that a result says, of which nothing is trusted. */
  static Allotment read(StoredResult stored) {
    double[] amounts = stored.doubles("pairAmounts");
    if (Arrays.stream(amounts).anyMatch(amount -> amount != Math.rint(amount))) {
      throw stored.fault("pairAmounts", "has a number that is not whole");
    }
    return allotment(
        (int) stored.number("rows"),
        (int) stored.number("columns"),
        new Chosen(
            stored.ints("pairRows"),
            stored.ints("pairColumns"),
            Arrays.stream(amounts).mapToLong(amount -> (long) amount).toArray(),
            new double[0]),
        Totals.of(stored),
        stored.flag("optimal") ? StoredProof.read(stored) : null);
  }

  private static Allotment allotment(
      int rows, int columns, Chosen pairs, Totals totals, @Nullable FlowProof proof) {
    return Allotment.stored(
        rows,
        columns,
        totals.entries(),
        totals.matched(),
        pairs.rows(),
        pairs.columns(),
        pairs.amounts(),
        totals.objective(),
        totals.bound(),
        totals.gap(),
        proof);
  }

  /** Checks a result that has as many rows and columns as the problem. */
  public static Verification.Checked check(
      StoredResult stored, Problem problem, Rules rules, RunOptions run) {
    Allotment all = read(stored);
    Optional<String> fault = all.malformed().or(() -> strayColumnOfRow(stored, all));
    if (fault.isPresent()) {
      return rejected(fault.get());
    }
    List<Group> groups = problem.groups();
    List<Allotment> parts = List.of(all);
    if (problem.isGrouped()) {
      List<Totals> totals = stored.objects("groups").stream().map(Totals::of).toList();
      List<Group.Share> shares = Group.share(groups, all.pairRows(), all.pairColumns());
      if (totals.size() != groups.size()) {
        return rejected(
            "it has "
                + Words.count(totals.size(), "group")
                + ", but the input has "
                + groups.size());
      }
      if (shares.stream().mapToInt(share -> share.places().size()).sum() < all.pairRows().length) {
        return rejected(
            "a pair does not agree on " + String.join(" and ", problem.source().design().same()));
      }
      if (!Totals.sum(totals, rules).equals(Totals.of(all))) {
        return rejected("its totals are not those of its groups");
      }
      long[] amounts = all.pairAmounts();
      parts =
          IntStream.range(0, groups.size())
              .mapToObj(
                  k -> part(groups.get(k), shares.get(k), amounts, totals.get(k), all.proof()))
              .toList();
    }
    return checkEach(problem, groups, parts, rules.options(groups), run);
  }

  private static Optional<String> strayColumnOfRow(StoredResult stored, Allotment all) {
    boolean agrees =
        !stored.has("columnOfRow")
            || Arrays.equals(
                stored.ints("columnOfRow"),
                AllocationReport.columnOfRow(all.rows(), all.pairRows(), all.pairColumns()));
    return agrees
        ? Optional.empty()
        : Optional.of("columnOfRow does not have the pairs of pairRows and pairColumns");
  }

  private static Allotment part(
      Group group, Group.Share share, long[] amounts, Totals totals, @Nullable FlowProof proof) {
    Chosen pairs =
        new Chosen(
            share.rows().toIntArray(),
            share.columns().toIntArray(),
            share.places().intStream().mapToLong(k -> amounts[k]).toArray(),
            new double[0]);
    return allotment(
        group.rows().length,
        group.columns().length,
        pairs,
        totals,
        proof == null ? null : StoredProof.within(proof, group));
  }

  private static Verification.Checked checkEach(
      Problem problem,
      List<Group> groups,
      List<Allotment> parts,
      List<AssignOptions> options,
      RunOptions run) {
    Apart<Verification.Checked> checked =
        Apart.run(
            groups,
            run,
            (k, own) -> {
              Control clock = new Control(own);
              Verdict verdict =
                  Verifier.verify(problem.costs(groups.get(k)), options.get(k), parts.get(k), own);
              return new Verification.Checked(
                  verdict,
                  RunCosts.NONE.ended(verdict.stoppedAtTimeLimit(), clock.costs().solveSeconds()));
            });
    List<Verdict> verdicts = checked.results().stream().map(Verification.Checked::verdict).toList();
    // The worst verdict stands for all: a rejection, then a check that was stopped, then no proof.
    Verdict worst =
        Collections.min(
            verdicts,
            Comparator.comparing(Verdict::accepted)
                .thenComparing(Verdict::stoppedAtTimeLimit)
                .thenComparing(Verdict::proved));
    if (!problem.isGrouped() || worst.stoppedAtTimeLimit()) {
      return new Verification.Checked(worst, checked.report());
    }
    String reason =
        worst.proved()
            ? "proved optimal in each of " + Words.count(groups.size(), "group")
            : (worst.accepted() ? "" : groups.get(verdicts.indexOf(worst)).prefix())
                + worst.reason();
    return new Verification.Checked(
        new Judgement(worst.accepted(), worst.proved(), reason), checked.report());
  }

  /** Returns the verdict on a result that is wrong on its face. */
  public static Verification.Checked rejected(String reason) {
    return new Verification.Checked(new Judgement(false, false, reason), RunCosts.NONE);
  }
}
