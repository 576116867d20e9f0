package org.matchgrid.grid.internal.cluster;

import java.util.concurrent.atomic.AtomicLong;

/** Counters of what the members of this process do, for status reports and JMX. Thread-safe. */
public enum Activity {
  /** Programs that run here now. */
  PROGRAMS,
  /** Replicas that are held here now. */
  REPLICAS,
  /** Supersteps that programs have issued from here. */
  SUPERSTEPS,
  /** Bytes that those supersteps and their replies took between members. */
  BYTES_SENT,
  /** Checkpoints written from here. */
  CHECKPOINTS,
  /** Programs that started again here after a fault. */
  RESTARTS;

  @SuppressWarnings("ImmutableEnumChecker") // Counting is the purpose.
  private final AtomicLong count = new AtomicLong();

  public void add(long amount) {
    count.addAndGet(amount);
  }

  public long count() {
    return count.get();
  }
}
