package org.matchgrid.core.internal.runtime;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The clock, threads and listener of one solve. Create it on the solve's own thread, whose
 * interruption cancels the solve. Any thread may then call it.
 */
public final class Control {
  private static final long PROGRESS_NANOS = 100_000_000;
  private static final long FOREVER = Long.MAX_VALUE / 2;

  /** The least time that a step gets for winding up, and its share of the limit. */
  private static final long LEAST_OVERTIME_NANOS = 500_000_000;

  private static final int OVERTIME_SHARE = 10;

  /** Work below which handing rows to another thread costs more than it saves. */
  private static final int GRAIN = 1 << 14;

  /** A pass over less than this ends before another thread has woken. */
  private static final long SHARED_WORK = 1 << 17;

  /** The work of one number of a range, in entries. */
  private static final int RANGE_WORK = 2;

  /** Work on the rows from {@code from} up to {@code to}. */
  @FunctionalInterface
  public interface RowRange {
    void run(int from, int to);
  }

  private final RunOptions options;
  private final Thread owner = Thread.currentThread();
  private final long started = System.nanoTime();
  private volatile long allowedNanos;
  private volatile long lastProgress = started;
  private volatile boolean stopped;
  private volatile RunCosts scanning = RunCosts.NONE;

  /** Starts the clock. */
  public Control(RunOptions options) {
    this.options = options;
    Duration forever = Duration.ofNanos(FOREVER);
    Duration limit = options.timeLimit().orElse(forever);
    allowedNanos = limit.compareTo(forever) < 0 ? limit.toNanos() : FOREVER;
  }

  /** Returns a control with one thread and no time limit, for small inner solves. */
  public static Control serial() {
    return new Control(RunOptions.defaults().withThreads(1));
  }

  /** Returns a control with no time limit and up to so many of this machine's threads. */
  public static Control unlimited(int threads) {
    RunOptions all = RunOptions.defaults();
    return new Control(all.withThreads(Math.min(threads, all.threads())));
  }

  /** Returns the options for a solve within this one, with the time that is left as its limit. */
  public RunOptions remaining() {
    long left = Math.max(0, allowedNanos - (System.nanoTime() - started));
    return allowedNanos == FOREVER ? options : options.withTimeLimit(Duration.ofNanos(left));
  }

  public boolean hasLimit() {
    return allowedNanos != FOREVER;
  }

  public int threads() {
    return options.threads();
  }

  public long seed() {
    return options.seed();
  }

  /**
   * Returns whether the time is up, in which case the caller returns the best that it has. It reads
   * the clock, so call it every few thousand steps and not in an inner loop.
   *
   * @throws CancellationException if the solve's thread was interrupted
   */
  public boolean shouldStop() {
    if (owner.isInterrupted()) {
      throw new CancellationException("the solve was interrupted");
    }
    if (!stopped && allowedNanos != FOREVER && System.nanoTime() - started >= allowedNanos) {
      stopped = true;
    }
    return stopped;
  }

  /** Returns whether {@link #shouldStop} has told a caller to stop. */
  public boolean stopped() {
    return stopped;
  }

  /** Runs work that winds up a solve. If the time is up, it gets a short time of its own. */
  public <T> T overtime(Supplier<T> work) {
    if (!stopped) {
      return work.get();
    }
    long limit = allowedNanos;
    allowedNanos =
        System.nanoTime() - started + Math.max(LEAST_OVERTIME_NANOS, limit / OVERTIME_SHARE);
    stopped = false;
    try {
      return work.get();
    } finally {
      allowedNanos = limit;
      stopped = true;
    }
  }

  /** Tells the listener, unless it has heard something in the last tenth of a second. */
  public void progress(String phase, long done, long total) {
    long now = System.nanoTime();
    if (now - lastProgress >= PROGRESS_NANOS) {
      lastProgress = now;
      options.listener().progress(phase, done, total);
    }
  }

  /** Counts what all members scanned in a superstep, and what the busiest of them did. */
  public void scanned(long all, long busiest) {
    scanning = scanning.plus(new RunCosts(false, 0, 0, 0, 0, 0, all, busiest));
  }

  /** Returns the time since the start, whether the limit struck, and the scanning. */
  public RunCosts costs() {
    return scanning.ended(stopped, (System.nanoTime() - started) / 1e9);
  }

  /**
   * Runs tasks 0 to {@code tasks - 1} on up to {@link #threads} threads and waits for all. Tasks
   * must not wait for each other, as one thread may run them all.
   */
  public void parallel(int tasks, IntConsumer task) {
    Workers.run(threads(), tasks, task);
  }

  /**
   * Does the same if so much work, in entries, is worth a second thread; else runs them in order.
   */
  public void parallel(long work, int tasks, IntConsumer task) {
    Workers.run(threadsFor(work), tasks, task);
  }

  /** Runs work on ranges of local rows that have like numbers of entries, in parallel. */
  public void forRows(RowBlock block, RowRange work) {
    int parts = parts((long) block.entries() + block.rows());
    int[] cuts = block.cuts(parts);
    parallel(block.size(), parts, part -> work.run(cuts[part], cuts[part + 1]));
  }

  /** Returns the threads that so much work, in entries, is worth. */
  public int threadsFor(long work) {
    return work < SHARED_WORK ? 1 : threads();
  }

  /** Runs work on the same ranges as {@link #forRows}, but in order and on this thread. */
  public void inTurns(RowBlock block, RowRange work) {
    int[] cuts = block.cuts(parts((long) block.entries() + block.rows()));
    for (int part = 1; part < cuts.length; part++) {
      work.run(cuts[part - 1], cuts[part]);
    }
  }

  /** Runs cheap work on ranges of the numbers from 0 up to {@code count}, in parallel. */
  public void forRange(int count, RowRange work) {
    int parts = parts(count);
    parallel(
        (long) RANGE_WORK * count,
        parts,
        part -> work.run((int) ((long) count * part / parts), (int) (count * (part + 1L) / parts)));
  }

  /** Many short calls also let the JIT compile a kernel as a method and not in mid-loop. */
  private int parts(long work) {
    return (int) Math.max(1, Math.min(64L * threads(), work / GRAIN));
  }
}
