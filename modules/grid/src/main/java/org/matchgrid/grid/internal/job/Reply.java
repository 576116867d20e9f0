package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.cluster.Failure;

/**
 * One member's answer to a superstep.
 *
 * @param value the merged replies of its blocks, if it has any
 * @param whole whether each block that the member had when the job started was still there
 */
record Reply(@Nullable Serializable value, boolean whole, @Nullable Failure failure)
    implements Serializable {
  static final Reply NO_BLOCKS = new Reply(null, true, null);
  static final Reply BLOCKS_GONE = new Reply(null, false, null);

  static Reply failed(Throwable thrown) {
    return new Reply(null, true, Failure.of(thrown));
  }
}
