package org.matchgrid.partition.internal.pairing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.matchgrid.partition.internal.graph.Lists;

/**
 * Disjoint ranges of columns, each with a lower bound on what any two of its columns share (the
 * paper's Algorithm 5). Rows, longest first, split the ranges that they cross. Linear time.
 */
final class Stairway {
  private final int smallest;
  private final int[] rangeOfColumn;
  private final double[] shared;
  private final int[] size;
  private final int[] inRow;
  private final int[] child;
  private final IntArrayList crossed = new IntArrayList();
  private int ranges = 1;

  /** Builds ranges that no split takes below {@code smallest} columns. */
  Stairway(PairingInput input, int smallest, SplittableRandom random) {
    this.smallest = smallest;
    Lists rows = input.matrix().pins();
    rangeOfColumn = new int[input.matrix().vertices()];
    int mostRanges = rangeOfColumn.length / smallest + 1;
    shared = new double[mostRanges];
    size = new int[mostRanges];
    inRow = new int[mostRanges];
    child = new int[mostRanges];
    size[0] = rangeOfColumn.length;
    for (int row : input.longestRowsFirst()) {
      if (rows.size(row) >= smallest) {
        climb(rows.get(row), input.rowScore()[row], random);
      }
    }
  }

  int[] rangeOfColumn() {
    return rangeOfColumn;
  }

  /** Returns the lower bound of each range. */
  double[] shared() {
    return shared;
  }

  private void climb(int[] row, double score, SplittableRandom random) {
    crossed.clear();
    for (int column : row) {
      if (inRow[rangeOfColumn[column]]++ == 0) {
        crossed.add(rangeOfColumn[column]);
      }
    }
    for (int k = 0; k < crossed.size(); k++) {
      int range = crossed.getInt(k);
      int inside = inRow[range];
      inRow[range] = 0;
      child[range] = range;
      if (inside == size[range]) {
        shared[range] += score;
      } else if (Math.min(inside, size[range] - inside) >= smallest
          // A slight overlap seldom splits, as small ranges early would shut out the later rows.
          // The chance is twice the paper's, so that an overlap of half or more is never lost.
          && random.nextInt(Math.min(size[range], row.length)) / 2 < inside) {
        child[range] = ranges;
        size[range] -= inside;
        size[ranges] = inside;
        shared[ranges++] = shared[range] + score;
      }
    }
    for (int column : row) {
      rangeOfColumn[column] = child[rangeOfColumn[column]];
    }
  }
}
