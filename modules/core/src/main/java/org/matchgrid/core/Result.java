package org.matchgrid.core;

/**
 * What every solve returns. Results are immutable, and the arrays that they return are copies. Do
 * not implement it.
 */
public interface Result {
  /** Returns what the solve cost and how it ended. */
  RunReport report();
}
