package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.Block;

/**
 * One superstep on one member. Partition threads call it at once. It merges replies as they come,
 * so that at most one a thread is alive, and counts a block that is offered twice only once. The
 * blocks of a long step are only noted there, and visited afterwards.
 */
final class Round<B extends Block, R extends Serializable> {
  private final Superstep<B, R> step;
  private final Replica replica;
  private final Widening widening;
  private final AtomicIntegerArray begun;
  private final List<B> postponed = Collections.synchronizedList(new ArrayList<>());
  private final AtomicInteger finished = new AtomicInteger();
  private final AtomicReference<@Nullable R> merged = new AtomicReference<>();
  private volatile @Nullable Throwable failure;

  Round(Superstep<B, R> step, Replica replica, Widening widening, int blocks) {
    this.widening = widening;
    begun = new AtomicIntegerArray(blocks);
    this.step = step;
    this.replica = replica;
  }

  @SuppressWarnings("unchecked") // A program runs only on a block set of its own type.
  void visit(int number, Block block) {
    if (begun.getAndSet(number, 1) != 0) {
      return;
    }
    B view = (B) widening.view(number, block);
    if (step.isLong()) {
      postponed.add(view);
    } else {
      work(view);
    }
  }

  private void work(B block) {
    if (failure != null) {
      return;
    }
    try {
      R reply = step.visit(block, replica);
      while (!merged.compareAndSet(null, reply)) {
        R other = merged.getAndSet(null);
        reply = other == null ? reply : step.merge(other, reply);
      }
      finished.incrementAndGet();
    } catch (RuntimeException | Error e) {
      // Hazelcast would stop the member if an OutOfMemoryError reached its thread.
      failure = e;
    }
  }

  /** Returns the member's answer, once the entry processor has been to all of its blocks. */
  Reply finish() {
    int blocks = begun.length();
    if (postponed.size() == blocks) {
      new Control(RunOptions.defaults()).parallel(blocks, k -> work(postponed.get(k)));
    }
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw (RuntimeException) thrown;
    }
    return finished.get() == blocks ? new Reply(merged.get(), true, 0) : Reply.BLOCKS_GONE;
  }
}
