package org.matchgrid.core;

/** What a {@link Verifier} found. Do not implement it. */
public interface Verdict {
  /** Returns whether everything that the result claims is true. */
  boolean accepted();

  /** Returns whether the result is accepted and its certificate proves it optimal. */
  boolean proved();

  /** Returns the finding in words: for a rejected result, the first fault and its place. */
  String reason();
}
