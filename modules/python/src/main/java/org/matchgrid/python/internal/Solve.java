package org.matchgrid.python.internal;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Result;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Costs;

/**
 * One solve, run once. Python handles a signal only between its own instructions, so a long solve
 * goes to another thread while Python waits in short turns, and cancels it if a handler raises.
 */
public final class Solve {
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "matchgrid-python");
            thread.setDaemon(true);
            return thread;
          });

  private final CountDownLatch ended = new CountDownLatch(1);
  private final FutureTask<Result> task;

  private Solve(Callable<Result> work) {
    task =
        new FutureTask<>(work) {
          @Override
          protected void done() {
            ended.countDown();
          }
        };
  }

  /** Prepares a matching by magnitude. */
  public static Solve match(SparseMatrix matrix, MatchOptions options, RunOptions run) {
    return new Solve(() -> Matchings.match(matrix, options, run));
  }

  /** Prepares an assignment. */
  public static Solve assign(Costs costs, AssignOptions options, RunOptions run) {
    return new Solve(() -> Assignments.assign(costs, options, run));
  }

  /** Prepares an assignment with capacities. */
  public static Solve allocate(Costs costs, AssignOptions options, RunOptions run) {
    return new Solve(() -> Assignments.allocate(costs, options, run));
  }

  /** Prepares a ranking of the best assignments. */
  public static Solve best(Costs costs, int count, AssignOptions options, RunOptions run) {
    return new Solve(() -> Assignments.best(costs, count, options, run));
  }

  /** Starts the solve on another thread. */
  public void start() {
    POOL.execute(task);
  }

  /** Waits for the end, and returns whether it came in time. */
  public boolean endsWithin(long milliseconds) throws InterruptedException {
    return ended.await(milliseconds, TimeUnit.MILLISECONDS);
  }

  /** Interrupts the solve, unless it has ended. */
  public void cancel() {
    task.cancel(true);
  }

  /** Returns the result or throws what the solve threw. If it has not begun, it runs here. */
  public Result result() throws Throwable {
    task.run();
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause();
    }
  }
}
