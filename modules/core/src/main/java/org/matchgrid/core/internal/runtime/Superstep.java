package org.matchgrid.core.internal.runtime;

import java.io.Serializable;
import java.util.List;
import org.matchgrid.core.internal.sparse.Block;

/**
 * One turn of a {@link Program}: a message to every member, a visit to every block, and a reduction
 * of the replies.
 *
 * <p>A step may be serialised or shared by reference. So it must copy what it puts into a replica,
 * and nobody changes its fields while it runs. Replies are serialisable too.
 *
 * @param <B> the blocks
 * @param <R> the reply
 */
public interface Superstep<B extends Block, R extends Serializable> extends Serializable {
  /** Replies with fewer items than this are merged sooner than they are sent round. */
  int WORTH_REDUCING = 1 << 12;

  /** Applies what changed to a member's replica: exactly once a member, before its visits. */
  default void update(Replica replica) {}

  /**
   * Returns whether a visit can take more than a moment. A grid then runs the visits on threads of
   * its own, where they hold up no other user of the member, and no call's time-out applies.
   */
  default boolean isLong() {
    return false;
  }

  /**
   * Returns whether the step works on all rows of a member at once, through its replica. The first
   * visit to arrive does that work, so an engine may leave out the visits to the other blocks.
   */
  default boolean needsOneVisit() {
    return false;
  }

  /**
   * Works on one block. Visits to different blocks run at the same time, so they only read the
   * replica's shared state. A visit can run twice, and must then give the same reply.
   */
  R visit(B block, Replica replica);

  /**
   * Combines two replies, and may reuse the storage of either. Replies meet in any order and
   * grouping.
   */
  R merge(R left, R right);

  /** Returns whether the replies are worth reducing on all members, by way of {@link #split}. */
  default boolean isReduced() {
    return false;
  }

  /**
   * Cuts a member's reply into so many parts by column. Member {@code k} merges everyone's part
   * {@code k}, and the coordinator merges what comes of that.
   */
  default List<R> split(R reply, int parts) {
    throw new UnsupportedOperationException("the replies of this step have no columns");
  }
}
