package org.matchgrid.core.internal.solver.capacity;

import java.io.Serializable;
import org.matchgrid.core.internal.model.Flow;

/**
 * Where a {@link CapacitySolver} ended.
 *
 * @param gap finite only if the flow's ranks prove its score
 * @param gathered whether there was room for a core
 */
public record Solved(Flow flow, long entries, boolean proved, double gap, boolean gathered)
    implements Serializable {
  /** Returns the same finding of a flow that is numbered otherwise. */
  public Solved with(Flow other) {
    return new Solved(other, entries, proved, gap, gathered);
  }

  /** Returns the flow with nothing said of its total. */
  public Solved unproved() {
    return new Solved(flow, entries, false, Double.POSITIVE_INFINITY, gathered);
  }
}
