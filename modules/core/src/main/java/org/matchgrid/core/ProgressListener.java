package org.matchgrid.core;

/** Hears how long work is going. Called from any thread of a solve, up to ten times a second. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports progress within a phase.
   *
   * @param phase a few words for people, such as "bidding"; the words may change between releases
   * @param done how much of the phase is done; it can fall when a phase starts over
   * @param total where {@code done} ends, or 0 if that is not known
   */
  void progress(String phase, long done, long total);
}
