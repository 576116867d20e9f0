package org.matchgrid.core.internal.runtime;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.Supplier;
import org.matchgrid.core.internal.sparse.Block;

/**
 * A {@link Program}'s view of the blocks. Only the program's thread calls it.
 *
 * @param <B> the blocks
 */
public interface Coordinator<B extends Block> {
  /** Updates every replica, visits every block, and returns the merged replies. */
  <R extends Serializable> R superstep(Superstep<? super B, R> step);

  /** Returns the number of members that take part. */
  int members();

  /** Returns the threads, limits and listener of this run. */
  Control control();

  /** Returns the most entries that the program may gather; 0 asks for distributed rounds alone. */
  long coreLimit();

  /** Reports how many entries the program holds now; the run's report has the peak. */
  void gathered(long entries);

  /**
   * Offers state from which the program could resume. It is cheap to call every round: the engine
   * asks the supplier only when a checkpoint is due, and stores a copy before it returns. Each
   * class of state has a slot of its own, so that phases keep apart.
   */
  <S extends Serializable> void checkpoint(Class<S> type, Supplier<S> state);

  /** Returns the last stored state of a class, if this run resumes after a fault. */
  <S extends Serializable> Optional<S> restored(Class<S> type);
}
