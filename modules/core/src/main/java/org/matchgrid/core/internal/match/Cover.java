package org.matchgrid.core.internal.match;

import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * A vertex cover with one end of each pair of a largest matching.
 *
 * <p>A matrix can have many. The canonical one takes the well-determined part by its rows, or by
 * its columns if the matrix has more rows than columns. What it leaves out of the smaller side is
 * then the least set that competes for too few mates, which is what users are told.
 */
public record Cover(boolean[] row, boolean[] column) implements Serializable {
  /** Returns the cover of a matching that leaves no row free. */
  public static Cover allRows(int rows, int columns) {
    boolean[] row = new boolean[rows];
    Arrays.fill(row, true);
    return new Cover(row, new boolean[columns]);
  }

  /** Covers the columns that alternating paths reach from free rows, and the rows they miss. */
  public static Cover fromFreeRows(RowBlock matrix, Pairs largest) {
    Cover cover = allRows(matrix.rows(), matrix.columns());
    int[] start = matrix.start();
    int[] column = matrix.column();
    int[] queue = new int[matrix.rows()];
    int size = 0;
    for (int i = 0; i < queue.length; i++) {
      if (largest.columnOfRow()[i] < 0) {
        queue[size++] = i;
      }
    }
    for (int head = 0; head < size; head++) {
      int i = queue[head];
      cover.row[i] = false;
      for (int e = start[i]; e < start[i + 1]; e++) {
        if (!cover.column[column[e]]) {
          cover.column[column[e]] = true;
          queue[size++] = largest.rowOfColumn()[column[e]];
        }
      }
    }
    return cover;
  }

  /** Returns whether it has both rows and columns, so that an entry can have both ends in it. */
  public boolean hasBothSides() {
    return any(row) && any(column);
  }

  private static boolean any(boolean[] flags) {
    for (boolean flag : flags) {
      if (flag) {
        return true;
      }
    }
    return false;
  }

  /** Returns a view of the same arrays with rows and columns swapped. */
  public Cover transposed() {
    return new Cover(column, row);
  }

  /** Returns the indices at which {@code flags} is {@code wanted}, ascending. */
  public static int[] indices(boolean[] flags, boolean wanted) {
    int[] found = new int[flags.length];
    int size = 0;
    for (int k = 0; k < flags.length; k++) {
      if (flags[k] == wanted) {
        found[size++] = k;
      }
    }
    return Arrays.copyOf(found, size);
  }
}
