package org.matchgrid.core.internal.kernel.replica;

import java.io.Serializable;

/**
 * What each member does in one {@link Turn}, to all of its rows.
 *
 * @param <R> the reply
 */
public interface Move<R extends Serializable> extends Serializable {
  /** Runs once a member, on one thread, after the news. */
  R play(Share share);

  /** Combines two replies, and changes neither. */
  R merge(R left, R right);

  /** Returns whether it reads all rows whatever their number, and so must not hold a partition. */
  default boolean isLong() {
    return true;
  }

  /** A move that ends when it has used up a budget, and whose replies are reduced by column. */
  interface Offering extends Move<Offers> {
    @Override
    default Offers merge(Offers left, Offers right) {
      return left.merge(right);
    }

    @Override
    default boolean isLong() {
      return false;
    }
  }
}
