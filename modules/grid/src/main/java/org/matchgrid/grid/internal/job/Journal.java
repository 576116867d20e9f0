package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.format.Wire;
import org.matchgrid.grid.internal.store.Store;

/**
 * What one attempt at a run leaves for the next: when the first began, and the checkpoints. It is
 * one value with synchronous backups, so that it is never seen half written. Only the program's
 * thread calls it.
 */
final class Journal {
  private static final int MOST_ATTEMPTS = 30;

  /** Checkpoints take at most a tenth of the time, however large they are. */
  private static final int WORK_PER_CHECKPOINT = 9;

  /** The stored form; states are keyed by the name of their class. */
  private record Page(int attempt, long firstStart, RunCosts traffic, Map<String, byte[]> states)
      implements Serializable {}

  private final Store store;
  private final Ticket ticket;
  private final Page opened;
  private final Map<String, byte[]> states;
  private long dueNanos;

  private Journal(Store store, Ticket ticket, Page opened) {
    this.store = store;
    this.ticket = ticket;
    this.opened = opened;
    states = new HashMap<>(opened.states);
    dueNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(ticket.checkpointMillis());
  }

  /** Reads what earlier attempts left, and records this one. */
  static Journal open(Cluster cluster, Ticket ticket) {
    Store store = ticket.store(cluster);
    Page page =
        store
            .find(ticket.journal(), byte[].class)
            .map(bytes -> Wire.read(bytes, Page.class))
            .map(last -> new Page(last.attempt + 1, last.firstStart, last.traffic, last.states))
            .orElseGet(() -> new Page(1, clusterTime(cluster), RunCosts.NONE, Map.of()));
    if (page.attempt > MOST_ATTEMPTS) {
      throw new ClusterException(
          "the solve was cut short " + MOST_ATTEMPTS + " times by members that came or went");
    }
    Activity.RESTARTS.add(page.attempt > 1 ? 1 : 0);
    store.write(ticket.journal(), Wire.write(page)).join();
    return new Journal(store, ticket, page);
  }

  private static long clusterTime(Cluster cluster) {
    return cluster.instance().getCluster().getClusterTime();
  }

  boolean resumed() {
    return opened.attempt > 1;
  }

  /** Returns the time since the first attempt began, which counts against the time limit. */
  long spentMillis() {
    return resumed() ? Math.max(0, clusterTime(store.cluster()) - opened.firstStart) : 0;
  }

  /** Returns the traffic of earlier attempts, up to their last checkpoint. */
  RunCosts traffic() {
    return opened.traffic;
  }

  <S> Optional<S> restored(Class<S> type) {
    return Optional.ofNullable(opened.states.get(type.getName())).map(b -> Wire.read(b, type));
  }

  /** Stores a state if a checkpoint is due. */
  void offer(Class<?> type, Supplier<? extends Serializable> state, RunCosts traffic) {
    long begun = System.nanoTime();
    if (ticket.checkpointMillis() < 0 || begun - dueNanos < 0) {
      return;
    }
    states.put(type.getName(), Wire.write(state.get()));
    byte[] page = Wire.write(new Page(opened.attempt, opened.firstStart, traffic, states));
    if (Thread.currentThread().isInterrupted()) {
      throw Threads.interrupted();
    }
    store.write(ticket.journal(), page).join();
    Activity.CHECKPOINTS.add(1);
    long now = System.nanoTime();
    long least = TimeUnit.MILLISECONDS.toNanos(ticket.checkpointMillis());
    dueNanos = least == 0 ? now : now + Math.max(least, WORK_PER_CHECKPOINT * (now - begun));
  }
}
