package org.matchgrid.core.internal.cardinality;

import java.util.Arrays;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Where a matrix has entries, compressed by rows as in a {@link RowBlock}. */
record Pattern(int columns, int[] start, int[] column) {
  static Pattern of(RowBlock block) {
    return new Pattern(block.columns(), block.start(), block.column());
  }

  int rows() {
    return start.length - 1;
  }

  int entries() {
    return start[start.length - 1];
  }

  Pattern transposed() {
    int entries = entries();
    int[] next = new int[columns + 2];
    for (int e = 0; e < entries; e++) {
      next[column[e] + 2]++;
    }
    for (int j = 2; j < next.length; j++) {
      next[j] += next[j - 1];
    }
    int[] row = new int[entries];
    for (int i = 0; i < rows(); i++) {
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        row[next[column[e] + 1]++] = i;
      }
    }
    return new Pattern(rows(), Arrays.copyOf(next, columns + 1), row);
  }
}
