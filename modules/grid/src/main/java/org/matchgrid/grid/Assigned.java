package org.matchgrid.grid;

import java.util.List;
import java.util.Map;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.SetAside;

/**
 * The answer to one problem of a {@link StageAssignment}. Hazelcast can serialise it if it can
 * serialise the items. Do not implement it.
 *
 * @param <R> a row
 * @param <C> a column
 */
public interface Assigned<R, C> {
  /** Returns each pair as a row and its column. */
  List<Map.Entry<R, C>> pairs();

  /** Returns the rows that have no pair and are not set aside. */
  List<R> unassigned();

  /** Returns the items on which a function failed; the key of each is the item itself. */
  List<SetAside> setAside();

  /** Returns the size, the cost and the proof. */
  AssignmentSummary summary();
}
