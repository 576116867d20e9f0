package org.matchgrid.core;

/**
 * The 1 by 1 and 2 by 2 pivots that a matching suggests for a symmetric indefinite factorisation.
 * The entry off the diagonal of a 2 by 2 pivot is a matched one. Do not implement it.
 */
public interface Pivots {
  /**
   * Returns each index's partner in its pivot: itself in a 1 by 1 pivot, and {@link
   * Matching#UNMATCHED} if it is left over with no diagonal entry.
   */
  int[] partners();

  /**
   * Returns the indices in an order for both rows and columns. Partners are next to each other, and
   * what is left over comes last.
   */
  int[] order();

  /** Returns the number of 1 by 1 pivots. */
  int oneByOne();

  /** Returns the number of 2 by 2 pivots. */
  int twoByTwo();
}
