package org.matchgrid.core.internal.kernel.replica;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Outcome;

/**
 * Places the last rows of an auction, which would otherwise wander for a superstep a move. It grows
 * trees of shortest paths from all of them at once, sets the prices as their bids would have, and
 * moves the rows along one path of each tree. This is grafting with distances; an entry's length is
 * its slack plus epsilon, which keeps one tree from swallowing the others.
 *
 * <p>A <em>raising</em> search leads from the rows that have to bid, to a free column or a row that
 * opts out. A <em>lowering</em> one leads to the free columns that have a price or must be matched,
 * from a row that had opted out or a column that is given up. Both run along rows.
 */
public final class Search {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** A search that serves fewer than one in so many is a poor one. */
  private static final int POOR = 8;

  private final Auctioneer auctioneer;
  private final int columns;
  private final double[] distance;
  private final int[] parent;

  /** The columns and the rows that end a path, with the length of the latter's. */
  private final IntArrayList ends = new IntArrayList();

  private final Int2DoubleOpenHashMap waysOut = new Int2DoubleOpenHashMap();

  private final double coarsest;
  private double epsilon;
  private boolean lowering;
  private int waiting;

  /** A search ends with final paths to so many ends a tree. It grows if many share a tree. */
  private double breadth = 1;

  /** Prepares searches, whose epsilon grows up to {@code coarsest} while they do poorly. */
  public Search(Auctioneer auctioneer, double epsilon, double coarsest) {
    this.auctioneer = auctioneer;
    this.epsilon = epsilon;
    this.coarsest = coarsest;
    columns = auctioneer.price.length;
    distance = new double[columns];
    parent = new int[columns];
  }

  /** Returns the epsilon that the searches have come to. */
  public double epsilon() {
    return epsilon;
  }

  /**
   * Searches until no row has to bid and no column has to be served.
   *
   * @param goOn is asked before each search
   * @return a shortage if the cover cannot be matched, and over budget if it was not to go on
   */
  public Outcome complete(BooleanSupplier goOn) {
    for (boolean lower : new boolean[] {false, true}) {
      breadth = 1;
      for (int served = 0; served == 0 || served < waiting; ) {
        int before = served == 0 ? Integer.MAX_VALUE : waiting;
        if (!goOn.getAsBoolean()) {
          return Outcome.OVER_BUDGET;
        }
        served = run(lower);
        if (auctioneer.control().stopped()) {
          return Outcome.OUT_OF_TIME;
        }
        if (waiting == 0) {
          break;
        }
        if (served == 0) {
          return Outcome.SHORTAGE;
        }
        // Only rounding can undo what a search has served.
        epsilon *= waiting < before ? 1 : 16;
      }
    }
    return Outcome.DONE;
  }

  /** Runs one search, and returns how many of those that waited it served. */
  public int run(boolean lower) {
    lowering = lower;
    ends.clear();
    waysOut.clear();
    for (int j = 0; lower && j < columns; j++) {
      if (isEnd(j)) {
        ends.add(j);
      }
    }
    waiting = lower ? ends.size() : auctioneer.rows() - auctioneer.size();
    Offers last = waiting == 0 ? null : explore();
    if (last == null || waiting == 0) {
      return 0;
    }
    int served = conclude(last);
    if (served < waiting / 4) {
      breadth *= 2;
    }
    if (served < waiting / POOR && wanted() >= mostEnds()) {
      epsilon = Math.max(epsilon, Math.min(4 * epsilon, coarsest));
    }
    return served;
  }

  private boolean isEnd(int j) {
    return auctioneer.pairs.rowOfColumn()[j] < 0
        && (!lowering || auctioneer.price[j] > 0 || auctioneer.cover.column()[j]);
  }

  /** Finds all distances up to the horizon, and returns the last paths; null if the time is up. */
  private @Nullable Offers explore() {
    startingDistances(distance, auctioneer.price, auctioneer.cover, lowering);
    Arrays.fill(parent, -1);
    Offers found = null;
    double horizon = lowering ? horizon(FAR) : FAR;
    for (boolean open = true; open; ) {
      if (auctioneer.control().shouldStop()) {
        return null;
      }
      auctioneer.control().progress("searching", auctioneer.size(), auctioneer.rows());
      boolean first = found == null;
      found = auctioneer.play(new Explore(found, lowering, epsilon, horizon));
      waiting = first && !lowering ? found.counted() : waiting;
      double nearest = note(found);
      horizon = horizon(horizon);
      open = found.queued() > 0 || nearest < horizon;
    }
    return found;
  }

  /** Takes in the paths of a turn, and returns the shortest that leads on. */
  private double note(Offers paths) {
    double nearest = FAR;
    for (int k = 0; k < paths.size(); k++) {
      int j = paths.column()[k];
      double length = -paths.value()[k];
      if (!lowering && (j >= columns ? !waysOut.containsKey(j) : parent[j] < 0 && isEnd(j))) {
        ends.add(j);
      }
      if (j >= columns) {
        waysOut.put(j, length);
      } else {
        distance[j] = length;
        parent[j] = paths.row()[k];
        nearest = auctioneer.pairs.rowOfColumn()[j] < 0 ? nearest : Math.min(nearest, length);
      }
    }
    return nearest;
  }

  private double length(int end) {
    return end < columns ? distance[end] : waysOut.get(end);
  }

  private double mostEnds() {
    boolean waysOutToo = auctioneer.optOut() > Share.LOWEST;
    return lowering
        ? waiting
        : (double) columns - auctioneer.size() + (waysOutToo ? auctioneer.rows() : 0);
  }

  private double wanted() {
    return Math.min(Math.ceil(breadth * waiting), mostEnds());
  }

  /** Returns the length within which there are enough ends. */
  private double horizon(double before) {
    int wanted = (int) wanted();
    if (wanted == 0 || ends.size() < wanted) {
      return before;
    }
    double[] lengths =
        ends.intStream().mapToDouble(this::length).filter(l -> l <= before).toArray();
    Arrays.sort(lengths);
    return lengths[wanted - 1];
  }

  /** Moves the prices, and the rows along the shortest path of each tree. */
  private int conclude(Offers last) {
    double horizon = horizon(FAR);
    int[] near =
        ends.intStream().filter(end -> length(end) <= horizon && length(end) < FAR).toArray();
    IntArrays.stableSort(near, (a, b) -> Double.compare(length(a), length(b)));
    BitSet passed = new BitSet();
    IntArrayList chosen = new IntArrayList();
    double reach = 0;
    for (int end : near) {
      if (claim(end, passed)) {
        chosen.add(end);
        reach = length(end);
      }
    }
    auctioneer.play(new Explore.Reprice(last, lowering, reach));
    reprice(auctioneer.price, distance, reach, lowering);
    chosen.forEach(this::flip);
    for (int end : near) {
      // A row that now would rather stay free does so, and a lowering search sees to its column.
      int j = end < columns ? -1 : auctioneer.pairs.columnOfRow()[end - columns];
      if (j >= 0 && length(end) < reach) {
        auctioneer.give(j, -1);
      }
    }
    return chosen.size();
  }

  /** Marks the rows of the path to an end, and returns false if it runs into an earlier one. */
  private boolean claim(int end, BitSet passed) {
    for (int i = end < columns ? parent[end] : end - columns; i >= 0; ) {
      if (passed.get(i)) {
        return false;
      }
      passed.set(i);
      int j = auctioneer.pairs.columnOfRow()[i];
      i = j < 0 ? -1 : parent[j];
    }
    return true;
  }

  private void flip(int end) {
    int j = end < columns ? end : auctioneer.pairs.columnOfRow()[end - columns];
    while (j >= 0) {
      int i = parent[j];
      int given = i < 0 ? -1 : auctioneer.pairs.columnOfRow()[i];
      auctioneer.give(j, i);
      j = given;
    }
  }

  /** A lowering search may begin a path by giving up a column, at the cost of its price. */
  static void startingDistances(double[] distance, double[] price, Cover cover, boolean lowering) {
    for (int j = 0; j < distance.length; j++) {
      distance[j] = lowering && !cover.column()[j] ? price[j] : FAR;
    }
  }

  /** Makes every row on a path up to some length prefer the path's next column. */
  static void reprice(double[] price, double[] distance, double reach, boolean lowering) {
    double level = lowering ? 0 : reach;
    for (int j = 0; j < price.length; j++) {
      price[j] += level - (distance[j] < reach ? distance[j] : reach);
    }
  }
}
