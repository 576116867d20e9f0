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
  private static final int BATCH = 32;
  private static final int BATCHES_A_TURN = 64;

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
  private final double unit;
  private final int[] start;
  private final int indexBits;
  private final long indexMask;
  private final long mostUnits;
  private final long[] entries;
  private final long[] columns;

  /** At most how far each row's column is behind its best, in units. */
  private final float[] regret;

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
    int rows = market.rows();
    start = market.weights().start();
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(rows);
    indexMask = (1L << indexBits) - 1;
    mostUnits = 1L << (60 - indexBits);
    entries = new long[market.weights().entries() + 1];
    columns = new long[rows];
    regret = new float[rows];
    queue = new int[rows + BATCH];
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

  int waiting() {
    return tail >= head ? tail - head : tail - head + queue.length;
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

  private void bidBatch(long epsilon) {
    int from = head;
    int to = Math.min(from + BATCH, tail > from ? tail : queue.length);
    // Java has no prefetch. Loads that nothing waits for let the cache misses overlap instead.
    long touched = 0;
    for (int k = from; k < to; k++) {
      touched += entries[start[queue[k]]] + entries[start[queue[k] + 1]];
    }
    warmed = touched;
    for (int k = from; k < to && !overflow; k++) {
      bidRow(queue[k], epsilon);
    }
    head = to == queue.length ? 0 : to;
  }

  private void bidRow(int i, long epsilon) {
    long mask = indexMask;
    long best = Long.MAX_VALUE;
    long second = Long.MAX_VALUE;
    int end = start[i + 1];
    work += end - start[i] + 4;
    for (int e = start[i]; e < end; e++) {
      long entry = entries[e];
      long cost = entry + (columns[(int) (entry & mask)] & ~mask);
      long under = (cost - best) & ((cost - best) >> 63);
      long over = cost - under - second;
      best += under;
      second += over & (over >> 63);
    }
    int j = (int) (best & mask);
    long lead =
        second == Long.MAX_VALUE ? 16 * epsilon : (second >> indexBits) - (best >> indexBits);
    long rise = Math.max(epsilon, lead - MARGIN);
    long held = columns[j];
    long raised = (held >> indexBits) + rise;
    if (raised > 2 * mostUnits) {
      overflow = true;
      return;
    }
    regret[i] = (float) (rise - lead);
    columns[j] = raised << indexBits | (i + 1);
    int loser = (int) (held & mask) - 1;
    if (loser >= 0) {
      enqueue(loser);
    }
  }

  private void enqueue(int row) {
    queue[tail] = row;
    tail = tail + 1 == queue.length ? 0 : tail + 1;
  }

  /** Frees the rows whose column is more than {@code epsilon} behind their best. */
  void release(long epsilon) {
    for (int i = 0; i < regret.length; i++) {
      if (regret[i] > epsilon) {
        review(i, epsilon);
      }
    }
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
    regret[i] = (float) behind;
    if (own >= 0 && behind > epsilon) {
      columns[(int) (own & indexMask)] &= ~indexMask;
      enqueue(i);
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
