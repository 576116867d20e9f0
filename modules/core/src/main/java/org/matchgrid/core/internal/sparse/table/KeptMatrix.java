package org.matchgrid.core.internal.sparse.table;

import org.matchgrid.core.EntrySource;
import org.matchgrid.core.assign.Costs;

/** A matrix that is kept outside this process, and that knows what it was stored as. */
public interface KeptMatrix extends EntrySource {

  /** Returns whether some entries are costs, or were when they were stored. */
  static boolean areCosts(EntrySource entries) {
    return entries instanceof Costs || (entries instanceof KeptMatrix kept && kept.isCosts());
  }

  boolean isCosts();
}
