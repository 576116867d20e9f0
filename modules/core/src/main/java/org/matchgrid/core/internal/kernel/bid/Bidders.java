package org.matchgrid.core.internal.kernel.bid;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.survey.Zones;

/**
 * The bids of one {@link Side}. A free bidder takes its cheapest target and raises that target's
 * dual by the lead over the second cheapest, but by at least epsilon. Adding epsilon to the lead,
 * as the textbook does, would make everyone bid again in the next phase; this way only the close
 * calls do.
 *
 * <p>One thread makes these bids, for the bidders of one of the {@link Zones} or for the border.
 */
final class Bidders {
  /** The chains of bids that overlap their cache misses. */
  private static final int BATCH = 32;

  /** Among a bidder's first entries a branch would mostly be mispredicted; later, hardly ever. */
  private static final int UNSURE_ENTRIES = 32;

  private static final int ENTRIES_A_LINE = 8;

  /** A long bidder has one entry in so many, at least so many, and far more than the mean. */
  private static final int LONG = 512;

  /** Units that a winner leaves of its lead, so that rounding cannot hide a better target. */
  private static final int MARGIN = 2;

  /** The losers of the last turn that belong to another zone, and have yet to be handed over. */
  final IntArrayList strays = new IntArrayList();

  private final Side side;
  private final byte zone;

  /** The zone of each group of bidders; empty if there are no zones. */
  private final byte[] zones;

  private final boolean forRows;
  private final boolean cached;

  /** For bidders that may stay free, the units by which each one's dual is above 0. */
  private final long @Nullable [] room;

  /** The dual, in units, that counts as 0. */
  private long floor;

  /** Bidders with more entries than this share one pass of work in each phase. */
  private final long longBidder;

  /** It is longer than need be, to keep the next zone's fields out of its cache lines. */
  private final int[] batch = new int[2 * BATCH];

  private int batchSize;
  private int[] queue = new int[1];
  private int ring;
  private int head;
  private int tail;

  /** Those who have left the batch in this turn without giving a row a column. */
  private int dropped;

  private long work;
  private long longWork;
  private boolean overflow;

  /** Keeps the loads that warm the cache from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private long warmed;

  /** Nobody waits yet. */
  Bidders(
      Side side, int zone, byte[] zones, boolean forRows, boolean cached, long @Nullable [] room) {
    this.side = side;
    this.zone = (byte) zone;
    this.zones = zones;
    this.forRows = forRows;
    this.cached = cached;
    this.room = room;
    int count = Math.max(1, side.own.length);
    longBidder = Math.max(LONG, Math.max(side.entries() / LONG, 32L * side.entries() / count));
  }

  /** Returns the work of all bids so far, in the measure of {@link RowBlock#size}. */
  long work() {
    return work;
  }

  /** Returns whether a dual would have left its range, which ends the bidding. */
  boolean overflowed() {
    return overflow;
  }

  /** Empties the line for a phase in which at most so many wait. */
  void open(int most, long newFloor) {
    if (most >= queue.length) {
      queue = new int[2 * Integer.highestOneBit(most)];
      ring = queue.length - 1;
    }
    floor = newFloor;
    head = 0;
    tail = 0;
    longWork = 0;
  }

  void enqueue(int i) {
    queue[tail++ & ring] = i;
  }

  /** Puts a loser in line. Its word still names its mate, and the other side must find it free. */
  void requeue(int i, long epsilon, boolean lure) {
    side.own[i] &= ~side.mask;
    if (lure) {
      lure(i, epsilon);
    }
    enqueue(i);
  }

  boolean isIdle() {
    return head == tail;
  }

  /**
   * Bids for about so much work, and returns how many fewer rows wait.
   *
   * @param lure whether the other side bids next
   */
  int bid(long epsilon, long allowance, boolean lure) {
    long until = work + allowance;
    int gone = 0;
    dropped = 0;
    while (work < until && !overflow && fill() > 0) {
      int losers = bidBatch(epsilon);
      gone += batchSize - losers;
      batchSize = losers;
    }
    gone -= strays.size();
    for (int k = 0; k < batchSize; k++) {
      if (zones.length == 0 || zones[batch[k] >> Zones.GROUP_BITS] == zone) {
        requeue(batch[k], epsilon, lure);
      } else {
        strays.add(batch[k]);
      }
    }
    batchSize = 0;
    return forRows ? gone : gone - dropped;
  }

  /**
   * Each loser bids in the next batch, in the winner's place. On a mesh such a chain stays in the
   * cache; on a random graph the chains of a batch overlap their misses.
   */
  private int fill() {
    while (batchSize < BATCH && head != tail) {
      int i = queue[head++ & ring];
      // While it waited, the other side may have matched it, and it may be in line twice by now.
      if (side.isFree(i)) {
        side.own[i] |= 1;
        batch[batchSize++] = i;
      }
    }
    return batchSize;
  }

  /** Lets each of the batch bid, and returns how many losers have taken their places. */
  private int bidBatch(long epsilon) {
    if (!cached) {
      warm();
    }
    int losers = 0;
    for (int k = 0; k < batchSize; k++) {
      int loser = bidOne(batch[k], epsilon);
      if (zone != Zones.BORDER && loser >= 0 && zones[loser >> Zones.GROUP_BITS] != zone) {
        strays.add(loser);
        continue;
      }
      batch[losers] = loser;
      losers += ~loser >>> 31;
    }
    return losers;
  }

  /** Java has no prefetch, but loads that nothing waits for do the same. */
  private void warm() {
    int[] start = side.start;
    long[] entries = side.entries;
    long touched = 0;
    for (int k = 0; k < batchSize; k++) {
      int end = start[batch[k] + 1];
      touched += entries[end];
      for (int e = start[batch[k]]; e < end; e += ENTRIES_A_LINE) {
        touched += entries[e];
      }
    }
    warmed = touched;
  }

  /** Returns the bidder that lost its mate, or -1. */
  private int bidOne(int i, long epsilon) {
    long[] entries = side.entries;
    int from = side.start[i];
    int end = side.start[i + 1];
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
    return offer(i, best, second, epsilon);
  }

  private int offer(int i, long cheapest, long runnerUp, long epsilon) {
    int bits = side.packing.bits();
    int j = (int) (cheapest & side.mask);
    long best = cheapest >> bits;
    long second = runnerUp;
    long held = side.targets[j];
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
   * Makes a loser as cheap as it may be. Its stale dual would make the other side avoid it, and the
   * two sides would then undo each other's bids for hundreds of passes.
   */
  private void lure(int i, long epsilon) {
    if (side.length(i) <= longBidder) {
      long dual = -side.packing.units(side.leastCost(side.start[i], side.start[i + 1])) - epsilon;
      dual = room == null ? dual : Math.max(dual, floor - room[i]);
      side.own[i] = Math.min(side.own[i], side.packing.word(dual, 0));
    }
  }
}
