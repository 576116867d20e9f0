package org.matchgrid.core.internal.kernel.bid;

import org.jspecify.annotations.Nullable;

/**
 * One side of an {@link Auction}: the rows, which bid for columns, or the columns, which bid for
 * rows. A free bidder takes its cheapest target and raises that target's dual by the lead over the
 * second cheapest, but by at least epsilon. Adding epsilon to the lead, as the textbook does, would
 * make everyone bid again in the next phase; this way only the close calls do.
 *
 * <p>An entry is one word, of its slack and its target. So is a row or a column, of its dual and
 * its mate plus one. A bid then finds the two least sums without a branch, and touches half the
 * cache lines. Duals stay within three times the largest slack.
 */
final class Bidders {
  /** Among a bidder's first entries a branch would mostly be mispredicted; later, hardly ever. */
  private static final int UNSURE_ENTRIES = 32;

  private static final int BATCH = 32;
  private static final int ENTRIES_A_LINE = 8;

  private static final int SAMPLE = 256;
  private static final int LONG_SHARE = 512;

  /** Above every cost, yet no difference from a cost overflows. */
  private static final long NO_COST = 1L << 62;

  /** Units that a winner leaves of its lead, so that rounding cannot hide a better target. */
  private static final int MARGIN = 2;

  private final Packing packing;
  private final int bits;
  private final long mask;
  private final boolean cached;
  private final int[] start;
  private final long[] entries;
  private final long[] own;
  private final long[] targets;

  /** For bidders that may stay free, the units by which each one's dual can fall. */
  private long @Nullable [] room;

  /** By how many units the least dual that a free bidder may have has been lifted. */
  private long floor;

  private int retired;
  private boolean forRows = true;

  /** Bidders with more entries than this share one pass of work in each phase. */
  private final int longBidder;

  private long longWork;

  /** A bit for each bidder whose mate may be dearer than its cheapest target. */
  private final long[] closeCalls;

  private final int[] batch = new int[BATCH];
  private int batchSize;
  private final int[] queue;
  private final int ring;
  private int head;
  private int tail;
  private long work;
  private boolean overflow;

  /** Keeps the loads that warm the cache from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private long warmed;

  /** Shares the arrays; {@code entries} has a spare word at its end. Nobody waits yet. */
  Bidders(
      Packing packing, boolean cached, int[] start, long[] entries, long[] own, long[] targets) {
    this.packing = packing;
    this.cached = cached;
    this.start = start;
    this.entries = entries;
    this.own = own;
    this.targets = targets;
    longBidder =
        (int)
            Math.max(
                LONG_SHARE,
                Math.max(entries() / LONG_SHARE, 32L * entries() / Math.max(1, own.length)));
    bits = packing.bits();
    mask = packing.mask();
    closeCalls = new long[(own.length + 63) / 64];
    queue = new int[2 * Integer.highestOneBit(Math.max(1, own.length))];
    ring = queue.length - 1;
  }

  /** Returns the other side, with a copy of the entries and its {@link #room}. */
  Bidders opposite(long @Nullable [] itsRoom) {
    int[] next = new int[targets.length + 2];
    for (int e = 0, end = entries(); e < end; e++) {
      next[(int) (entries[e] & mask) + 2]++;
    }
    for (int j = 2; j < next.length; j++) {
      next[j] += next[j - 1];
    }
    long[] turned = new long[entries() + 1];
    for (int i = 0; i < own.length; i++) {
      turn(i, next, turned);
    }
    Bidders other = new Bidders(packing, cached, next, turned, targets, own);
    other.room = itsRoom;
    other.forRows = false;
    return other;
  }

  private void turn(int i, int[] next, long[] turned) {
    for (int e = start[i], end = start[i + 1]; e < end; e++) {
      turned[next[(int) (entries[e] & mask) + 1]++] = (entries[e] & ~mask) | i;
    }
  }

  int entries() {
    return start[own.length];
  }

  /** Returns the work of all bids so far, in the measure of {@link RowBlock#size}. */
  long work() {
    return work;
  }

  /** Returns whether a dual would have left its range, which ends the bidding. */
  boolean overflowed() {
    return overflow;
  }

  int closeCalls() {
    int count = 0;
    for (long word : closeCalls) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** Puts in line all who are free and have an entry, and returns how many they are. */
  int lineUp() {
    head = 0;
    tail = 0;
    longWork = 0;
    for (int i = 0; i < own.length; i++) {
      if ((own[i] & mask) == 0
          && start[i] < start[i + 1]
          && (room == null || packing.units(own[i]) > floor - room[i])) {
        queue[tail++] = i;
      }
    }
    return tail;
  }

  void liftFloor(long units) {
    floor = units;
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
    int gained = retired;
    while ((batchSize > 0 || head != tail) && work < until && !overflow) {
      gained += bidBatch(epsilon);
    }
    // A loser's word still names its mate, and the other side must find it free.
    for (int k = 0; k < batchSize; k++) {
      own[batch[k]] &= ~mask;
      if (lure) {
        lure(batch[k], epsilon);
      }
      queue[tail++ & ring] = batch[k];
    }
    batchSize = 0;
    return gained - retired;
  }

  /**
   * Makes a free bidder as cheap as it may be. Its stale dual would make the other side avoid it,
   * and the two sides would then undo each other's bids for hundreds of passes.
   */
  private void lure(int i, long epsilon) {
    if (!isLong(i)) {
      long dual = -packing.units(leastCost(start[i], start[i + 1])) - epsilon;
      own[i] =
          Math.min(own[i], packing.word(room == null ? dual : Math.max(dual, floor - room[i]), 0));
      work += start[i + 1] - start[i];
    }
  }

  private boolean isLong(int i) {
    return start[i + 1] - start[i] > longBidder;
  }

  /**
   * Each loser bids in the next batch, in the winner's place. On a mesh such a chain stays in the
   * cache; on a random graph the chains of a batch overlap their misses.
   */
  private int bidBatch(long epsilon) {
    while (batchSize < BATCH && head != tail) {
      int i = queue[head++ & ring];
      // While it waited, the other side may have matched it, and it may be in line twice by now.
      if ((own[i] & mask) == 0) {
        own[i] |= 1;
        batch[batchSize++] = i;
      }
    }
    // Java has no prefetch, but loads that nothing waits for do the same.
    long touched = 0;
    for (int k = 0; k < batchSize && !cached; k++) {
      int end = start[batch[k] + 1];
      touched += entries[end];
      for (int e = start[batch[k]]; e < end; e += ENTRIES_A_LINE) {
        touched += entries[e];
      }
    }
    warmed = touched;
    int losers = 0;
    for (int k = 0; k < batchSize; k++) {
      int loser = bidOne(batch[k], epsilon);
      batch[losers] = loser;
      losers += ~loser >>> 31;
    }
    int gained = batchSize - losers;
    batchSize = losers;
    return gained;
  }

  /** Returns the bidder that lost its mate, or -1. */
  private int bidOne(int i, long epsilon) {
    long best = NO_COST;
    long second = NO_COST;
    int end = start[i + 1];
    if (isLong(i) && (longWork += end - start[i]) > entries()) {
      // It would fight for each of its many targets in turn. One search will place it.
      own[i] &= ~mask;
      retired += forRows ? 0 : 1;
      return -1;
    }
    work += end - start[i] + 4;
    int unsure = Math.min(end, start[i] + UNSURE_ENTRIES);
    for (int e = start[i]; e < unsure; e++) {
      long cost = cost(entries[e]);
      long under = (cost - best) & ((cost - best) >> 63);
      long over = cost - under - second;
      best += under;
      second += over & (over >> 63);
    }
    for (int e = unsure; e < end; e++) {
      long cost = cost(entries[e]);
      if (cost < second) {
        second = Math.max(cost, best);
        best = Math.min(cost, best);
      }
    }
    if (room != null) {
      long fall = room[i] - floor;
      if ((best >> bits) + epsilon > fall) {
        return retire(i, fall);
      }
      second = Math.min(second, fall << bits);
    }
    int j = (int) (best & mask);
    long lead = second == NO_COST ? 16 * epsilon : (second >> bits) - (best >> bits);
    long rise = Math.max(epsilon, lead - MARGIN);
    long held = targets[j];
    long raised = (held >> bits) + rise;
    if (raised > 2 * packing.mostUnits()) {
      overflow = true;
      own[i] &= ~mask;
      return -1;
    }
    closeCalls[i >> 6] |= ((lead - rise) >>> 63) << i;
    targets[j] = raised << bits | (i + 1);
    own[i] = -((best >> bits) + rise) << bits | (j + 1);
    return (int) (held & mask) - 1;
  }

  /** Lets a bidder stay free at the least dual that it may have. */
  private int retire(int i, long fall) {
    own[i] = packing.word(-fall, 0);
    closeCalls[i >> 6] |= 1L << i;
    retired++;
    return -1;
  }

  private long cost(long entry) {
    return entry + (targets[(int) (entry & mask)] & ~mask);
  }

  private long leastCost(int from, int to) {
    long best = NO_COST;
    for (int e = from; e < to; e++) {
      best = Math.min(best, cost(entries[e]));
    }
    return best;
  }

  /** Has the other side review every target of this side's close calls, and forgets those. */
  void passCloseCalls(Bidders other) {
    for (int word = 0; word < closeCalls.length; word++) {
      for (long rest = closeCalls[word]; rest != 0; rest &= rest - 1) {
        int i = 64 * word + Long.numberOfTrailingZeros(rest);
        for (int e = start[i]; e < start[i + 1]; e++) {
          int j = packing.index(entries[e]);
          other.closeCalls[j >> 6] |= 1L << j;
        }
      }
      closeCalls[word] = 0;
    }
  }

  /**
   * Once all are matched, frees and puts in line those whose mate is more than {@code epsilon}
   * dearer than their cheapest target. Returns how many they are.
   */
  int release(long epsilon) {
    for (int word = 0; word < closeCalls.length; word++) {
      for (long rest = closeCalls[word]; rest != 0; rest &= rest - 1) {
        review(64 * word + Long.numberOfTrailingZeros(rest), epsilon);
      }
    }
    return lineUp();
  }

  private void review(int i, long epsilon) {
    if ((own[i] & mask) == 0) {
      return;
    }
    long best = packing.units(leastCost(start[i], start[i + 1]));
    long behind = -packing.units(own[i]) - best;
    if (behind == 0 || behind > epsilon) {
      closeCalls[i >> 6] &= ~(1L << i);
    }
    if (behind > epsilon) {
      targets[packing.index(own[i]) - 1] &= ~mask;
      own[i] = packing.word(-best, 0);
    }
  }

  /** Estimates from a sample the share of the entries that {@link #shorten} would drop. */
  double shareBeyond(long reach) {
    long seen = 1;
    long beyond = 0;
    for (int i = 0; i < own.length; i += 1 + own.length / SAMPLE) {
      long best = leastCost(start[i], start[i + 1]);
      for (int e = start[i]; e < start[i + 1]; e++, seen++) {
        beyond += cost(entries[e]) - best >= reach << bits ? 1 : 0;
      }
    }
    return (double) beyond / seen;
  }

  /** Drops the entries that are {@code reach} units or more dearer than their bidder's cheapest. */
  void shorten(long reach) {
    int from = 0;
    for (int i = 0; i < own.length; i++) {
      int to = start[i + 1];
      start[i + 1] = shortenOne(from, to, start[i], reach << bits);
      from = to;
    }
  }

  private int shortenOne(int from, int to, int firstKept, long reach) {
    long best = leastCost(from, to);
    int kept = firstKept;
    for (int e = from; e < to; e++) {
      long entry = entries[e];
      entries[kept] = entry;
      kept += (int) ((cost(entry) - best - reach) >>> 63);
    }
    return kept;
  }
}
