package org.matchgrid.core.internal.sparse;

import java.util.Arrays;

/** Union-find with path halving. The root of a set is its lowest member. */
public final class DisjointSets {
  private final int[] parent;

  /** Puts each number from 0 up to {@code count} into a set of its own. */
  public DisjointSets(int count) {
    parent = new int[count];
    Arrays.setAll(parent, member -> member);
  }

  /** Unites the sets of two members, and returns the root of the union. */
  public int join(int one, int other) {
    int first = root(one);
    int second = root(other);
    parent[Math.max(first, second)] = Math.min(first, second);
    return Math.min(first, second);
  }

  /** Returns the lowest member of a member's set. */
  public int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
