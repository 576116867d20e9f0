package org.matchgrid.cli.internal.run;

import java.time.Duration;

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
      sleep();
      if (processorTime().minus(before).compareTo(WINDOW.dividedBy(2)) < 0) {
        return;
      }
    }
  }

  /** Parking would not do, as a worker of the last run may have left this thread a permit. */
  private static void sleep() {
    try {
      Thread.sleep(WINDOW.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
