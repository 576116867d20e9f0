package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One member's answer to a superstep.
 *
 * @param value the merged replies of its blocks, if it has any
 * @param whole whether each block that the member had when the job started was still there
 * @param shuffled the bytes that it sent to other members for them to merge
 */
record Reply(@Nullable Serializable value, boolean whole, long shuffled) implements Serializable {
  static final Reply NO_BLOCKS = new Reply(null, true, 0);
  static final Reply BLOCKS_GONE = new Reply(null, false, 0);
}
