package org.matchgrid.grid.internal.job;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.cluster.Threads;

/** Passes parcels from one of our threads to a cooperative processor, which must never block. */
final class Handoff {
  private static final long NAP_NANOS = 100_000;

  private final Queue<Parcel> parcels = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Thread jetThread;

  void put(Parcel parcel) {
    parcels.add(parcel);
    wake();
  }

  /** Waits until Jet has taken all but a few parcels. */
  void awaitFewerThan(int count) {
    while (parcels.size() >= count) {
      LockSupport.parkNanos(NAP_NANOS);
      if (Thread.currentThread().isInterrupted()) {
        throw Threads.interrupted();
      }
    }
  }

  /** An idle Jet thread naps for up to half a millisecond, which is more than a small superstep. */
  void wake() {
    LockSupport.unpark(jetThread);
  }

  /** Called by the processor: emits the waiting parcels, and returns whether none is left. */
  boolean emitTo(Predicate<Parcel> outbox) {
    jetThread = Thread.currentThread();
    for (Parcel next = parcels.peek(); next != null; next = parcels.peek()) {
      if (!outbox.test(next)) {
        return false;
      }
      parcels.remove();
    }
    return true;
  }
}
