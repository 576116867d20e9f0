package org.matchgrid.core.internal.kernel.bid;

import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The bids of one phase of an auction (Bertsekas), made from shortlists. It is the dense twin of
 * {@link Bidders}, which would need every entry and takes 3 times as long on a random table of
 * 2,000 by 2,000.
 *
 * <p>Prices only rise, so a shortlist serves until its best value falls below its ceiling. Such a
 * row waits, and waiting rows are rescanned in batches. An assigned row is always within {@link
 * #TRUST} plus one epsilon of its best column.
 *
 * <p>Surplus columns go to idle bidders, to whom all columns are alike. They are only counted: one
 * takes the cheapest column that no other has, and lifts the common level to its price.
 */
final class ShortlistBidding {
  private static final int FREE = -1;
  private static final int IDLE = -2;

  /** A longer bid would spread one huge cost over the prices, where it drowns the small ones. */
  private static final double LONGEST_BID = 1024;

  /**
   * By how many epsilon a list may fall below its ceiling and still be used. The columns off the
   * list have mostly risen too, and a bid costs a hundredth of a scan.
   */
  private static final double TRUST = 24;

  private static final int LEAST_BATCH = 32;
  private static final int BIDS_A_STEP = 4096;

  private final Book book;
  private final int[] owner;
  private final IntArrayFIFOQueue bidders = new IntArrayFIFOQueue();
  private final IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();

  /** The columns that no idle bidder has, by a price that they once had. */
  private final DoubleHeapIndirectPriorityQueue offered;

  private final double[] listedPrice;
  private int idle;
  private int batch = LEAST_BATCH;

  double epsilon;

  /** The number of bids so far. */
  long bids;

  ShortlistBidding(Book book) {
    this.book = book;
    owner = Pairs.free(book.columns);
    idle = book.columns - book.rows;
    listedPrice = new double[idle > 0 ? book.columns : 0];
    offered = new DoubleHeapIndirectPriorityQueue(listedPrice);
    book.prices.level(Vectors.least(book.prices.own()));
  }

  /** Starts a phase by freeing whoever is too far from the best column for this epsilon. */
  void open(double newEpsilon) {
    epsilon = newEpsilon;
    for (int i = 0; i < book.rows; i++) {
      if (book.mate[i] < 0) {
        bidders.enqueue(i);
      } else if (book.value(i) < Math.max(book.best(i), book.ceiling[i]) - (TRUST + 1) * epsilon) {
        owner[book.mate[i]] = FREE;
        release(i);
      }
    }
    offered.clear();
    for (int j = 0; j < listedPrice.length; j++) {
      if (owner[j] == IDLE && book.prices.own()[j] > book.prices.level() + epsilon) {
        owner[j] = FREE;
        idle++;
      }
    }
  }

  /** Returns the number of bidders without a column. */
  int unassigned() {
    return bidders.size() + waiting.size() + idle;
  }

  /** Does a short piece of the phase's work. */
  void step() {
    if (!bidders.isEmpty()) {
      for (int k = 0; k < BIDS_A_STEP && !bidders.isEmpty(); k++) {
        bid(bidders.dequeueInt());
      }
    } else if (idle > 0) {
      seatIdle();
    } else {
      rescan();
    }
  }

  /** Bids for a row's best column, or puts the row among the waiting and returns false. */
  private boolean bid(int row) {

    Prices prices = book.prices;
    int[] column = book.column;
    double[] weight = book.weight;
    double best = book.optOut(row);
    double second = Double.NEGATIVE_INFINITY;
    int chosen = -1;
    for (int e = row * book.width, end = e + book.width; e < end; e++) {
      double value = weight[e] - prices.of(column[e]);
      if (value > second) {
        second = value > best ? best : value;
        chosen = value > best ? e : chosen;
        best = value > best ? value : best;
      }
    }
    double lowest = book.ceiling[row] - TRUST * epsilon;
    if (best < lowest) {
      waiting.enqueue(row);
      return false;
    }
    bids++;
    int j = chosen < 0 ? book.realColumns + row : column[chosen];
    double lead = Math.min(best - Math.max(second, lowest), LONGEST_BID * epsilon);
    take(j, row, prices.of(j) + lead + epsilon);
    book.mate[row] = j;
    book.mateWeight[row] = chosen < 0 ? book.goal.optOut() : weight[chosen];
    return true;
  }

  private void take(int j, int bidder, double price) {
    int loser = owner[j];
    owner[j] = bidder;
    book.prices.set(j, price);
    if (loser >= 0) {
      release(loser);
    } else if (loser == IDLE) {
      idle++;
      if (!offered.isEmpty()) {
        offer(j);
      }
    }
  }

  private void release(int row) {
    book.mate[row] = -1;
    bidders.enqueue(row);
  }

  private void offer(int j) {
    listedPrice[j] = book.prices.of(j);
    offered.enqueue(j);
  }

  private void seatIdle() {
    Prices prices = book.prices;
    if (offered.isEmpty()) {
      for (int j = 0; j < owner.length; j++) {
        if (idle > 0 && owner[j] == FREE && prices.own()[j] <= prices.level() + epsilon) {
          owner[j] = IDLE;
          idle--;
        } else if (owner[j] != IDLE) {
          offer(j);
        }
      }
    }
    while (idle > 0) {
      int j = offered.first();
      if (listedPrice[j] < prices.of(j)) {
        listedPrice[j] = prices.of(j);
        offered.changed();
      } else {
        offered.dequeue();
        prices.level(listedPrice[j]);
        idle--;
        take(j, IDLE, prices.level() + (owner[j] == FREE ? 0 : epsilon));
      }
    }
  }

  /**
   * Rows that are scanned together see the same prices. Where they want the same columns, the first
   * few outbid the lists of the rest, so the batch shrinks when it is wasted and grows when not.
   */
  private void rescan() {
    int[] rows = new int[Math.min(waiting.size(), Math.max(batch, book.scanner.freeRows()))];
    Arrays.setAll(rows, k -> waiting.dequeueInt());
    int[] scanned = withNearlySpent(rows);
    Arrays.sort(scanned);
    book.rescan(scanned, epsilon);
    int wasted = 0;
    for (int row : rows) {
      wasted += bid(row) ? 0 : 1;
    }
    if (4 * wasted > rows.length) {
      batch = Math.max(LEAST_BATCH, batch / 2);
    } else if (8 * wasted < rows.length && rows.length >= batch) {
      batch *= 2;
    }
  }

  /** Fills a superstep with the assigned rows that are nearest to needing one of their own. */
  private int[] withNearlySpent(int[] rows) {
    int room = book.scanner.freeRows() - rows.length;
    if (room <= 0) {
      return rows.clone();
    }
    double[] margin = new double[book.rows];
    IntArrayList near = new IntArrayList();
    for (int i = 0; i < book.rows; i++) {
      if (book.mate[i] >= 0) {
        margin[i] = book.value(i) - book.ceiling[i];
        if (margin[i] < 4 * epsilon) {
          near.add(i);
        }
      }
    }
    IntArrays.quickSort(
        near.elements(), 0, near.size(), (a, b) -> Double.compare(margin[a], margin[b]));
    near.size(Math.min(room, near.size()));
    near.addElements(near.size(), rows);
    return near.toIntArray();
  }
}
