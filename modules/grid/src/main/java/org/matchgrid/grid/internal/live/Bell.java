package org.matchgrid.grid.internal.live;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.matchgrid.grid.internal.cluster.Threads;

/** Wakes one thread; any number of rings count as one. Thread-safe. */
final class Bell {
  private final BlockingQueue<Boolean> rung = new ArrayBlockingQueue<>(1);

  void ring() {
    rung.offer(true);
  }

  /** Waits until it has rung since the last wait, or for so long. */
  void await(long millis) {
    try {
      rung.poll(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }
}
