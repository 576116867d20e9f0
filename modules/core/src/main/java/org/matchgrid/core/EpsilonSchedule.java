package org.matchgrid.core;

/**
 * How an auction sets epsilon, the least step by which a bid raises a price. A small epsilon gives
 * a better matching and takes more rounds. Whatever the schedule, the result's bound is true.
 */
public enum EpsilonSchedule {
  /** Repeats the auction with ever smaller epsilon until the bound proves the tolerance. */
  SCALING,
  /** One auction with one epsilon. */
  FIXED,
  /** One auction in which epsilon changes by a fixed step each round. */
  LINEAR,
  /** One auction in which epsilon grows each round, and starts again when enough rows settle. */
  ADAPTIVE
}
