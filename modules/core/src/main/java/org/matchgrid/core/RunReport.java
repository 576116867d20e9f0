package org.matchgrid.core;

/** What a solve cost and how it ended. Do not implement it. */
public interface RunReport {
  /** Returns whether the time limit ended the solve. */
  boolean stoppedAtTimeLimit();

  /** Returns the seconds from the data in memory, or in the grid, to the result. */
  double solveSeconds();

  /** Returns the seconds that this call spent loading data into a grid. */
  double loadSeconds();

  /** Returns the number of supersteps on a grid. */
  long supersteps();

  /** Returns the most entries that one member of a grid gathered. */
  long coreEntries();

  /** Returns the bytes that supersteps sent between the members of a grid. */
  long bytesSent();

  /**
   * Returns the share of a weighted sparse solve's scanning that fell to the busiest member of each
   * superstep. It is 1 / n if n members always had equal work, and 0 if the members scanned
   * nothing.
   */
  default double busiestShare() {
    return 0;
  }
}
