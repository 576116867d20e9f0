package org.matchgrid.cli.internal.assign;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.assign.rules.Rules;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.assign.AllocationCertificate;

/** What one more seat in each column would be worth, by the ranks and duals of a certificate. */
record Seats(Rules rules, int[] ranks, double[] duals) {
  static Seats of(Problem problem, Rules rules, List<AllocationCertificate> proofs) {
    int[] ranks = new int[problem.columns().count()];
    double[] duals = new double[ranks.length];
    List<Group> groups = problem.groups();
    for (int g = 0; g < groups.size(); g++) {
      int[] columns = groups.get(g).columns();
      int[] rank = proofs.get(g).columnRanks();
      double[] dual = proofs.get(g).columnDuals();
      for (int k = 0; k < columns.length; k++) {
        ranks[columns[k]] = rank[k];
        duals[columns[k]] = dual[k];
      }
    }
    return new Seats(rules, ranks, duals);
  }

  private boolean isWorthless(int column) {
    return ranks[column] < 0 || (ranks[column] == 0 && duals[column] <= 0);
  }

  /** Returns the columns in which a seat is worth anything, the best first. */
  int[] best() {
    int[] order = IntStream.range(0, ranks.length).filter(column -> !isWorthless(column)).toArray();
    IntArrays.stableSort(
        order,
        (a, b) ->
            ranks[a] != ranks[b]
                ? Integer.compare(ranks[b], ranks[a])
                : Double.compare(duals[b], duals[a]));
    return order;
  }

  /** Returns what one more seat would do, in words that go on from its column's name. */
  String worth(int column) {
    if (isWorthless(column)) {
      return "changes nothing";
    }
    double change = rules.maximize() ? duals[column] : -duals[column];
    String total =
        change == 0
            ? "keeps the total"
            : (change > 0 ? "raises" : "lowers")
                + " the total by "
                + Words.decimal(Math.abs(change), 6);
    if (rules.maxCost().isPresent() && change != 0) {
      total += ", counting the pairs not made";
    }
    if (ranks[column] == 0) {
      return total;
    }
    boolean needed = ranks[column] > 1 || rules.maxCost().isPresent();
    return (needed ? "makes a pair that a minimum needs, and " : "makes one more pair, and ")
        + total;
  }
}
