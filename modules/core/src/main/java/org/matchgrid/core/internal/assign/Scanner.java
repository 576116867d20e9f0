package org.matchgrid.core.internal.assign;

import org.matchgrid.core.internal.engine.Control;

/** Puts questions to the rows, wherever they are. One thread calls it. */
interface Scanner {
  /**
   * Returns the shortlists of the question's rows, in their order. Once the control has stopped,
   * the answer may be incomplete and must not be used.
   */
  Candidates ask(Question question, Prices prices);

  /** Returns how many rows can be scanned in the time that it takes to ask at all. */
  int freeRows();

  Control control();

  /** Reports how many entries the solver holds. */
  default void gathered(long entries) {}

  /** Returns the most entries that the solver may hold. */
  default long coreLimit() {
    return Long.MAX_VALUE;
  }

  /** Offers prices from which a solve could resume after a fault. */
  default void checkpoint(Prices prices) {}
}
