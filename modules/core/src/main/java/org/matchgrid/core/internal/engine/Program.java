package org.matchgrid.core.internal.engine;

import java.io.Serializable;

/**
 * A solve over blocks, written as plain sequential code that calls supersteps.
 *
 * <p>On a grid it is sent to one member and runs there on one thread. After a fault it runs again
 * from its first line, with empty replicas and its last {@link Coordinator#checkpoint}.
 *
 * @param <B> the blocks
 * @param <T> the result
 */
public interface Program<B extends Block, T extends Serializable> extends Serializable {
  /** Runs to the end, or to the time limit of the coordinator's control. */
  T run(Coordinator<B> coordinator);
}
