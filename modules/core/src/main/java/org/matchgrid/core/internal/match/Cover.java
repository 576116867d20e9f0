package org.matchgrid.core.internal.match;

import java.io.Serializable;
import java.util.Arrays;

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
