package org.matchgrid.core.internal.runtime;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One parallel loop. The caller works too and waits only for tasks that have begun, so loops may
 * nest, and a helper that wakes late delays nobody. The caller takes tasks from the front and the
 * helpers from the back, so that in loop after loop a range of rows stays in the same cache.
 */
final class Workers implements Runnable {
  private static final int SPINS = 2000;

  /** Daemon threads that end after a minute without work, so that no host has to close them. */
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "matchgrid-worker");
            thread.setDaemon(true);
            return thread;
          });

  private final Thread caller = Thread.currentThread();
  private final int tasks;
  private final IntConsumer task;

  /** The number of tasks that have been taken; in the upper half, of those from the back. */
  private final AtomicLong taken = new AtomicLong();

  private final AtomicInteger unfinished;
  private volatile @Nullable Throwable failure;

  private Workers(int tasks, IntConsumer task) {
    this.tasks = tasks;
    this.task = task;
    unfinished = new AtomicInteger(tasks);
  }

  static void run(int threads, int tasks, IntConsumer task) {
    if (threads == 1 || tasks <= 1) {
      for (int k = 0; k < tasks; k++) {
        task.accept(k);
      }
      return;
    }
    Workers loop = new Workers(tasks, task);
    for (int helper = 1; helper < Math.min(threads, tasks); helper++) {
      POOL.execute(loop);
    }
    loop.run();
    loop.await();
  }

  @Override
  public void run() {
    boolean helper = !Thread.currentThread().equals(caller);
    int done = 0;
    for (int k = take(helper); k >= 0; k = take(helper), done++) {
      try {
        if (failure == null) {
          task.accept(k);
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
    if (done > 0 && unfinished.addAndGet(-done) == 0 && helper) {
      LockSupport.unpark(caller);
    }
  }

  /** Returns a task that nobody has, or -1. */
  private int take(boolean fromBack) {
    long before = taken.getAndAdd(fromBack ? (1L << Integer.SIZE) + 1 : 1);
    int all = (int) before;
    int back = (int) (before >>> Integer.SIZE);
    return all >= tasks ? -1 : fromBack ? tasks - 1 - back : all - back;
  }

  private void await() {
    for (int spins = 0; unfinished.get() > 0; spins = Math.min(spins + 1, SPINS)) {
      if (spins < SPINS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
