package org.matchgrid.core.internal.verify;

import static org.matchgrid.core.internal.verify.Rejection.require;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.Verdict;

/**
 * Checks a list of the best assignments: the first by its proof, and that the others are valid, as
 * large, all different and in order. A result holds no proof that none is missing between them.
 */
public final class RankingCheck {
  /** What a result says of one assignment on its list. */
  public record Listed(int[] columnOfRow, int matched, double objective) {}

  private final Claim first;
  private final List<Listed> list;

  /** For each row, the columns that it has anywhere on the list, ascending. */
  private final int[][] used;

  /** The weights of those pairs; NaN for one that is forbidden. */
  private final double[][] weight;

  private RankingCheck(Claim first, List<Listed> list) {
    this.first = first;
    this.list = list;
    used = new int[first.rows()][];
    weight = new double[first.rows()][];
  }

  /**
   * Checks a list, whose head must be the assignment of the claim.
   *
   * @param objectives those of the list, as the result's summary repeats them
   */
  public static Verdict check(
      EntrySource costs, Claim first, List<Listed> list, double[] objectives) {
    Verdict head = ClaimCheck.check(costs, first);
    if (!head.accepted()) {
      return head;
    }
    try {
      require(
          Arrays.equals(objectives, list.stream().mapToDouble(Listed::objective).toArray()),
          "objectives differs from the solutions");
      RankingCheck check = new RankingCheck(first, list);
      check.lookUp(costs);
      check.order();
    } catch (Rejection rejection) {
      return new Finding(false, false, String.valueOf(rejection.getMessage()));
    }
    String rest = "; the solutions after the first are valid, different and in order";
    return new Finding(true, head.proved(), head.reason() + (list.size() > 1 ? rest : ""));
  }

  private void lookUp(EntrySource costs) {
    require(
        !list.isEmpty() && Arrays.equals(list.get(0).columnOfRow(), first.indices("columnOfRow")),
        "the first solution is not the result's assignment");
    require(
        list.stream().allMatch(each -> each.columnOfRow().length == first.rows()),
        "a solution's columnOfRow has the wrong length");
    for (int i = 0; i < used.length; i++) {
      int row = i;
      used[i] =
          list.stream().mapToInt(each -> each.columnOfRow()[row]).distinct().sorted().toArray();
      weight[i] = new double[used[i].length];
      Arrays.fill(weight[i], Double.NaN);
    }
    new Entries(costs, first)
        .forEach(
            (i, j, value) -> {
              int at = Arrays.binarySearch(used[i], j);
              if (at >= 0) {
                weight[i][at] = value;
              }
            });
  }

  private void order() {
    Set<IntBuffer> seen = new HashSet<>();
    double before = Double.POSITIVE_INFINITY;
    double allowedBefore = 0;
    for (int k = 0; k < list.size(); k++) {
      String name = "solution " + (k + 1);
      double[] pairs = weights(list.get(k).columnOfRow(), name);
      require(
          seen.add(IntBuffer.wrap(list.get(k).columnOfRow())), name + " repeats an earlier one");
      require(
          first.missWeight().isPresent() || pairs.length == first.matched(),
          name + " has another number of pairs than the first");
      require(pairs.length == list.get(k).matched(), name + " miscounts its pairs");
      double total = Arrays.stream(pairs).sum();
      double allowed = ClaimCheck.rounding(pairs);
      require(
          Math.abs(first.sign() * total - list.get(k).objective()) <= allowed,
          name + " has an objective that is not its pairs' total");
      total += (first.matched() - pairs.length) * first.missWeight().orElse(0);
      require(
          total <= before + allowed + allowedBefore, name + " is better than the one before it");
      before = total;
      allowedBefore = allowed;
    }
  }

  private double[] weights(int[] columnOfRow, String name) {
    double least = first.missWeight().orElse(Double.NEGATIVE_INFINITY);
    BitSet taken = new BitSet();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int i = 0; i < columnOfRow.length; i++) {
      int j = columnOfRow[i];
      if (j != -1) {
        double value = weight[i][Arrays.binarySearch(used[i], j)];
        if (Double.isNaN(value) || value < least || taken.get(j)) {
          throw Rejection.at(i, j, name + " has a pair that is not allowed, or a column twice");
        }
        taken.set(j);
        weights.add(value);
      }
    }
    return weights.build().toArray();
  }
}
