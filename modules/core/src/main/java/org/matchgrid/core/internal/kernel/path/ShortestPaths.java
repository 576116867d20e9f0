package org.matchgrid.core.internal.kernel.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Matches free rows along shortest augmenting paths, one {@link Search} each, and keeps
 * complementary slackness. Either all rows are in the cover or none is; in that case a path may
 * also end by using up a row's profit, which is how spare columns, as the rows of a transpose, get
 * rid of their prices.
 */
public final class ShortestPaths {

  private static final int POLL_WORK = 1 << 16;

  /** So many rows for each turn of the heap mean that searches mostly cross ties. */
  private static final int PLATEAU = 7;

  private final RowBlock weights;
  private final Solution solution;
  private final Control control;
  private final Search search;
  private long searches;
  private long moves;

  /** A mean of the bits of doubles is nearly a geometric one, which a stand-in cannot sway. */
  private long recentBits;

  public ShortestPaths(RowBlock weights, Solution solution, Control control) {
    this.weights = weights;
    this.solution = solution;
    this.control = control;
    search = new Search(weights, solution);
  }

  /** Returns about how far prices moved in the last few searches. */
  public double recentLength() {
    return Double.longBitsToDouble(recentBits);
  }

  /** Returns whether the last run spent its work on tight entries rather than on the heap. */
  public boolean mostlyTies() {
    return PLATEAU * search.pops < search.scans
        && (8 * moves < searches || search.work > searches * weights.size() / 16);
  }

  /**
   * Matches all free rows, unless that would take over {@code passes} passes. After {@code
   * trialPasses} it believes a forecast of that.
   */
  public Outcome run(double trialPasses, double passes) {
    IntArrayList bidders = solution.bidders();
    int[] waiting = bidders.elements();
    int count = bidders.size();
    if (weights.fitsCache()) {
      // In the order of the rows, each search would inherit the last one's leftovers.
      IntArrays.shuffle(waiting, 0, count, new Random(count));
    }
    double budget = passes * weights.size();
    double trial = trialPasses * weights.size();

    long polled = 0;
    int polledAt = 0;
    search.restart();
    searches = 0;
    moves = 0;
    long step = Math.min(POLL_WORK, weights.size() / 8);
    for (int k = 0; k < count; k++) {
      if (!augment(waiting[k])) {
        return Outcome.SHORTAGE;
      }
      long work = search.work;
      if (work - polled > step && k + 1 < count) {
        control.progress("shortest paths", solution.rows() - count + k, solution.rows());
        // Searches grow as free columns get rare, a little faster than a harmonic sum.
        int left = count - k - 1;
        double steady = (double) (work - polled) / (k + 4 - polledAt) * left;
        double forecast = steady * Math.log(left + 1) * Math.log(left + 1) / 3;
        if (control.shouldStop()) {
          return Outcome.OUT_OF_TIME;
        }
        // Near each other, rows of one level are read at a fraction of the cost of a bid.
        boolean cheap = trial > 0 && PLATEAU * search.pops < search.scans;
        double allowed = cheap ? 2 * budget : budget;
        if (work > allowed || (work > trial && (cheap ? steady : forecast) > budget)) {
          return Outcome.OVER_BUDGET;
        }
        polled = work;
        polledAt = k;
      }
    }
    return Outcome.DONE;
  }

  private boolean augment(int root) {
    double length = search.augment(root);
    searches++;
    if (length > 0 && length < Double.POSITIVE_INFINITY) {
      moves++;
      recentBits += (Double.doubleToRawLongBits(length) - recentBits) / Math.min(16, moves);
    }
    return length < Double.POSITIVE_INFINITY;
  }
}
