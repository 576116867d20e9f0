package org.matchgrid.partition.internal.pairing;

/** A path of free columns, and the heaviest matching along it by dynamic programming. */
final class Chain {
  private final int[] column;

  /** The score of the edge that leads to each place. */
  private final double[] edge;

  /** The best total of the places before each. */
  private final double[] best;

  private int length;

  Chain(int columns) {
    column = new int[columns + 1];
    edge = new double[columns + 1];
    best = new double[columns + 2];
  }

  void begin(int first) {
    column[0] = first;
    length = 1;
  }

  /** Adds a column. Adding the first one again closes the path to a cycle. */
  void extend(int next, double score) {
    column[length] = next;
    edge[length++] = score;
  }

  /** Takes the best pairs, and leaves the other columns present in the finder. */
  void settle(Mates mates) {
    int from = 0;
    int to = length;
    if (length > 1 && column[0] == column[length - 1]) {
      // A matching lacks one of the two edges at the first column.
      from = total(1, length) > total(0, length - 1) ? 1 : 0;
      to = from + length - 1;
    }
    total(from, to);
    while (to > from) {
      if (best[to] > best[to - 1]) {
        mates.take(column[to - 2], column[to - 1], edge[to - 1]);
        to -= 2;
      } else {
        mates.finder().setPresent(column[--to], true);
      }
    }
  }

  private double total(int from, int to) {
    best[from] = 0;
    best[from + 1] = 0;
    for (int k = from + 1; k < to; k++) {
      best[k + 1] = Math.max(best[k], best[k - 1] + edge[k]);
    }
    return best[to];
  }
}
