package org.matchgrid.core.internal.proof;

import java.util.BitSet;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Raises prices until no row of the cover prefers another column to its own, and keeps the pairs
 * (Bellman and Ford, in sweeps up and down by turns). Each new price is rounded up, so that no
 * regret is left. It would never end if the pairs are not the best, so it has a budget.
 */
public final class Mending {
  /** Work that is allowed whatever the size, as tiny problems can need many sweeps. */
  private static final int SPARE_WORK = 1 << 14;

  private final RowBlock weights;
  private final Solution solution;
  private final double optOut;
  private final Tolerance tolerance;
  private final BitSet waiting;

  /** The regret that a row may keep: an amount, plus a share of its profit and price. */
  public record Tolerance(double amount, double share) {}

  private Mending(RowBlock weights, Solution solution, double optOut, Tolerance tolerance) {
    this.weights = weights;
    this.solution = solution;
    this.optOut = optOut;
    this.tolerance = tolerance;
    waiting = new BitSet(weights.rows());
  }

  /** Mends the prices outside the cover, in at most so many passes. Profits are left stale. */
  public static void run(
      RowBlock weights,
      Solution solution,
      double optOut,
      Tolerance tolerance,
      int passes,
      Control control) {
    Mending mending = new Mending(weights, solution, optOut, tolerance);
    BitSet waiting = mending.waiting;
    waiting.set(0, weights.rows());
    long left = passes * weights.size() + SPARE_WORK;
    while (left > 0 && !waiting.isEmpty() && !control.shouldStop()) {
      for (int i = waiting.nextSetBit(0); i >= 0; i = waiting.nextSetBit(i + 1)) {
        left -= mending.mend(i);
      }
      for (int i = waiting.length() - 1; i >= 0; i = waiting.previousSetBit(i - 1)) {
        left -= mending.mend(i);
      }
      left -= weights.rows() / Long.SIZE;
    }
  }

  /** Makes a row's column its best, and returns the work. */
  private int mend(int i) {
    waiting.clear(i);
    int mate = solution.pairs().columnOfRow()[i];
    if (!solution.cover().row()[i] || (mate < 0 && optOut == Double.NEGATIVE_INFINITY)) {
      return 1;
    }
    double[] price = solution.price();
    double ownWeight = mate < 0 ? optOut : weights.cell(i, mate);
    double ownPrice = mate < 0 ? 0 : price[mate];
    double kept =
        tolerance.amount + tolerance.share * (Math.abs(ownWeight - ownPrice) + Math.abs(ownPrice));
    int from = weights.start()[i];
    int to = weights.start()[i + 1];
    for (int e = from; e < to; e++) {
      int j = weights.column()[e];
      double weight = weights.value()[e];
      if (Gap.excess(weight, price[j], ownWeight, ownPrice) > kept
          && !solution.cover().column()[j]) {
        double raised = (weight - ownWeight) + ownPrice;
        double lacking = Gap.excess(weight, raised, ownWeight, ownPrice);
        raised = lacking > kept ? Math.max(Math.nextUp(raised), raised + lacking) : raised;
        if (raised > price[j] && raised < Double.POSITIVE_INFINITY) {
          price[j] = raised;
          int owner = solution.pairs().rowOfColumn()[j];
          if (owner >= 0) {
            waiting.set(owner);
          }
        }
      }
    }
    return to - from + 4;
  }
}
