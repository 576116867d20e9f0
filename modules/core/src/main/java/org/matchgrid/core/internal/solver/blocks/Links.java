package org.matchgrid.core.internal.solver.blocks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Edges of a graph, in pieces that each list a start and an end in turn. */
record Links(List<int[]> pieces) implements Serializable {

  /** Hears of one edge. */
  @FunctionalInterface
  interface Visitor {
    void link(int from, int to);
  }

  static Links of(IntArrayList ends) {
    return new Links(List.of(ends.toIntArray()));
  }

  Links plus(Links other) {
    List<int[]> both = new ArrayList<>(pieces);
    both.addAll(other.pieces);
    return new Links(both);
  }

  long size() {
    return pieces.stream().mapToLong(piece -> piece.length / 2).sum();
  }

  void forEach(Visitor visitor) {
    for (int[] piece : pieces) {
      for (int k = 0; k < piece.length; k += 2) {
        visitor.link(piece[k], piece[k + 1]);
      }
    }
  }

  /** Returns the edges as entries without values; an edge may occur twice. */
  RowBlock pattern(int rows, int columns) {
    int[] next = new int[rows + 2];
    forEach((from, to) -> next[from + 2]++);
    for (int k = 1; k < next.length; k++) {
      next[k] += next[k - 1];
    }
    int[] column = new int[next[rows + 1]];
    forEach((from, to) -> column[next[from + 1]++] = to);
    return new RowBlock(0, columns, Arrays.copyOf(next, rows + 1), column, new double[0]);
  }
}
