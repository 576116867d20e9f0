package org.matchgrid.core.internal.model;

import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.InputException;

/** The least and the most pairs of each row, or of each column. */
public record Quota(long[] least, long[] most) implements Serializable {
  /** Sums of amounts up to this are exact as doubles. */
  public static final long MOST_MASS = 1L << 53;

  /** Returns the quota of a user's numbers for the side with some name, or refuses them. */
  static Quota checked(String side, long[] least, long[] most) {
    for (int k = 0; k < least.length; k++) {
      if (least[k] > most[k]) {
        throw new InputException(
            "the minimum of %s %d (counting from 0) is %d, above its capacity of %d"
                .formatted(side, k, least[k], most[k]));
      }
    }
    if (sum(least) > MOST_MASS) {
      throw new InputException("the " + side + " minimums add up to more than 2^53");
    }
    return new Quota(least, most);
  }

  /** Adds counts up, and stays at the largest long where the sum would pass it. */
  public static long sum(long[] counts) {
    long sum = 0;
    for (long count : counts) {
      sum = plus(sum, count);
    }
    return sum;
  }

  /** Does the same for two. */
  public static long plus(long one, long other) {
    return one + other < 0 ? Long.MAX_VALUE : one + other;
  }

  public int size() {
    return most.length;
  }

  /** Returns the {@link #sum} of the capacities. */
  public long total() {
    return sum(most);
  }

  /** Returns the least load that a rank allows. */
  public long leastAt(int k, int rank) {
    return rank > 0 ? most[k] : rank == 0 ? least[k] : 0;
  }

  /** Returns the most load that a rank allows. */
  public long mostAt(int k, int rank) {
    return rank >= 0 ? most[k] : least[k];
  }

  /** Returns how much of the minimums some loads meet. */
  public long met(long[] loads) {
    long met = 0;
    for (int k = 0; k < loads.length; k++) {
      met += Math.min(loads[k], least[k]);
    }
    return met;
  }

  /** Returns the quota of some members, in the order given. */
  public Quota picked(int[] order) {
    return new Quota(
        Arrays.stream(order).mapToLong(k -> least[k]).toArray(),
        Arrays.stream(order).mapToLong(k -> most[k]).toArray());
  }
}
