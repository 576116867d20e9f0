package org.matchgrid.io.internal.read;

import org.matchgrid.io.Symmetry;

/**
 * What a file says about its matrix before the entries. None of it is checked yet.
 *
 * @param listed the number of entries in the file, without mirror images, or -1 if unknown
 * @param dense whether the file lists every cell, so that a zero says nothing about the pattern
 */
public record Shape(long rows, long columns, long listed, boolean dense, Symmetry symmetry) {
  /** Returns the shape of a list of entries. */
  public static Shape sparse(long rows, long columns, long listed) {
    return new Shape(rows, columns, listed, false, Symmetry.GENERAL);
  }

  /** Returns the shape of a table with every cell. */
  public static Shape dense(long rows, long columns) {
    return new Shape(rows, columns, (long) ((double) rows * columns), true, Symmetry.GENERAL);
  }

  /** Returns this shape with another symmetry. */
  public Shape with(Symmetry other) {
    return new Shape(rows, columns, listed, dense, other);
  }

  /** Returns the size in words. */
  String size() {
    return rows + " by " + columns;
  }
}
