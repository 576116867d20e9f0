package org.matchgrid.core.internal.solver.greedy;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.kernel.replica.Auctioneer;
import org.matchgrid.core.internal.kernel.replica.ReplicaBidding;
import org.matchgrid.core.internal.kernel.replica.Suitor;
import org.matchgrid.core.internal.kernel.survey.Bounds;
import org.matchgrid.core.internal.kernel.survey.Estimate;
import org.matchgrid.core.internal.kernel.survey.Survey;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Two ways to the matching that takes the heaviest entry whose row and column are free, again and
 * again. It has at least half the pairs and, if no weight is negative, half the weight of any
 * other. A row is scanned once more each time that it loses a column.
 */
public final class HeaviestFirst {
  private static final int POLL_ENTRIES = 1 << 16;

  private HeaviestFirst() {}

  private record Checkpoint(Solution solution) implements Serializable {}

  /**
   * Takes the entries in order on one thread, as algorithm 2.1 of Sathe's thesis does, with a heap
   * of rows in place of a sorted list. A grid cannot go in order, and gets there by {@link #half}.
   */
  public static Estimate greedy(WeightedRows weights, Survey survey) {
    RowBlock whole = weights.whole();
    if (whole == null) {
      return half(weights, survey);
    }
    Solution solution = unpriced(weights.rows(), weights.columns());
    takeInOrder(whole, survey, solution, weights.control());
    return estimate(solution, survey, weights.control());
  }

  /** Lets all free rows court columns at once, each by the rule of {@link Suitor}. */
  public static Estimate half(WeightedRows weights, Survey survey) {
    Solution solution =
        weights
            .coordinator()
            .restored(Checkpoint.class)
            .map(Checkpoint::solution)
            .orElseGet(() -> unpriced(weights.rows(), weights.columns()));
    Auctioneer auctioneer =
        new Auctioneer(weights.coordinator(), solution.pairs(), solution.price(), true);
    auctioneer.load(solution.cover(), Double.NEGATIVE_INFINITY, 1);
    ReplicaBidding bidding = new ReplicaBidding(auctioneer);
    while (bidding.waiting() > 0 && !weights.control().shouldStop()) {
      bidding.round(new Suitor(), weights.whole() == null);
      weights.coordinator().checkpoint(Checkpoint.class, () -> new Checkpoint(solution));
    }
    return estimate(solution, survey, weights.control());
  }

  /** Returns a solution in which any bid wins. */
  private static Solution unpriced(int rows, int columns) {
    return Solution.voluntary(
        Pairs.none(rows, columns),
        new double[rows],
        Vectors.filled(columns, Double.NEGATIVE_INFINITY));
  }

  private static void takeInOrder(
      RowBlock weights, Survey survey, Solution solution, Control control) {
    double[] hope = survey.rowHeaviest().clone();
    IntHeapPriorityQueue rows =
        new IntHeapPriorityQueue(
            IntStream.range(0, weights.rows()).toArray(),
            (a, b) -> hope[a] > hope[b] ? -1 : hope[a] < hope[b] ? 1 : a - b);
    for (long scanned = POLL_ENTRIES; !rows.isEmpty(); ) {
      if (scanned >= POLL_ENTRIES) {
        scanned = 0;
        control.progress("pairing", weights.rows() - rows.size(), weights.rows());
        if (control.shouldStop()) {
          return;
        }
      }
      int row = rows.firstInt();
      scanned += 1 + weights.start()[row + 1] - weights.start()[row];
      int e = Suitor.courted(weights, row, row, solution.price(), solution.pairs().rowOfColumn());
      if (e >= 0 && weights.value()[e] < hope[row]) {
        hope[row] = weights.value()[e];
        rows.changed();
      } else {
        solution.accept(rows.dequeueInt(), e < 0 ? -1 : weights.column()[e], hope[row], 0);
      }
    }
  }

  private static Estimate estimate(Solution solution, Survey survey, Control control) {
    double[] held = new double[solution.price().length];
    for (int j = 0; j < held.length; j++) {
      held[j] = solution.pairs().rowOfColumn()[j] < 0 ? 0 : solution.price()[j];
    }
    double objective = Vectors.sum(held);
    int pairs = solution.pairs().size();
    int most = control.stopped() ? held.length : (int) Math.min(held.length, 2L * pairs);
    double bound = Bounds.ofSizes(pairs, most, survey.rowHeaviest());
    if (!control.stopped() && survey.lightest() >= 0) {
      bound = Math.min(bound, 2 * objective);
    }
    return new Estimate(solution.pairs(), objective, bound);
  }
}
