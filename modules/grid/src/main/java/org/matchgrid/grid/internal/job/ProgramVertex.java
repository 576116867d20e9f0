package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.core.AbstractProcessor;
import com.hazelcast.jet.core.metrics.Metrics;
import com.hazelcast.jet.core.metrics.Unit;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Threads;

/**
 * The source of supersteps. Cooperative: it starts the program on a thread of its own, emits what
 * that sends, and completes, and so ends the job, when the program has.
 */
final class ProgramVertex extends AbstractProcessor {
  private final Ticket ticket;
  private @Nullable Loop loop;
  private @Nullable Attempt attempt;
  private @Nullable Future<?> running;

  ProgramVertex(Ticket ticket) {
    this.ticket = ticket;
  }

  @Override
  protected void init(Context context) {
    loop = Loop.open(ticket.id(), context);
    String name = Objects.requireNonNull(context.jobConfig().getName());
    attempt = new Attempt(new Cluster(context.hazelcastInstance()), ticket, name, loop);
  }

  @Override
  public boolean complete() {
    Handoff steps = Objects.requireNonNull(loop).outbox();
    if (running == null) {
      running = start(Objects.requireNonNull(attempt), steps);
    }
    boolean done = running.isDone();
    if (!steps.emitTo(this::emit) || !done) {
      return false;
    }
    report();
    try {
      running.get();
      return true;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }

  private static Future<?> start(Attempt attempt, Handoff steps) {
    FutureTask<Boolean> task =
        new FutureTask<>(attempt, true) {
          @Override
          protected void done() {
            steps.wake();
          }
        };
    Threads.pool().execute(task);
    return task;
  }

  private boolean emit(Parcel step) {
    report();
    return tryEmit(step);
  }

  /** Jet lets only a processor's own thread look up its metrics. */
  private void report() {
    RunCosts costs = Objects.requireNonNull(attempt).traffic();
    Metrics.metric("supersteps").set(costs.supersteps());
    Metrics.metric("coreEntries").set(costs.coreEntries());
    Metrics.metric("bytesSent", Unit.BYTES).set(costs.bytesSent());
  }

  @Override
  public void close() {
    if (running != null) {
      running.cancel(true);
    }
    if (loop != null) {
      loop.close();
    }
  }
}
