package org.matchgrid.cli.internal.run;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * The pause between the runs of {@code --repeat}. A solve of milliseconds ends long before the JIT
 * has compiled it, so without a pause the later runs would share the processors with the compiler
 * and say nothing about a JVM that solves again and again.
 */
final class Lull {
  private static final Duration WINDOW = Duration.ofMillis(25);
  private static final int MOST_WINDOWS = 20;

  private Lull() {}

  /** Clears away the last run's garbage, and waits up to half a second for the JIT to go idle. */
  static void await() {
    System.gc();
    for (int window = 0; window < MOST_WINDOWS; window++) {
      Duration before = processorTime();
      LockSupport.parkNanos(WINDOW.toNanos());
      if (processorTime().minus(before).compareTo(WINDOW.dividedBy(2)) < 0) {
        return;
      }
    }
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
