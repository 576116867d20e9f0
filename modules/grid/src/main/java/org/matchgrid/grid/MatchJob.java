package org.matchgrid.grid;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.matchgrid.core.Matching;

/**
 * A handle on a match that runs as a named Jet job. The job outlives the process that submitted it,
 * and leaves a {@link JobResult}. Thread-safe. Do not implement it.
 */
public interface MatchJob {
  /**
   * How far a job has come.
   *
   * @param phase a few words for people; they may change between releases
   * @param total where {@code done} ends, or 0 if that is not known
   */
  record Progress(String phase, long done, long total) {}

  /** Returns the name under which Jet lists the job. */
  String name();

  /** Returns whether the job has completed, failed or been cancelled. */
  boolean isDone();

  /** Returns what the job last reported, if it is running and has reported anything. */
  Optional<Progress> progress();

  /**
   * Waits for the matching. Interrupting the wait leaves the job running.
   *
   * @throws CancellationException if the job was cancelled or this thread is interrupted
   * @throws ClusterException if the job failed
   */
  Matching await();

  /** Returns a future that ends as {@link #await} does. Cancelling it leaves the job running. */
  CompletableFuture<Matching> future();

  /** Stops the job, unless it has ended, and frees what it held. */
  void cancel();
}
