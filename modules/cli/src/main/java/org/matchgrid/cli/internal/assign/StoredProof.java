package org.matchgrid.cli.internal.assign;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.core.assign.AllocationCertificate;
import org.matchgrid.core.internal.model.Cut;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.FlowProof;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.io.internal.report.StoredResult;

/**
 * The certificates of all groups, as one list for each of their parts. A list that no group needs
 * is left out, and a group that lacks one has zeros in it.
 */
final class StoredProof {
  private StoredProof() {}

  static void write(Problem problem, List<AllocationCertificate> proofs, Report report) {
    Writer rows = new Writer(problem.groups(), Group::rows, problem.rows().count(), proofs, report);
    rows.ranks("rowRanks", AllocationCertificate::rowRanks);
    rows.numbers("rowDuals", AllocationCertificate::rowDuals);
    rows.numbers("rowCorrections", AllocationCertificate::rowCorrections);
    rows.ranks("betterRowRanks", AllocationCertificate::betterRowRanks);
    rows.ranks("overallRowRanks", AllocationCertificate::overallRowRanks);
    Writer columns =
        new Writer(problem.groups(), Group::columns, problem.columns().count(), proofs, report);
    columns.ranks("columnRanks", AllocationCertificate::columnRanks);
    columns.numbers("columnDuals", AllocationCertificate::columnDuals);
    columns.numbers("columnCorrections", AllocationCertificate::columnCorrections);
    columns.ranks("betterColumnRanks", AllocationCertificate::betterColumnRanks);
    columns.ranks("overallColumnRanks", AllocationCertificate::overallColumnRanks);
  }

  /** Writes the lists of one side. */
  private record Writer(
      List<Group> groups,
      Function<Group, int[]> members,
      int count,
      List<AllocationCertificate> proofs,
      Report report) {
    void ranks(String name, Function<AllocationCertificate, int[]> part) {
      merged(part.andThen(ranks -> Arrays.stream(ranks).asDoubleStream().toArray()))
          .ifPresent(
              all -> report.array(name, Arrays.stream(all).mapToInt(rank -> (int) rank).toArray()));
    }

    void numbers(String name, Function<AllocationCertificate, double[]> part) {
      merged(part).ifPresent(all -> report.array(name, all));
    }

    private Optional<double[]> merged(Function<AllocationCertificate, double[]> part) {
      double[] all = new double[count];
      boolean any = false;
      for (int g = 0; g < groups.size(); g++) {
        double[] own = part.apply(proofs.get(g));
        int[] places = members.apply(groups.get(g));
        for (int k = 0; k < own.length; k++) {
          all[places[k]] = own[k];
        }
        any |= own.length > 0;
      }
      return any ? Optional.of(all) : Optional.empty();
    }
  }

  /** Returns the certificate that a result claims for the whole problem. */
  static FlowProof read(StoredResult stored) {
    return new FlowProof(
        new Duals(
            ints(stored, "rowRanks"),
            doubles(stored, "rowDuals"),
            doubles(stored, "rowCorrections")),
        new Duals(
            ints(stored, "columnRanks"),
            doubles(stored, "columnDuals"),
            doubles(stored, "columnCorrections")),
        new Cut(ints(stored, "betterRowRanks"), ints(stored, "betterColumnRanks")),
        new Cut(ints(stored, "overallRowRanks"), ints(stored, "overallColumnRanks")));
  }

  private static int[] ints(StoredResult stored, String name) {
    return stored.has(name) ? stored.ints(name) : new int[0];
  }

  private static double[] doubles(StoredResult stored, String name) {
    return stored.has(name) ? stored.doubles(name) : new double[0];
  }

  /** Returns one group's share of a certificate whose ranks and duals have the right lengths. */
  static FlowProof within(FlowProof all, Group group) {
    UnaryOperator<Cut> pick =
        cut ->
            cut.rows().length == all.rows().rank().length
                    && cut.columns().length == all.columns().rank().length
                ? cut.picked(group.rows(), group.columns())
                : Cut.NONE;
    return new FlowProof(
        all.rows().picked(group.rows()),
        all.columns().picked(group.columns()),
        pick.apply(all.better()),
        pick.apply(all.overall()));
  }
}
