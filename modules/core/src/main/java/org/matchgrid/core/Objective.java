package org.matchgrid.core;

/** What makes one largest matching better than another. Entries count by their magnitude. */
public enum Objective {
  /** The largest product, reported as the sum of natural logarithms. It comes with a scaling. */
  PRODUCT,
  /** The largest sum. */
  SUM,
  /** The largest smallest entry. */
  BOTTLENECK,
  /** Any largest matching will do. */
  CARDINALITY
}
