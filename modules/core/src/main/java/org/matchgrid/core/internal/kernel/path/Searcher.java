package org.matchgrid.core.internal.kernel.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.runtime.Control;

/** One thread's run of searches, under a budget, and what it has learnt of the problem. */
final class Searcher {
  private static final int POLL_WORK = 1 << 16;

  /** So many rows for each turn of the heap mean that searches mostly cross ties. */
  private static final int PLATEAU = 7;

  final Search search;

  /** The rows whose searches would have left the zone. */
  final IntArrayList left = new IntArrayList();

  /** The work of a pass over the rows that it may read. */
  private final long size;

  private final boolean shuffles;
  private long searches;
  private long moves;

  /** A mean of the bits of doubles is nearly a geometric one, which a stand-in cannot sway. */
  private long recentBits;

  Searcher(Search search, long size, boolean shuffles) {
    this.search = search;
    this.size = size;
    this.shuffles = shuffles;
  }

  double recentLength() {
    return Double.longBitsToDouble(recentBits);
  }

  boolean mostlyTies() {
    return PLATEAU * search.pops < search.scans
        && (8 * moves < searches || search.work > searches * size / 16);
  }

  /** Does what {@link ShortestPaths#run} does, for some of the free rows. */
  Outcome run(int[] waiting, double trialPasses, double passes, Control control) {
    if (shuffles) {
      shuffle(waiting);
    }
    double budget = passes * size;
    double trial = trialPasses * size;
    long polled = 0;
    int polledAt = 0;
    boolean first = searches == 0;
    search.restart();
    left.clear();
    searches = 0;
    moves = 0;
    long step = Math.min(POLL_WORK, size / 8);
    for (int k = 0; k < waiting.length; ) {
      k = augment(waiting, k, polled + step);
      if (k < 0) {
        return Outcome.SHORTAGE;
      }
      long work = search.work;
      int rest = waiting.length - k;
      if (rest > 0) {
        control.progress("shortest paths", k, waiting.length);
        if (control.shouldStop()) {
          return Outcome.OUT_OF_TIME;
        }
        // Searches grow as free columns get rare, a little faster than a harmonic sum.
        double steady = (double) (work - polled) / (k + 4 - polledAt) * rest;
        double forecast = steady * Math.log(rest + 1) * Math.log(rest + 1) / 3;
        // Near each other, rows of one level are read at a fraction of the cost of a bid.
        boolean cheap = trial > 0 && PLATEAU * search.pops < search.scans;
        double allowed = cheap ? 2 * budget : budget;
        // Far apart, and if no price has to move, one pass for the tight entries pays sooner.
        boolean flat = first && trial == 0 && moves == 0 && mostlyTies();
        if (work > allowed
            || (flat && forecast > size)
            || (work > trial && (cheap ? steady : forecast) > budget)) {
          return Outcome.OVER_BUDGET;
        }
      }
      polled = work;
      polledAt = k;
    }
    return Outcome.DONE;
  }

  /** In the order of the rows, each search would inherit the last one's leftovers. */
  private static void shuffle(int[] rows) {
    SplittableRandom random = new SplittableRandom(rows.length);
    for (int k = rows.length - 1; k > 0; k--) {
      int other = (int) ((Integer.toUnsignedLong(random.nextInt()) * (k + 1)) >>> Integer.SIZE);
      int row = rows[k];
      rows[k] = rows[other];
      rows[other] = row;
    }
  }

  /** Searches until the work passes a mark. Returns the next place, or -1 if a row has no path. */
  private int augment(int[] waiting, int from, long until) {
    int k = from;
    for (; k < waiting.length && search.work <= until; k++) {
      double length = search.augment(waiting[k]);
      searches++;
      if (length == Double.POSITIVE_INFINITY) {
        return -1;
      } else if (length > 0) {
        moves++;
        recentBits += (Double.doubleToRawLongBits(length) - recentBits) / Math.min(16, moves);
      } else if (Double.isNaN(length)) {
        left.add(waiting[k]);
      }
    }
    return k;
  }
}
