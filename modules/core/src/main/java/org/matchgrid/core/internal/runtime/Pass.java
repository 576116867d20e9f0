package org.matchgrid.core.internal.runtime;

import java.io.Serializable;
import org.matchgrid.core.internal.sparse.Rows;

/**
 * One reading of all rows of a {@link Spread}, in pieces that may be read at the same time.
 *
 * @param <R> what is found
 */
public interface Pass<R extends Serializable> extends Serializable {
  /** Reads rows; it may be asked for none, or for the same ones twice. */
  @FunctionalInterface
  interface Reader<R> {
    R read(Rows block, int from, int to);
  }

  /** Prepares what the readings of one process share. */
  Reader<R> open();

  /** Combines two findings, and may reuse the storage of either. */
  R merge(R left, R right);

  /** Returns whether the time limit may cut the pass short, which makes its finding worthless. */
  default boolean canStop(Rows block) {
    return true;
  }
}
