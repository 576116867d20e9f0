package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.grid.internal.store.Slot;

/**
 * What a submitted job was asked for, beside its program.
 *
 * @param assign null for a match; otherwise the options of the match mean nothing
 * @param labels where the names of the rows and columns are, if there are any
 * @param notes for the result
 */
public record Order(
    MatchOptions match, @Nullable AssignOptions assign, @Nullable Slot labels, List<String> notes)
    implements Serializable {

  /** Returns the task as results name it. */
  String task() {
    if (assign == null) {
      return match.objective().name().toLowerCase(Locale.ROOT);
    }
    return assign.maximize() ? "max-cost" : "min-cost";
  }
}
