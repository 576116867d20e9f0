package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.format.Wire;

/**
 * What one attempt at a run leaves for the next: when the first began, and the checkpoints. Each
 * has synchronous backups, and is never seen half written. Only the program's thread calls it.
 */
final class Journal {
  private static final int MOST_ATTEMPTS = 30;

  /** Checkpoints take at most a tenth of the time, however large they are. */
  private static final int WORK_PER_CHECKPOINT = 9;

  private static final long NOT_YET = -1;

  /** The stored form, with the cluster's times of the first attempt and of its turn. */
  private record Page(int attempt, long firstAsked, long firstStart, RunCosts traffic)
      implements Serializable {}

  private final Cluster cluster;
  private final Ticket ticket;
  private final Set<Class<?>> replaced = new HashSet<>();
  private Page page;
  private long dueNanos;

  private Journal(Cluster cluster, Ticket ticket, Page page) {
    this.cluster = cluster;
    this.ticket = ticket;
    this.page = page;
  }

  /** Reads what earlier attempts left. */
  static Journal open(Cluster cluster, Ticket ticket) {
    Page page =
        ticket
            .store(cluster)
            .find(ticket.journal(), byte[].class)
            .map(bytes -> Wire.read(bytes, Page.class))
            .map(last -> new Page(last.attempt + 1, last.firstAsked, last.firstStart, last.traffic))
            .orElseGet(() -> new Page(1, clusterTime(cluster), NOT_YET, RunCosts.NONE));
    if (page.attempt > MOST_ATTEMPTS) {
      throw new ClusterException(
          "the solve was cut short " + MOST_ATTEMPTS + " times by members that came or went");
    }
    Activity.RESTARTS.add(page.attempt > 1 ? 1 : 0);
    Journal journal = new Journal(cluster, ticket, page);
    journal.write(page.firstStart, page.traffic);
    return journal;
  }

  private static long clusterTime(Cluster cluster) {
    return cluster.instance().getCluster().getClusterTime();
  }

  private void write(long firstStart, RunCosts traffic) {
    page = new Page(page.attempt, page.firstAsked, firstStart, traffic);
    ticket.store(cluster).write(ticket.journal(), Wire.write(page)).join();
  }

  boolean resumed() {
    return page.attempt > 1;
  }

  /** Returns the run's place in the queue for memory, which it keeps through a fault. */
  long firstAsked() {
    return page.firstAsked;
  }

  /** Notes that the program starts, and returns the milliseconds since it first did. */
  long start() {
    dueNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(ticket.checkpointMillis());
    if (page.firstStart != NOT_YET) {
      return Math.max(0, clusterTime(cluster) - page.firstStart);
    }
    write(clusterTime(cluster), page.traffic);
    return 0;
  }

  /** Returns the traffic up to the last checkpoint. */
  RunCosts traffic() {
    return page.traffic;
  }

  /** Returns the state that an earlier attempt left, unless this one has replaced it. */
  <S> Optional<S> restored(Class<S> type) {
    return resumed() && !replaced.contains(type)
        ? ticket.checkpoint(cluster, type).message(type)
        : Optional.empty();
  }

  /** Stores a state if a checkpoint is due. */
  void offer(Class<?> type, Supplier<? extends Serializable> state, RunCosts traffic) {
    long begun = System.nanoTime();
    if (ticket.checkpointMillis() < 0 || begun - dueNanos < 0) {
      return;
    }
    Serializable value = state.get();
    if (Thread.currentThread().isInterrupted()) {
      throw Threads.interrupted();
    }
    replaced.add(type);
    ticket.checkpoint(cluster, type).write(value, ticket.blocks().homes());
    write(page.firstStart, traffic);
    Activity.CHECKPOINTS.add(1);
    long now = System.nanoTime();
    long least = TimeUnit.MILLISECONDS.toNanos(ticket.checkpointMillis());
    dueNanos = least == 0 ? now : now + Math.max(least, WORK_PER_CHECKPOINT * (now - begun));
  }
}
