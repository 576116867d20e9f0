package org.matchgrid.grid;

import java.util.Optional;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.assign.AssignOptions;

/**
 * What a submitted job leaves in the map {@value #MAP}, under its name, until somebody removes it.
 * Do not implement it.
 */
public interface JobResult {
  /** The name of the {@code IMap<String, JobResult>}. */
  String MAP = "matchgrid.results";

  /** Returns what a match was asked for. For an assignment these are the defaults. */
  MatchOptions options();

  /** Returns what an assignment was asked for, or nothing if the job was a match. */
  Optional<AssignOptions> assignOptions();

  /** Returns what was found. */
  Matching matching();
}
