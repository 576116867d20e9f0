package org.matchgrid.core.assign;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;

/** A capacity or a minimum: one number for all, or else a list. */
record Counts(long all, long @Nullable [] list) implements Serializable {
  static Counts of(String what, long count) {
    if (count < 0) {
      throw new InputException("the " + what + " must not be negative, as " + count + " is");
    }
    return new Counts(count, null);
  }

  static Counts of(String side, String what, long[] counts) {
    long[] list = counts.clone();
    for (int k = 0; k < list.length; k++) {
      if (list[k] < 0) {
        throw new InputException(
            "the %s of %s %d (counting from 0) must not be negative, as %d is"
                .formatted(what, side, k, list[k]));
      }
    }
    return new Counts(0, list);
  }

  static long[] each(@Nullable Counts counts, long usual, int size, String side, String what) {
    if (counts == null || counts.list == null) {
      long[] same = new long[size];
      Arrays.fill(same, counts == null ? usual : counts.all);
      return same;
    }
    requireSize(counts, size, side, what);
    return counts.list.clone();
  }

  static void requireSize(@Nullable Counts counts, int size, String side, String what) {
    if (counts != null && counts.list != null && counts.list.length != size) {
      throw new InputException(
          "there are %d %s %s for %d %ss".formatted(counts.list.length, side, what, size, side));
    }
  }

  /** Returns whether the counts, if there are any, are all the usual one. */
  static boolean areAll(@Nullable Counts counts, long usual) {
    return counts == null
        || (counts.list == null
            ? counts.all == usual
            : Arrays.stream(counts.list).allMatch(count -> count == usual));
  }
}
