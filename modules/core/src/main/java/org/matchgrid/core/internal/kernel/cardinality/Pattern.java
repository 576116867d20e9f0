package org.matchgrid.core.internal.kernel.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Where a matrix has entries, compressed by rows as in a {@link RowBlock}. */
public record Pattern(int columns, int[] start, int[] column) {
  public static Pattern of(RowBlock block) {
    return new Pattern(block.columns(), block.start(), block.column());
  }

  public int rows() {
    return start.length - 1;
  }

  int entries() {
    return start[start.length - 1];
  }

  int length(int row) {
    return start[row + 1] - start[row];
  }

  static Pattern empty(int rows, int columns) {
    return new Pattern(columns, new int[rows + 1], new int[0]);
  }

  /** Returns a block without values, for code that reads none. */
  public RowBlock asBlock() {
    return new RowBlock(0, columns, start, column, new double[0]);
  }

  /** Returns this pattern with more entries, given as a row and a column in turn. */
  Pattern plus(List<int[]> pieces) {
    int[] next = new int[rows() + 2];
    for (int i = 0; i < rows(); i++) {
      next[i + 2] = start[i + 1] - start[i];
    }
    for (int[] piece : pieces) {
      for (int k = 0; k < piece.length; k += 2) {
        next[piece[k] + 2]++;
      }
    }
    accumulate(next);
    int[] joined = new int[next[rows() + 1]];
    for (int i = 0; i < rows(); i++) {
      for (int e = start[i]; e < start[i + 1]; e++) {
        joined[next[i + 1]++] = column[e];
      }
    }
    for (int[] piece : pieces) {
      for (int k = 0; k < piece.length; k += 2) {
        joined[next[piece[k] + 1]++] = piece[k + 1];
      }
    }
    return new Pattern(columns, Arrays.copyOf(next, rows() + 1), joined);
  }

  /** Returns the pairs that are not entries, in the form that {@link #plus} takes. */
  int[] lacking(int[] columnOfRow) {
    RowBlock block = asBlock();
    IntArrayList lacking = new IntArrayList();
    for (int i = 0; i < columnOfRow.length; i++) {
      if (columnOfRow[i] >= 0 && block.find(i, columnOfRow[i]) < 0) {
        lacking.add(i);
        lacking.add(columnOfRow[i]);
      }
    }
    return lacking.toIntArray();
  }

  /** Replaces counts by their running totals. */
  static void accumulate(int[] counts) {
    for (int k = 1; k < counts.length; k++) {
      counts[k] += counts[k - 1];
    }
  }
}
