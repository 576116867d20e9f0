package org.matchgrid.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into an interruption of the main thread, and gives that a moment to cancel its job
 * and remove its temporary files before the JVM ends.
 */
public final class Interrupts {
  private static final long GRACE_MILLIS = 700;

  private final Thread main = Thread.currentThread();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean signalled;

  private Interrupts() {}

  /** Starts to watch for signals on behalf of the calling thread. */
  public static Interrupts install() {
    Interrupts interrupts = new Interrupts();
    Runtime.getRuntime().addShutdownHook(new Thread(interrupts::onShutdown, "matchgrid-interrupt"));
    return interrupts;
  }

  /** Ends the JVM, with this status unless a signal is ending it already. */
  public void exit(int status) {
    finished.countDown();
    if (!signalled) {
      System.exit(status);
    }
  }

  private void onShutdown() {
    signalled = true;
    if (finished.getCount() > 0) {
      main.interrupt();
      try {
        if (!finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
          System.err.println("matchgrid: interrupted");
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
