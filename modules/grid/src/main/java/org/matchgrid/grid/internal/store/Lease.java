package org.matchgrid.grid.internal.store;

import com.hazelcast.map.IMap;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.cluster.Tuning;

/**
 * A caller's claim on the slots that it owns and on some that it reads. A thread renews it until it
 * is closed; if the caller dies it runs out, and the {@link Sweeper} frees what it held.
 */
public final class Lease implements AutoCloseable {
  private static final int RENEWALS_PER_TERM = 6;

  /**
   * A lease as it is stored.
   *
   * @param pinned slots of other owners
   * @param job the Jet job that holds the lease until it ends, or 0 if a caller renews it
   */
  record Terms(List<Slot> pinned, long job) {}

  private final String id = UUID.randomUUID().toString();
  private final Cluster cluster;
  private final List<Slot> pinned;
  private final long millis;
  private final Future<?> renewal;
  private boolean ended;

  /** Takes a lease. */
  public Lease(Cluster cluster, Tuning tuning, List<Slot> pinned) {
    this.cluster = cluster;
    this.pinned = pinned;
    millis = tuning.leaseMillis();
    write(0, millis);
    renewal = Threads.repeat(millis / RENEWALS_PER_TERM, this::renew);
  }

  /** Returns whether a lease is still held. */
  public static boolean isHeld(Cluster cluster, String id) {
    return Call.read(() -> map(cluster), id).join() != null;
  }

  static IMap<String, byte[]> map(Cluster cluster) {
    return cluster.map(Maps.LEASES);
  }

  /** Returns the name under which this lease owns slots. */
  public String id() {
    return id;
  }

  /** Fails if the lease has run out, in which case its slots may be gone. */
  void requireHeld() {
    if (!isHeld(cluster, id)) {
      throw ranOut();
    }
  }

  /** Returns the failure of a caller that the cluster has taken for dead. */
  public static ClusterException ranOut() {
    return new ClusterException(
        "the cluster heard nothing from this process for too long and dropped its work;"
            + " raise the system property matchgrid.leaseSeconds");
  }

  /** Leaves the lease to a job, for as long as that lives. Closing then has no effect. */
  public synchronized void handTo(long job) {
    write(job, 0);
    ended = true;
    renewal.cancel(true);
  }

  @Override
  public void close() {
    renewal.cancel(true);
    Call.tidy(this::release);
  }

  private synchronized void release() {
    if (!ended) {
      ended = true;
      Call.async(() -> map(cluster).deleteAsync(id)).join();
    }
  }

  /** Never revives a lease that has run out, as part of its data may have been swept. */
  private synchronized void renew() {
    try {
      if (!ended) {
        Call.blocking(() -> map(cluster).setTtl(id, millis, TimeUnit.MILLISECONDS));
      }
    } catch (ClusterException e) {
      // The holder meets the same fault in its own calls; if that passes, so does the next renewal.
    }
  }

  private void write(long job, long ttlMillis) {
    byte[] terms = Stored.of(new Terms(pinned, job)).bytes();
    Call.async(() -> map(cluster).setAsync(id, terms, ttlMillis, TimeUnit.MILLISECONDS)).join();
  }
}
