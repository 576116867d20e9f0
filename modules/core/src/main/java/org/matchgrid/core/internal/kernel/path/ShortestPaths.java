package org.matchgrid.core.internal.kernel.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Matches free rows along shortest augmenting paths, and keeps complementary slackness. Either all
 * rows are in the cover or none is; in that case a path may also end by using up a row's profit,
 * which is how spare columns, as the rows of a transpose, get rid of their prices.
 *
 * <p>Each search is Dijkstra's algorithm on the slacks, cut off at the nearest free column seen so
 * far, as in Duff and Koster's MC64. Columns at the current distance bypass the heap. A search
 * costs what it touches: the workspace is cleaned entry by entry.
 */
public final class ShortestPaths {
  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final double TRIAL_PASSES = 1;
  private static final int POLL_WORK = 1 << 16;

  private final RowBlock weights;
  private final boolean optional;

  private final Solution solution;
  private final Control control;
  private final int[] start;
  private final int[] column;
  private final double[] weight;
  private final double[] profit;
  private final double[] price;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;

  private final double[] distance;
  private final int[] reachedFrom;
  private final int[] touched;
  private final int[] ready;

  private final ColumnHeap heap = new ColumnHeap();
  private int touchedCount;
  private int readyCount;

  /** The length of the best path so far, and its last row and column. */
  private double limit;

  private int lastRow;
  private int lastColumn;
  private long work;
  private long pops;
  private long scans;
  private long searches;
  private long moves;
  private double recentLength;

  public ShortestPaths(RowBlock weights, Solution solution, Control control) {
    this.weights = weights;
    optional = solution.rows() > 0 && !solution.cover().row()[0];
    this.solution = solution;
    this.control = control;
    start = weights.start();
    column = weights.column();
    weight = weights.value();
    profit = solution.profit();
    price = solution.price();
    columnOfRow = solution.pairs().columnOfRow();
    rowOfColumn = solution.pairs().rowOfColumn();
    distance = Vectors.filled(price.length, FAR);
    reachedFrom = new int[price.length];
    touched = new int[price.length];
    ready = new int[price.length];
  }

  /** Returns about how far prices moved in the last few searches. */
  public double recentLength() {
    return recentLength;
  }

  /** Returns whether the last run spent its work on tight entries rather than on the heap. */
  public boolean mostlyTies() {
    return 8 * pops < scans && 2 * moves < searches;
  }

  /** Matches all free rows, unless that would take over {@code passes} passes. */
  public Outcome run(double passes) {
    IntArrayList bidders = solution.bidders();
    int[] waiting = bidders.elements();
    int count = bidders.size();
    if (weights.fitsCache()) {
      // In the order of the rows, each search would inherit the last one's leftovers.
      IntArrays.shuffle(waiting, 0, count, new Random(count));
    }
    double budget = passes * weights.size();
    // In the cache a search costs little more than a bid, so it gets a longer trial.
    double trial = weights.fitsCache() ? TRIAL_PASSES * weights.size() : 0;
    long polled = 0;
    int polledAt = 0;
    work = 0;
    pops = 0;
    scans = 0;
    searches = 0;
    moves = 0;
    long step = Math.min(POLL_WORK, weights.size());
    for (int k = 0; k < count; k++) {
      if (!augment(waiting[k])) {
        return Outcome.SHORTAGE;
      }
      if (work - polled > step && k + 1 < count) {
        control.progress("shortest paths", solution.rows() - count + k, solution.rows());
        // Searches grow as free columns get rare, a little faster than a harmonic sum.
        int left = count - k - 1;
        double growth = Math.log(left + 1) * Math.log(left + 1) / 3;
        double forecast = (double) (work - polled) / (k + 4 - polledAt) * left * growth;
        if (control.shouldStop()) {
          return Outcome.OUT_OF_TIME;
        }
        if ((work > trial && forecast > budget) || work > budget) {
          return Outcome.OVER_BUDGET;
        }
        polled = work;
        polledAt = k;
      }
    }
    return Outcome.DONE;
  }

  private boolean augment(int root) {
    limit = FAR;
    heap.clear();
    touchedCount = 0;
    readyCount = 0;
    scan(root, 0);
    int done = 0;
    while (true) {
      if (done == readyCount) {
        double key = heap.leastKey();
        if (key >= limit) {
          break;
        }
        int j = heap.pop();
        work += 4;
        pops++;
        if (key != distance[j]) {
          continue;
        }
        ready[readyCount++] = j;
      }
      int j = ready[done];
      if (distance[j] >= limit) {
        break;
      }
      done++;
      scan(rowOfColumn[j], distance[j]);
    }
    boolean found = limit < FAR;
    if (found) {
      movePrices(root, done);
      flipPath(root);
    }
    for (int k = 0; k < touchedCount; k++) {
      distance[touched[k]] = FAR;
    }
    return found;
  }

  private void scan(int i, double reached) {
    double base = profit[i];
    double best = limit;
    if (optional && reached + Math.max(0, base) < best) {
      best = reached + Math.max(0, base);
      lastRow = i;
      lastColumn = -1;
    }
    int end = start[i + 1];
    work += end - start[i] + 4;
    for (int e = start[i]; e < end; e++) {
      int j = column[e];
      double slack = (price[j] - weight[e]) + base;
      // Rounding can make a slack slightly negative, and distances must never fall.
      double next = slack > 0 ? reached + slack : reached;
      if (next < best && next < distance[j]) {
        if (rowOfColumn[j] < 0) {
          best = next;
          lastRow = i;
          lastColumn = j;
        } else {
          reach(j, i, next, next == reached);
        }
      }
    }
    limit = best;
  }

  private void reach(int j, int from, double at, boolean tight) {
    if (distance[j] == FAR) {
      touched[touchedCount++] = j;
    }
    distance[j] = at;
    reachedFrom[j] = from;
    if (tight) {
      ready[readyCount++] = j;
    } else {
      heap.push(at, j);
    }
  }

  private void movePrices(int root, int scanned) {
    profit[root] -= limit;
    for (int k = 0; k < scanned; k++) {
      int j = ready[k];
      double rise = limit - distance[j];
      price[j] += rise;
      profit[rowOfColumn[j]] -= rise;
    }
    scans += scanned;
    searches++;
    if (limit > 0) {
      moves++;
      recentLength += (limit - recentLength) / Math.min(16, moves);
    }
  }

  private void flipPath(int root) {
    int i = lastRow;
    int j = lastColumn;
    while (true) {
      int released = columnOfRow[i];
      columnOfRow[i] = j;
      if (j >= 0) {
        rowOfColumn[j] = i;
      } else {
        profit[i] = 0;
      }
      if (i == root) {
        return;
      }
      j = released;
      i = reachedFrom[j];
    }
  }
}
