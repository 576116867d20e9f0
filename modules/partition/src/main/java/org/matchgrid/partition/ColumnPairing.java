package org.matchgrid.partition;

import org.matchgrid.core.Result;

/** Disjoint pairs of columns, each of which shares at least one row. Do not implement it. */
public interface ColumnPairing extends Result {
  /** Returns the mate of each column, or -1 for a column without one. */
  int[] mateOfColumn();

  /** Returns the number of pairs. */
  int pairs();

  /** Returns the number of shared rows, added up over the pairs. It is exact for every search. */
  long weight();

  /** Returns a weight that no pairing exceeds: half of each row's length, rounded down. */
  long bound();
}
