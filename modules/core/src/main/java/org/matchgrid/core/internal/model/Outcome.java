package org.matchgrid.core.internal.model;

/** How a step of a solve ended. */
public enum Outcome {
  /** It did all that it set out to do. */
  DONE,
  /** It used up its budget of work, and left a state from which another step can go on. */
  OVER_BUDGET,
  /** Not all rows can be matched. */
  SHORTAGE,
  /** Going on would gather more entries than the core limit allows. */
  NO_ROOM,
  /** The time limit struck. */
  OUT_OF_TIME
}
