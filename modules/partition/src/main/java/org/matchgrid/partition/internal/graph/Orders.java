package org.matchgrid.partition.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;

/** Orders in which to visit things. */
public final class Orders {
  private Orders() {}

  /** Returns 0, 1, 2 and so on. */
  public static int[] natural(int count) {
    int[] order = new int[count];
    for (int k = 0; k < count; k++) {
      order[k] = k;
    }
    return order;
  }

  /** Returns a random permutation. */
  public static int[] random(int count, SplittableRandom random) {
    int[] order = natural(count);
    shuffle(order, count, random);
    return order;
  }

  /** Shuffles the first {@code count} items. */
  public static void shuffle(int[] items, int count, SplittableRandom random) {
    for (int k = count - 1; k > 0; k--) {
      IntArrays.swap(items, k, random.nextInt(k + 1));
    }
  }

  /** Returns the lists from longest to shortest; equals stay as in {@code ties}. Linear time. */
  public static int[] longestFirst(Lists lists, int[] ties) {
    int longest = 0;
    for (int list = 0; list < lists.count(); list++) {
      longest = Math.max(longest, lists.size(list));
    }
    int[] rank = new int[lists.count()];
    for (int list = 0; list < rank.length; list++) {
      rank[list] = longest - lists.size(list);
    }
    return Lists.singletons(rank).transposed(longest + 1, ties).item();
  }
}
