package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.Optional;
import java.util.concurrent.Future;
import org.matchgrid.core.ProgressListener;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.format.Wire;
import org.matchgrid.grid.internal.store.Lease;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Store;

/**
 * Keeps an attempt and its caller in touch, from a thread of its own. It publishes progress, which
 * is also the sign that the job lives, and interrupts the attempt if the caller's lease is gone.
 */
final class Pulse implements ProgressListener, AutoCloseable {
  static final long TICK_MILLIS = 100;
  private static final int TICKS_PER_BEAT = 10;

  /** What the caller reads. The time makes each beat differ from the last. */
  record Beat(String phase, long done, long total, long nanoTime) implements Serializable {
    boolean saysMoreThan(Beat other) {
      return !phase.equals(other.phase) || done != other.done || total != other.total;
    }
  }

  static final Beat NO_BEAT = new Beat("", 0, 0, 0);

  private final Cluster cluster;
  private final Ticket ticket;
  private final Thread attempt = Thread.currentThread();
  private final Future<?> ticking;
  private volatile Beat latest = NO_BEAT;
  private Beat published = NO_BEAT;
  private long ticks;
  private boolean closed;

  /** Starts on the attempt's thread. */
  Pulse(Cluster cluster, Ticket ticket) {
    this.cluster = cluster;
    this.ticket = ticket;
    ticking = Threads.repeat(TICK_MILLIS, this::tick);
  }

  static Optional<Beat> read(Cluster cluster, Slot slot) {
    return store(cluster).find(slot, byte[].class).map(b -> Wire.read(b, Beat.class));
  }

  /** No backups: while one is in flight Jet holds the cluster unsafe, and delays new jobs. */
  static Store store(Cluster cluster) {
    return new Store(cluster, 0);
  }

  static Slot slot(Ticket ticket) {
    return new Slot(ticket.id(), "pulse", ticket.home());
  }

  @Override
  public void progress(String phase, long done, long total) {
    latest = new Beat(phase, done, total, 0);
  }

  private void tick() {
    boolean beat = ++ticks % TICKS_PER_BEAT == 0;
    Beat now = latest;
    try {
      if (beat && !Lease.isHeld(cluster, ticket.id())) {
        abandon();
      } else if (beat || now.saysMoreThan(published)) {
        published = new Beat(now.phase, now.done, now.total, System.nanoTime());
        store(cluster).write(slot(ticket), Wire.write(published)).join();
      }
    } catch (ClusterException e) {
      // The attempt meets the same fault in its next superstep, and reports it.
    }
  }

  /** The attempt's thread is a pooled one, and must not be interrupted in its next life. */
  private synchronized void abandon() {
    if (!closed) {
      attempt.interrupt();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    ticking.cancel(true);
  }
}
