package org.matchgrid.core.internal.kernel.cardinality;

import org.matchgrid.core.internal.model.Pairs;

/** Augmenting paths. */
final class Paths {
  private Paths() {}

  /** Flips the path that leads from a free column, by parents and their mates, to a free row. */
  static void flip(Pairs pairs, int[] parentOfColumn, int freeColumn) {
    for (int j = freeColumn; j >= 0; ) {
      int i = parentOfColumn[j];
      int before = pairs.columnOfRow()[i];
      pairs.link(i, j);
      j = before;
    }
  }

  /** Returns the vertices without a mate, where paths begin, in ascending order. */
  static int[] free(int[] mate) {
    int count = countFree(mate);
    int[] free = new int[count];
    for (int v = 0, k = 0; k < count; v++) {
      free[k] = v;
      k += mate[v] >>> 31;
    }
    return free;
  }

  static int countFree(int[] mate) {
    int count = 0;
    for (int other : mate) {
      count += other >>> 31;
    }
    return count;
  }
}
