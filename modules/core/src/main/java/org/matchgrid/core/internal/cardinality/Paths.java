package org.matchgrid.core.internal.cardinality;

import org.matchgrid.core.internal.match.Pairs;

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
}
