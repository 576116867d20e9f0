package org.matchgrid.grid;

import com.hazelcast.map.IMap;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.AssignmentSummary;

/**
 * The assignment of one map's entries, the rows, to another's, the columns. Immutable. Do not
 * implement it.
 *
 * <p>The pairs go to a result map, under each row's key. The value is the key of its column or, if
 * a {@code rowCapacity} other than the number 1 was given, the list of its columns' keys. A row
 * without a pair has no entry, and any other entry is removed. Pairs that the result map already
 * holds count as standing. The two maps and their settings are never changed.
 *
 * @param <K> the key of a row
 * @param <R> the value of a row
 * @param <C> the value of a column
 */
public interface MapAssignment<K, R, C> extends AssignmentRules<R, C, MapAssignment<K, R, C>> {
  /**
   * Sets what it costs to break a standing pair, so that pairs stay against smaller gains. Without
   * it, they stay only among equal optima. It never costs a pair.
   */
  MapAssignment<K, R, C> switchingCost(double cost);

  /**
   * Solves once, on a member, and writes the pairs that differ from the result map's.
   *
   * @throws InputException with the entry's key and the cause, if a function throws or returns NaN;
   *     nothing is then written. Also if another assignment is writing to that map.
   */
  AssignmentSummary solveInto(IMap<? super K, ?> result);

  /**
   * Starts a Jet job that keeps the result map optimal as the two maps change, and returns without
   * waiting for its first solve. If a job with the same rules already does so, this returns a
   * handle on that one, so every instance of an application may call it.
   *
   * @throws ClusterException if one of the two maps has no event journal
   * @throws InputException if another assignment is writing to the result map
   */
  LiveAssignment keepIn(IMap<? super K, ?> result);
}
