package org.matchgrid.core.internal.solver.weighted;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.kernel.select.Scanner;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/** Fills up an assignment that the time limit cut short, as well as a short time allows. */
public final class Completion {
  private static final int WIDTH = 8;

  private Completion() {}

  /**
   * Lets the free rows take their best free columns, and pairs those that are left in order. Points
   * come in the order of a tree, so pairing all of them in order may be better still.
   */
  public static Solution of(Spread spread, Goal goal, Solution partial) {
    Solution ordered = partial.copy();
    takeBest(spread, goal, partial);
    if (goal.optional()) {
      return partial;
    }
    ordered.pairs().set(Pairs.none(spread.rows(), spread.columns()));
    double orderedWeight = pairInOrder(spread, ordered);
    double weight = pairInOrder(spread, partial);
    int more = ordered.pairs().size() - partial.pairs().size();
    return more > 0 || (more == 0 && orderedWeight > weight) ? ordered : partial;
  }

  private static void takeBest(Spread spread, Goal goal, Solution solution) {
    Scanner scanner = new Scanner(spread);
    Pairs pairs = solution.pairs();
    double[] prices = new double[spread.columns()];

    for (int before = -1; pairs.size() > before && !spread.control().shouldStop(); ) {
      before = pairs.size();
      Arrays.setAll(
          prices, j -> pairs.rowOfColumn()[j] < 0 ? solution.price()[j] : Double.POSITIVE_INFINITY);
      for (Picked piece :
          scanner.best(solution.bidders().toIntArray(), goal.sign(), prices, WIDTH)) {
        RowBlock lists = piece.entries();
        for (int k = 0; k < lists.rows(); k++) {
          for (int e = lists.start()[k]; e < lists.start()[k + 1]; e++) {
            if (pairs.rowOfColumn()[lists.column()[e]] < 0 && lists.value()[e] >= goal.optOut()) {
              pairs.link(piece.rows()[k], lists.column()[e]);
              break;
            }
          }
        }
      }
    }
  }

  /** Gives the free rows the free columns where that is allowed, and returns the total weight. */
  private static double pairInOrder(Spread spread, Solution solution) {
    Pairs pairs = solution.pairs();
    int[] rows = solution.bidders().toIntArray();
    int[] columns =
        IntStream.range(0, spread.columns()).filter(j -> pairs.rowOfColumn()[j] < 0).toArray();
    for (long k = 0, count = Math.min(rows.length, columns.length); k < count; k++) {
      pairs.link(
          rows[(int) (k * rows.length / count)], columns[(int) (k * columns.length / count)]);
    }
    double[] held = Entries.held(spread, pairs.columnOfRow());
    for (int i : rows) {
      if (Double.isInfinite(held[i])) {
        solution.release(i);
        held[i] = 0;
      }
    }
    return Vectors.sum(held);
  }
}
