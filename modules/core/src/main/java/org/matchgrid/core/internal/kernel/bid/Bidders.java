package org.matchgrid.core.internal.kernel.bid;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Team;

/**
 * The bids of one {@link Side}. A free bidder takes its cheapest target and raises that target's
 * dual by the lead over the second cheapest, but by at least epsilon. Adding epsilon to the lead,
 * as the textbook does, would make everyone bid again in the next phase; this way only the close
 * calls do.
 *
 * <p>While many wait, a wide batch looks at the same duals on all threads, as the members of a grid
 * do. The bids are then made in order, and one whose target has changed meanwhile looks again. So
 * threads do not change the result.
 */
final class Bidders {
  /** The chains of bids that overlap their cache misses, or that threads share. */
  private static final int BATCH = 32;

  private static final int WIDE_BATCH = 384;

  /** The most threads that share a batch. Beyond that, making the bids in order takes longest. */
  static final int MOST_THREADS = 4;

  /** The bids of each chain between two turns of the other side, so that lures stay rare. */
  private static final int LEAST_CHAIN = 6;

  /** Among a bidder's first entries a branch would mostly be mispredicted; later, hardly ever. */
  private static final int UNSURE_ENTRIES = 32;

  private static final int ENTRIES_A_LINE = 8;

  /** A long bidder has one entry in so many, at least so many, and far more than the mean. */
  private static final int LONG = 512;

  /** Units that a winner leaves of its lead, so that rounding cannot hide a better target. */
  private static final int MARGIN = 2;

  /** The words that a look leaves: the two least costs, and the cheapest target as it was. */
  private static final int LOOK = 3;

  final Side side;
  private final boolean forRows;
  private final boolean cached;

  /** For bidders that may stay free, the units by which each one's dual is above 0. */
  private final long @Nullable [] room;

  /** The dual, in units, that counts as 0. */
  private long floor;

  /** Bidders with more entries than this share one pass of work in each phase. */
  private final long longBidder;

  private final int[] batch = new int[WIDE_BATCH];
  private final long[] looks = new long[LOOK * WIDE_BATCH];
  private int batchSize;
  private boolean wideHelps;
  private final int[] queue;
  private final int ring;
  private int head;
  private int tail;

  /** Those who have left the batch in this turn without giving a row a column. */
  private int dropped;

  private long work;
  private long longWork;
  private boolean overflow;

  /** Nobody waits yet. */
  Bidders(Side side, boolean forRows, boolean cached, long @Nullable [] room) {
    this.side = side;
    this.forRows = forRows;
    this.cached = cached;
    this.room = room;
    int count = Math.max(1, side.own.length);
    longBidder = Math.max(LONG, Math.max(side.entries() / LONG, 32L * side.entries() / count));
    queue = new int[2 * Integer.highestOneBit(count)];
    ring = queue.length - 1;
  }

  /** Returns the work of all bids so far, in the measure of {@link RowBlock#size}. */
  long work() {
    return work;
  }

  /** Returns whether a dual would have left its range, which ends the bidding. */
  boolean overflowed() {
    return overflow;
  }

  /** Puts in line all who are free and can bid, and returns how many they are. */
  int lineUp(long newFloor) {
    floor = newFloor;
    head = 0;
    tail = 0;
    longWork = 0;
    wideHelps = !cached;
    for (int i = 0; i < side.own.length; i++) {
      if (side.isFree(i)
          && side.length(i) > 0
          && (room == null || side.packing.units(side.own[i]) > floor - room[i])) {
        queue[tail++] = i;
      }
    }
    return tail;
  }

  boolean isIdle() {
    return head == tail;
  }

  /** Returns whether the next turn has batches for threads to share. */
  boolean isWide() {
    return wideHelps && tail - head >= WIDE_BATCH / 4;
  }

  /**
   * Bids for about so much work, and returns how many fewer rows wait.
   *
   * @param lure whether the other side bids next
   */
  int bid(long epsilon, long allowance, boolean lure, Team team) {
    long until = work + allowance;
    boolean wide = isWide();
    int gone = 0;
    dropped = 0;
    for (int links = 0; (work < until || (wide && links < LEAST_CHAIN)) && !overflow; links++) {
      int before = fill(wide ? WIDE_BATCH : BATCH);
      if (before == 0) {
        break;
      }
      batchSize = wide ? bidWide(epsilon, team) : bidInTurn(epsilon);
      gone += before - batchSize;
    }
    int losers = batchSize;
    if (lure) {
      int parts = team.parts();
      team.forParts(wide, k -> lure(losers * k / parts, losers * (k + 1) / parts, epsilon));
    }
    // A loser's word still names its mate, and the other side must find it free.
    for (int k = 0; k < losers; k++) {
      side.own[batch[k]] &= ~side.mask;
      queue[tail++ & ring] = batch[k];
    }
    batchSize = 0;
    return forRows ? gone : gone - dropped;
  }

  /**
   * Each loser bids in the next batch, in the winner's place. On a mesh such a chain stays in the
   * cache; on a random graph the chains of a batch overlap their misses.
   */
  private int fill(int size) {
    while (batchSize < size && head != tail) {
      int i = queue[head++ & ring];
      // While it waited, the other side may have matched it, and it may be in line twice by now.
      if (side.isFree(i)) {
        side.own[i] |= 1;
        batch[batchSize++] = i;
      }
    }
    return batchSize;
  }

  private int bidInTurn(long epsilon) {
    if (!cached) {
      warm(0, batchSize);
    }
    int losers = 0;
    for (int k = 0; k < batchSize; k++) {
      look(k);
      int loser = offer(k, epsilon);
      batch[losers] = loser;
      losers += ~loser >>> 31;
    }
    return losers;
  }

  private int bidWide(long epsilon, Team team) {
    int size = batchSize;
    int parts = team.parts();
    team.forParts(size >= BATCH, k -> lookAll(size * k / parts, size * (k + 1) / parts));
    int losers = 0;
    int stale = 0;
    for (int k = 0; k < size; k++) {
      if (side.targets[(int) (looks[LOOK * k] & side.mask)] != looks[LOOK * k + 2]) {
        look(k);
        stale++;
      }
      int loser = offer(k, epsilon);
      batch[losers] = loser;
      losers += ~loser >>> 31;
    }
    // Where all want the same targets, most looks are wasted.
    wideHelps &= stale < WIDE_BATCH / 4;
    return losers;
  }

  private void lookAll(int from, int to) {
    for (int first = from; first < to; first += BATCH) {
      int end = Math.min(to, first + BATCH);
      warm(first, end);
      for (int k = first; k < end; k++) {
        look(k);
      }
    }
  }

  /** Java has no prefetch, but loads that nothing waits for do the same. */
  private void warm(int from, int to) {
    int[] start = side.start;
    long[] entries = side.entries;
    long touched = 0;
    for (int k = from; k < to; k++) {
      int end = start[batch[k] + 1];
      touched += entries[end];
      for (int e = start[batch[k]]; e < end; e += ENTRIES_A_LINE) {
        touched += entries[e];
      }
    }
    // The store keeps the loads from being optimised away, and the next look overwrites it.
    looks[LOOK * from] = touched;
  }

  private void look(int k) {
    long[] entries = side.entries;
    int from = side.start[batch[k]];
    int end = side.start[batch[k] + 1];
    long best = Side.NO_COST;
    long second = Side.NO_COST;
    int unsure = Math.min(end, from + UNSURE_ENTRIES);
    for (int e = from; e < unsure; e++) {
      long cost = side.cost(entries[e]);
      long under = (cost - best) & ((cost - best) >> 63);
      long over = cost - under - second;
      best += under;
      second += over & (over >> 63);
    }
    for (int e = unsure; e < end; e++) {
      long cost = side.cost(entries[e]);
      if (cost < second) {
        second = Math.max(cost, best);
        best = Math.min(cost, best);
      }
    }
    looks[LOOK * k] = best;
    looks[LOOK * k + 1] = second;
    looks[LOOK * k + 2] = side.targets[(int) (best & side.mask)];
  }

  /** Makes the bid that a look found, and returns the bidder that lost its mate, or -1. */
  private int offer(int k, long epsilon) {
    int i = batch[k];
    int bits = side.packing.bits();
    long best = looks[LOOK * k] >> bits;
    long second = looks[LOOK * k + 1];
    long held = looks[LOOK * k + 2];
    int length = side.length(i);
    work += length + 4;
    if (length > longBidder && (longWork += length) > side.entries()) {
      // It would fight for each of its many targets in turn. One search will place it.
      return drop(i, side.own[i] >> bits);
    }
    if (room != null) {
      long fall = room[i] - floor;
      if (best + epsilon > fall) {
        side.closeCalls[i >> 6] |= 1L << i;
        return drop(i, -fall);
      }
      second = Math.min(second, fall << bits);
    }
    long lead = second == Side.NO_COST ? 16 * epsilon : (second >> bits) - best;
    long extra = lead - MARGIN - epsilon;
    long rise = epsilon + (extra & ~(extra >> 63));
    long raised = (held >> bits) + rise;
    if (raised > 2 * side.packing.mostUnits()) {
      overflow = true;
      return drop(i, side.own[i] >> bits);
    }
    int j = (int) (looks[LOOK * k] & side.mask);
    side.closeCalls[i >> 6] |= ((lead - rise) >>> 63) << i;
    side.targets[j] = raised << bits | (i + 1);
    side.own[i] = -(best + rise) << bits | (j + 1);
    return (int) (held & side.mask) - 1;
  }

  /** Leaves a bidder free for the rest of the phase. */
  private int drop(int i, long dual) {
    side.own[i] = side.packing.word(dual, 0);
    dropped++;
    return -1;
  }

  /**
   * Makes losers as cheap as they may be. Their stale duals would make the other side avoid them,
   * and the two sides would then undo each other's bids for hundreds of passes.
   */
  private void lure(int from, int to, long epsilon) {
    for (int k = from; k < to; k++) {
      int i = batch[k];
      if (side.length(i) <= longBidder) {
        long dual = -side.packing.units(side.leastCost(side.start[i], side.start[i + 1])) - epsilon;
        dual = room == null ? dual : Math.max(dual, floor - room[i]);
        side.own[i] = Math.min(side.own[i], side.packing.word(dual, 0));
      }
    }
  }
}
