package org.matchgrid.io;

/** What becomes of several entries in the same place. */
public enum Repeats {
  /** They add up. */
  SUM,
  /** The least counts. */
  MIN,
  /** The greatest counts. */
  MAX
}
