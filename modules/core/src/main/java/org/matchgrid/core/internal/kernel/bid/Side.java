package org.matchgrid.core.internal.kernel.bid;

import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Control;

/**
 * The rows of an {@link Auction} with their entries, or its columns with a copy of them.
 *
 * <p>An entry is one word, of its slack and its target. So is a row or a column, of its dual and
 * its mate plus one. A bid then finds the two least sums without a branch, and touches half the
 * cache lines. Duals stay within three times the largest slack.
 */
final class Side {
  /** Above every cost, yet no difference from a cost overflows. */
  static final long NO_COST = 1L << 62;

  private static final int SAMPLE = 256;

  /** The words of close calls that one task reviews. */
  private static final int TASK_WORDS = 64;

  final Packing packing;
  final long mask;
  final int[] start;

  /** It has a spare word at its end. */
  final long[] entries;

  final long[] own;
  final long[] targets;

  /** A bit for each vertex whose mate may be dearer than its cheapest target. */
  final long[] closeCalls;

  Side(Packing packing, int[] start, long[] entries, long[] own, long[] targets) {
    this.packing = packing;
    this.start = start;
    this.entries = entries;
    this.own = own;
    this.targets = targets;
    mask = packing.mask();
    closeCalls = new long[(own.length + 63) / 64];
  }

  Side opposite() {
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
    return new Side(packing, next, turned, targets, own);
  }

  private void turn(int i, int[] next, long[] turned) {
    for (int e = start[i], end = start[i + 1]; e < end; e++) {
      turned[next[(int) (entries[e] & mask) + 1]++] = (entries[e] & ~mask) | i;
    }
  }

  int entries() {
    return start[own.length];
  }

  int length(int i) {
    return start[i + 1] - start[i];
  }

  boolean isFree(int i) {
    return (own[i] & mask) == 0;
  }

  /** Returns the first free vertex from one on, or -1. */
  int nextFree(int from) {
    for (int i = from; i < own.length; i++) {
      if (isFree(i)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns an entry's slack plus its target's dual, above its target. */
  long cost(long entry) {
    return entry + (targets[(int) (entry & mask)] & ~mask);
  }

  long leastCost(int from, int to) {
    long best = NO_COST;
    for (int e = from; e < to; e++) {
      long under = cost(entries[e]) - best;
      best += under & (under >> 63);
    }
    return best;
  }

  int countCloseCalls() {
    return Arrays.stream(closeCalls).mapToInt(Long::bitCount).sum();
  }

  /** Has the other side review every target of this side's close calls, and forgets those. */
  void passCloseCalls(Side other) {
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

  /** Frees those whose mate is more than {@code epsilon} dearer than their cheapest target. */
  void release(long epsilon, Control control) {
    // Threads clear the mates of different targets, and read only the duals of the others.
    control.parallel(
        entries(),
        (closeCalls.length + TASK_WORDS - 1) / TASK_WORDS,
        task -> review(task, epsilon));
  }

  private void review(int task, long epsilon) {
    int end = Math.min(closeCalls.length, (task + 1) * TASK_WORDS);
    for (int word = task * TASK_WORDS; word < end; word++) {
      for (long rest = closeCalls[word]; rest != 0; rest &= rest - 1) {
        int i = 64 * word + Long.numberOfTrailingZeros(rest);
        long best = packing.units(leastCost(start[i], start[i + 1]));
        long behind = isFree(i) ? 0 : -packing.units(own[i]) - best;
        if (behind == 0 || behind > epsilon) {
          closeCalls[word] &= ~(1L << i);
        }
        if (behind > epsilon) {
          targets[packing.index(own[i]) - 1] &= ~mask;
          own[i] = packing.word(-best, 0);
        }
      }
    }
  }

  /** Estimates from a sample the share of the entries that {@link #shorten} would drop. */
  double shareBeyond(long reach) {
    long seen = 1;
    long beyond = 0;
    for (int i = 0; i < own.length; i += 1 + own.length / SAMPLE) {
      long best = leastCost(start[i], start[i + 1]);
      for (int e = start[i]; e < start[i + 1]; e++, seen++) {
        beyond += cost(entries[e]) - best >= packing.word(reach, 0) ? 1 : 0;
      }
    }
    return (double) beyond / seen;
  }

  /** Drops the entries that are {@code reach} units or more dearer than their vertex's cheapest. */
  void shorten(long reach) {
    int from = 0;
    for (int i = 0; i < own.length; i++) {
      int to = start[i + 1];
      start[i + 1] = shortenOne(from, to, start[i], packing.word(reach, 0));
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
