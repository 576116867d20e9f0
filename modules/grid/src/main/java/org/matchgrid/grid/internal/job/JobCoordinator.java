package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.RestartableException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Failure;
import org.matchgrid.grid.internal.cluster.Heap;
import org.matchgrid.grid.internal.store.Footprint;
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

  JobCoordinator(Store store, Ticket ticket, Loop loop, Journal journal, Control control) {
    this.store = store;
    this.ticket = ticket;
    this.loop = loop;
    this.journal = journal;
    this.control = control;
    traffic = journal.traffic();
    long given = ticket.limits().coreEntries();
    coreLimit = given >= 0 ? given : whatTheHeapAllows(ticket.blocks().bytes());
  }

  private static long whatTheHeapAllows(long blockBytes) {
    long ample = Math.min(Footprint.ofCore(blockBytes), Runtime.getRuntime().maxMemory() / 2);
    return Footprint.coreEntriesIn(Heap.room(ample));
  }

  @Override
  @SuppressWarnings("unchecked") // The step made the replies.
  public <R extends Serializable> R superstep(Superstep<? super B, R> step) {
    Parcel sent = new Parcel(step, loop.members() > 1);
    loop.steps().put(sent);
    long bytes = (loop.members() - 1L) * sent.size();
    R merged = null;
    Failure failure = null;
    boolean whole = true;
    for (int member = 0; member < loop.members(); member++) {
      Parcel parcel = loop.nextReply();
      bytes += parcel.size();
      Reply reply = parcel.open(Reply.class);
      failure = failure == null ? reply.failure() : failure;
      whole &= reply.whole();
      R value = (R) reply.value();
      if (value != null) {
        merged = merged == null ? value : step.merge(merged, value);
      }
    }
    traffic = traffic.plus(new RunCosts(false, 0, 0, 1, 0, bytes));
    Activity.SUPERSTEPS.add(1);
    Activity.BYTES_SENT.add(bytes);
    if (failure != null) {
      throw failure.toException();
    }
    if (!whole) {
      store.requireAll(ticket.blocks().slots());
      throw new RestartableException("blocks have moved to another member");
    }
    return Objects.requireNonNull(merged);
  }

  RunCosts traffic() {
    return traffic;
  }

  @Override
  public Control control() {
    return control;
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
