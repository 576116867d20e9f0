package org.matchgrid.core.internal.model;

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

  /** Returns all of the smaller side, or all rows if the sides are equal. */
  public static Cover smallerSide(int rows, int columns) {
    return rows <= columns ? allRows(rows, columns) : allRows(columns, rows).transposed();
  }

  /** Returns the cover with no vertex. */
  public static Cover none(int rows, int columns) {
    return new Cover(new boolean[rows], new boolean[columns]);
  }

  /** Takes over the vertices of another cover. */
  public void set(Cover other) {
    System.arraycopy(other.row, 0, row, 0, row.length);
    System.arraycopy(other.column, 0, column, 0, column.length);
  }

  /** Returns whether another cover has the same vertices. */
  public boolean isSame(Cover other) {
    return Arrays.equals(row, other.row) && Arrays.equals(column, other.column);
  }

  /** Counts its vertices. */
  public int size() {
    return count(row) + count(column);
  }

  /** Returns whether it is just what {@link #smallerSide} gives. */
  public boolean isSmallerSide() {
    return row.length <= column.length
        ? isAll(row, true) && !any(column)
        : isAll(column, true) && !any(row);
  }

  /** Returns this cover, or the smaller side if it is empty, as it is under a cost limit. */
  public Cover orSmallerSide() {
    return any(row) || any(column) ? this : smallerSide(row.length, column.length);
  }

  /** Returns its part in some rows and columns, numbered in the order given. */
  public Cover picked(int[] rows, int[] columns) {
    return new Cover(picked(row, rows), picked(column, columns));
  }

  private static boolean[] picked(boolean[] flags, int[] places) {
    boolean[] picked = new boolean[places.length];
    for (int k = 0; k < places.length; k++) {
      picked[k] = flags[places[k]];
    }
    return picked;
  }

  private static int count(boolean[] flags) {
    int count = 0;
    for (boolean flag : flags) {
      count += flag ? 1 : 0;
    }
    return count;
  }

  /** Returns whether it has both rows and columns, so that an entry can have both ends in it. */
  public boolean hasBothSides() {
    return any(column) && any(row);
  }

  public boolean hasColumns() {
    return any(column);
  }

  private static boolean any(boolean[] flags) {
    return !isAll(flags, false);
  }

  /** Comparing the flags with themselves, one place on, takes many at a time. */
  private static boolean isAll(boolean[] flags, boolean value) {
    int last = flags.length - 1;
    return last < 0 || (flags[0] == value && Arrays.equals(flags, 0, last, flags, 1, last + 1));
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
