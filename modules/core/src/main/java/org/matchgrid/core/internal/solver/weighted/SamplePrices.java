package org.matchgrid.core.internal.solver.weighted;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.select.Scanner;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.table.PointTable;

/**
 * Guesses prices for points in few dimensions. Every other point in the order of a k-d tree makes
 * an even sample, whose solution has the broad shape of the prices (a multiscale method).
 */
public final class SamplePrices {
  private static final int STRIDE = 2;
  private static final int LEAST_SAMPLE = 512;

  private SamplePrices() {}

  /**
   * Prices each column so that no row of the sample would rather have it than its own. Returns null
   * if the points are too few for that to pay, or the time is up.
   */
  public static double @Nullable [] guess(PointTable sorted, Goal goal, Control control) {
    if (sorted.rows() < STRIDE * LEAST_SAMPLE || control.shouldStop()) {
      return null;
    }
    PointTable.Sorted sample =
        sorted.picked(every(sorted.rows()), every(sorted.columns())).sorted(control::shouldStop);
    Spread spread = Spread.local(sample.table().whole(), goal.sign(), control);
    DenseSolver solver =
        new DenseSolver(spread, goal, Entries.census(spread), guess(sample.table(), goal, control));
    if (solver.search() == Outcome.OUT_OF_TIME) {
      return null;
    }
    Solution solution = solver.solution();
    solution.tighten(Entries.held(spread, solution.pairs().columnOfRow()), goal.optOut());
    Rows seen = sample.table().seenFromRight(sorted);
    int[] all = IntStream.range(0, sorted.columns()).toArray();
    Scanner scanner = new Scanner(Spread.local(seen, goal.sign(), control));
    boolean spare = goal.optional() || sorted.rows() < sorted.columns();
    double[] prices = new double[all.length];
    for (Picked keenest : scanner.best(all, goal.sign(), solution.profit(), 1)) {
      for (int k = 0; k < keenest.rows().length; k++) {
        prices[keenest.rows()[k]] =
            spare ? Math.max(0, keenest.ceiling()[k]) : keenest.ceiling()[k];
      }
    }
    return prices;
  }

  private static int[] every(int count) {
    return IntStream.range(0, count / STRIDE).map(k -> k * STRIDE + STRIDE / 2).toArray();
  }
}
