package org.matchgrid.core.internal.solver.live;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.live.Vertex;

/** A vertex with what its caller last said of it. */
final class Entry extends Vertex {
  /** What was put, and is to hold from the next repair on. */
  record Terms(double[] point, int capacity, Object group, long order) {}

  /** Null once it is removed. */
  @Nullable Terms terms;

  /** The name of the group that it last entered. */
  @Nullable Object entered;

  /** Why it is set aside. */
  @Nullable Blame blame;

  /**
   * The verdict on a pair whose cost failed.
   *
   * @param witness the other end of the pair
   * @param doubtful whether that one fails with everybody too
   */
  record Blame(String cause, Entry witness, boolean doubtful) {}

  Entry(boolean row, Object key) {
    super(row, key);
  }
}
