package org.matchgrid.grid;

import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;

/**
 * What a submitted job leaves in the map {@value #MAP}, under its name, until somebody removes it.
 * Do not implement it.
 */
public interface JobResult {
  /** The name of the {@code IMap<String, JobResult>}. */
  String MAP = "matchgrid.results";

  /** Returns what was asked for. */
  MatchOptions options();

  /** Returns what was found. */
  Matching matching();
}
