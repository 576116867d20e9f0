package org.matchgrid.core;

/** What a {@link Verifier} found. Do not implement it. */
public interface Verdict {
  /**
   * Returns whether the pairs and the objective are true and, if the result claims to be optimal,
   * its proof and scaling too. Pivots, and the bound and scaling of an unproved result, are not
   * checked.
   */
  boolean accepted();

  /** Returns whether the result is accepted and its certificate proves it optimal. */
  boolean proved();

  /** Returns the finding in words: for a rejected result, the first fault and its place. */
  String reason();

  /** Returns whether the time limit ended the check, so that the result is neither good nor bad. */
  default boolean stoppedAtTimeLimit() {
    return false;
  }
}
