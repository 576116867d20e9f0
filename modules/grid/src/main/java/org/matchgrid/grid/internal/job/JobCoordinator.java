package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.RestartableException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.store.Store;

/** A program's view of the job that it runs in. Only the program's thread changes it. */
final class JobCoordinator<B extends Block> implements Coordinator<B> {
  private final Store store;
  private final Ticket ticket;
  private final Loop loop;
  private final Journal journal;
  private final Control control;
  private final long coreLimit;
  private volatile RunCosts traffic;

  JobCoordinator(
      Store store, Ticket ticket, Loop loop, Journal journal, Control control, long coreLimit) {
    this.store = store;
    this.ticket = ticket;
    this.loop = loop;
    this.journal = journal;
    this.control = control;
    traffic = journal.traffic();
    this.coreLimit = coreLimit;
  }

  @Override
  public <R extends Serializable> R superstep(Superstep<? super B, R> step) {
    long before = loop.bytes();
    Merger<R> merger = new Merger<>(step);
    loop.exchange(step, letter -> merger.add((Reply) letter.message()));
    long bytes = loop.bytes() - before + merger.shuffled;
    traffic = traffic.plus(new RunCosts(false, 0, 0, 1, 0, bytes));
    Activity.SUPERSTEPS.add(1);
    Activity.BYTES_SENT.add(bytes);
    if (!merger.whole) {
      store.requireAll(ticket.blocks().slots());
      throw new RestartableException("blocks have moved to another member");
    }
    return Objects.requireNonNull(merger.merged);
  }

  /** Merges replies as they come, so that two are alive at most. */
  private static final class Merger<R extends Serializable> {
    private final Superstep<?, R> step;
    private @Nullable R merged;
    private boolean whole = true;
    private long shuffled;

    Merger(Superstep<?, R> step) {
      this.step = step;
    }

    @SuppressWarnings("unchecked") // The step made the replies.
    void add(Reply reply) {
      whole &= reply.whole();
      shuffled += reply.shuffled();
      R value = (R) reply.value();
      if (value != null) {
        merged = merged == null ? value : step.merge(merged, value);
      }
    }
  }

  RunCosts traffic() {
    return traffic;
  }

  @Override
  public Control control() {
    return control;
  }

  @Override
  public int members() {
    return loop.members();
  }

  @Override
  public long coreLimit() {
    return coreLimit;
  }

  @Override
  public void gathered(long entries) {
    traffic = traffic.plus(new RunCosts(false, 0, 0, 0, entries, 0));
  }

  @Override
  public <S extends Serializable> void checkpoint(Class<S> type, Supplier<S> state) {
    journal.offer(type, state, traffic);
  }

  @Override
  public <S extends Serializable> Optional<S> restored(Class<S> type) {
    return journal.restored(type);
  }
}
