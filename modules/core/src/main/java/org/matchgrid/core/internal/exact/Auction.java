package org.matchgrid.core.internal.exact;

import java.util.Arrays;
import org.matchgrid.core.internal.engine.Control;

/**
 * Bertsekas's auction on a square market, which moves prices close to the optimum far more cheaply
 * than long searches do. A free row takes its best column and raises the price by its lead over the
 * second best, but by at least epsilon. Adding epsilon to the lead, as the textbook does, would
 * make every row bid again in the next phase; this way only the close calls do.
 *
 * <p>Its result is only a start for the exact finish, so it works on slacks rounded to whole units.
 * An entry is then one word (slack above, column below) and so is a column (price rise above, owner
 * below). A bid finds the two least sums without a branch, and touches half the cache lines.
 */
final class Auction {
  private static final int BATCH = 8;
  private static final int ENTRIES_A_LINE = 8;
  private static final int UNSURE_ENTRIES = 32;
  private static final int LONG_ROW = 12;
  private static final int REACH = 12;
  private static final int BATCHES_A_TURN = 512;

  /** Units that a winner leaves of its lead, so that rounding cannot hide a better column. */
  private static final int MARGIN = 2;

  /** How a phase ended. */
  enum End {
    ALL_MATCHED,
    /** The work is used up, or the time. The phase can be resumed. */
    PAUSED,
    /** A price has left the range of the words. */
    OVERFLOW
  }

  private final Market market;
  private final Control control;
  private final boolean cached;
  private final double unit;
  private final int[] start;
  private final int indexBits;
  private final long indexMask;
  private final long mostUnits;
  private final long[] entries;
  private final long[] columns;

  /** A bit for each row whose column may be behind its best. */
  private final long[] closeCalls;

  private final int[] bidders = new int[BATCH];
  private int bidderCount;
  private final int[] queue;
  private int head;
  private int tail;
  private long work;
  private boolean overflow;

  /** Keeps the loads that warm the cache from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private long warmed;

  /** Starts from a settled market; {@code unit} is a power of two. */
  Auction(Market market, double unit, Control control) {
    this.market = market;
    this.control = control;
    this.unit = unit;
    cached = market.fitsCache();
    int rows = market.rows();
    start = market.weights().start().clone();
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(rows);
    indexMask = (1L << indexBits) - 1;
    mostUnits = 1L << (60 - indexBits);
    entries = new long[market.weights().entries() + 1];
    columns = new long[rows];
    closeCalls = new long[(rows + 63) / 64];
    queue = new int[rows];
    control.forRows(market.weights(), this::round);
    tail = market.listFreeRows(queue);
  }

  private void round(int from, int to) {
    int[] column = market.weights().column();
    double[] weight = market.weights().value();
    double[] price = market.price();
    double perUnit = 1 / unit;
    double most = (double) mostUnits;
    for (int i = from; i < to; i++) {
      double profit = market.profit()[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        double slack = ((price[column[e]] - weight[e]) + profit) * perUnit;
        entries[e] =
            (slack < most ? Math.max(0, (long) slack) : mostUnits) << indexBits | column[e];
      }
      columns[i] = market.pairs().rowOfColumn()[i] + 1L;
    }
  }

  private int waiting() {
    return bidderCount + tail - head;
  }

  /** Lets rows bid until all are matched, for at most so many passes over the market. */
  End bid(long epsilon, double passes) {
    work = 0;
    while (waiting() > 0 && !overflow) {
      if (work > passes * market.size() || control.shouldStop()) {
        return End.PAUSED;
      }
      control.progress("bidding", market.rows() - waiting(), market.rows());
      for (int turn = 0; turn < BATCHES_A_TURN && waiting() > 0 && !overflow; turn++) {
        bidBatch(Math.min(epsilon, mostUnits));
      }
    }
    return overflow ? End.OVERFLOW : End.ALL_MATCHED;
  }

  /**
   * Each row that loses its column bids in the next batch, in the winner's place. On a mesh such a
   * chain stays in the cache; on a random graph the chains of a batch overlap their misses.
   */
  private void bidBatch(long epsilon) {
    while (bidderCount < BATCH && head < tail) {
      bidders[bidderCount++] = queue[head++];
    }
    // Java has no prefetch, but loads that nothing waits for do the same.
    long touched = 0;
    for (int k = 0; k < bidderCount && !cached; k++) {
      int end = start[bidders[k] + 1];
      touched += entries[end];
      for (int e = start[bidders[k]]; e < end; e += ENTRIES_A_LINE) {
        touched += entries[e];
      }
    }
    warmed = touched;
    int losers = 0;
    for (int k = 0; k < bidderCount; k++) {
      int loser = bidRow(bidders[k], epsilon);
      bidders[losers] = loser;
      losers += ~loser >>> 31;
    }
    bidderCount = losers;
  }

  /** Returns the row that lost its column, or -1. */
  private int bidRow(int i, long epsilon) {
    long mask = indexMask;
    long best = Long.MAX_VALUE;
    long second = Long.MAX_VALUE;
    int end = start[i + 1];
    work += end - start[i] + 4;
    // Among a row's first entries a branch would mostly be mispredicted; after them, hardly ever.
    int unsure = Math.min(end, start[i] + UNSURE_ENTRIES);
    for (int e = start[i]; e < unsure; e++) {
      long entry = entries[e];
      long cost = entry + (columns[(int) (entry & mask)] & ~mask);
      long under = (cost - best) & ((cost - best) >> 63);
      long over = cost - under - second;
      best += under;
      second += over & (over >> 63);
    }
    for (int e = unsure; e < end; e++) {
      long entry = entries[e];
      long cost = entry + (columns[(int) (entry & mask)] & ~mask);
      if (cost < second) {
        second = Math.max(cost, best);
        best = Math.min(cost, best);
      }
    }
    int j = (int) (best & mask);
    long lead =
        second == Long.MAX_VALUE ? 16 * epsilon : (second >> indexBits) - (best >> indexBits);
    long rise = Math.max(epsilon, lead - MARGIN);
    long held = columns[j];
    long raised = (held >> indexBits) + rise;
    if (raised > 2 * mostUnits) {
      overflow = true;
      return -1;
    }
    closeCalls[i >> 6] |= ((lead - rise) >>> 63) << i;
    columns[j] = raised << indexBits | (i + 1);
    return (int) (held & mask) - 1;
  }

  /**
   * Starts the next phase: frees the rows whose column is more than {@code epsilon} behind their
   * best.
   */
  void release(long epsilon) {
    head = 0;
    tail = 0;
    for (int word = 0; word < closeCalls.length; word++) {
      for (long bits = closeCalls[word]; bits != 0; bits &= bits - 1) {
        review(64 * word + Long.numberOfTrailingZeros(bits), epsilon);
      }
    }
  }

  /**
   * After a phase, drops the entries that are many times its epsilon behind their row's best, if
   * rows are long. Later phases hardly ever need one, and the exact finish still sees them all.
   */
  void shorten(long epsilon) {
    if (start[columns.length] < (long) LONG_ROW * columns.length || epsilon > mostUnits / REACH) {
      return;
    }
    int from = 0;
    for (int i = 0; i < columns.length; i++) {
      int to = start[i + 1];
      start[i + 1] = shortenRow(from, to, start[i], (REACH * epsilon) << indexBits);
      from = to;
    }
  }

  private int shortenRow(int from, int to, int firstKept, long reach) {
    long best = Long.MAX_VALUE;
    for (int e = from; e < to; e++) {
      best = Math.min(best, cost(entries[e]));
    }
    int kept = firstKept;
    for (int e = from; e < to; e++) {
      long entry = entries[e];
      entries[kept] = entry;
      kept += (int) ((cost(entry) - best - reach) >>> 63);
    }
    return kept;
  }

  private long cost(long entry) {
    return entry + (columns[(int) (entry & indexMask)] & ~indexMask);
  }

  private void review(int i, long epsilon) {
    long best = Long.MAX_VALUE;
    long own = -1;
    for (int e = start[i], end = start[i + 1]; e < end; e++) {
      long held = columns[(int) (entries[e] & indexMask)];
      long cost = entries[e] + (held & ~indexMask);
      best = Math.min(best, cost);
      own = (held & indexMask) == i + 1 ? cost : own;
    }
    long behind = (own >> indexBits) - (best >> indexBits);
    if (behind == 0 || behind > epsilon) {
      closeCalls[i >> 6] &= ~(1L << i);
    }
    if (behind > epsilon) {
      columns[(int) (own & indexMask)] &= ~indexMask;
      queue[tail++] = i;
    }
  }

  /** Hands the pairs and prices back to the market, which is then no longer settled. */
  void close() {
    int[] columnOfRow = market.pairs().columnOfRow();
    Arrays.fill(columnOfRow, -1);
    for (int j = 0; j < columns.length; j++) {
      int owner = (int) (columns[j] & indexMask) - 1;
      market.price()[j] += (double) (columns[j] >> indexBits) * unit;
      market.pairs().rowOfColumn()[j] = owner;
      if (owner >= 0) {
        columnOfRow[owner] = j;
      }
    }
  }
}
