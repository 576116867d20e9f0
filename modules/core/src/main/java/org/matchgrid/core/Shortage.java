package org.matchgrid.core;

/**
 * Why no full matching exists: some rows have entries in fewer columns than they number, or the
 * other way round. Do not implement it.
 */
public interface Shortage {
  /** Returns the rows involved, in ascending order. */
  int[] rows();

  /** Returns the columns involved, in ascending order. */
  int[] columns();

  /** Returns true if the rows compete for too few columns, false if the columns compete. */
  boolean rowsCompete();
}
