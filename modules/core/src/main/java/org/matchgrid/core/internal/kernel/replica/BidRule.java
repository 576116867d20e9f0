package org.matchgrid.core.internal.kernel.replica;

import java.io.Serializable;

/** How a row picks a column and what it offers. Several threads call it at once. */
public abstract sealed class BidRule implements Serializable permits Increment, Suitor {
  private static final long serialVersionUID = 1;

  /** The row stays free, and does not bid again. */
  static final int WITHDRAW = -1;

  /** The row is content with the column that it has. */
  static final int KEEP = -2;

  /** Returns a row's entry or one of the two other choices, and puts its offer at a place. */
  abstract int choose(Share share, int i, double[] offers, int at);
}
