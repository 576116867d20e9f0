package org.matchgrid.grid.internal.cluster;

import java.util.concurrent.atomic.AtomicLong;

/** Counters of what the members of this process do, for status reports and JMX. Thread-safe. */
public enum Activity {
  /** Programs that run here now. */
  PROGRAMS("programs"),
  /** Replicas that are held here now. */
  REPLICAS("replicas"),
  /** Supersteps that programs have issued from here. */
  SUPERSTEPS("supersteps"),
  /** Bytes that those supersteps and their replies took between members. */
  BYTES_SENT("bytesSent"),
  /** Checkpoints written from here. */
  CHECKPOINTS("checkpoints"),
  /** Programs that started again here after a fault. */
  RESTARTS("restarts");

  @SuppressWarnings("ImmutableEnumChecker") // Counting is the purpose.
  private final AtomicLong count = new AtomicLong();

  private final String fieldName;

  Activity(String fieldName) {
    this.fieldName = fieldName;
  }

  /** Returns the counter's name in JSON. */
  public String fieldName() {
    return fieldName;
  }

  public void add(long amount) {
    count.addAndGet(amount);
  }

  public long count() {
    return count.get();
  }
}
