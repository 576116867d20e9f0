package org.matchgrid.grid.internal.cluster;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Daemon threads that end after a minute without work, so that no host has to close them. */
public final class Threads {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "matchgrid-grid");
            thread.setDaemon(true);
            return thread;
          });

  private Threads() {}

  public static ExecutorService pool() {
    return POOL;
  }

  /** Runs work again and again, with a pause before each turn, until the future is cancelled. */
  public static Future<?> repeat(long pauseMillis, Runnable work) {
    return POOL.submit(
        () -> {
          while (true) {
            pause(pauseMillis);
            work.run();
          }
        });
  }

  /** Sleeps; an interruption becomes a {@link CancellationException}. */
  public static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** Sets the interrupt flag again and returns what a solve throws when it is interrupted. */
  public static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("the solve was interrupted");
  }
}
