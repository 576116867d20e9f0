package org.matchgrid.grid.internal.job;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.matchgrid.core.ProgressListener;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Faults;
import org.matchgrid.grid.internal.cluster.JetJob;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.job.Pulse.Beat;

/**
 * Waits for a job and passes its progress on. A job whose pulse has stopped is waiting for the
 * cluster to recover: the watch then makes sure that there is still something to wait for.
 */
final class Watch {
  private static final long SILENCE_BEFORE_LOOKING = TimeUnit.SECONDS.toNanos(3);

  /** Jet restarts a job only when every backup has been made again, which takes its time. */
  private static final long MOST_SILENT_SECONDS = 5 * Call.PATIENCE_SECONDS;

  private final Cluster cluster;
  private final Ticket ticket;
  private final JetJob job;
  private Beat last = Pulse.NO_BEAT;
  private long heard = System.nanoTime();
  private long looked = heard;

  Watch(Cluster cluster, Ticket ticket, JetJob job) {
    this.cluster = cluster;
    this.ticket = ticket;
    this.job = job;
  }

  static CancellationException cancelled(String name) {
    return new CancellationException("the job " + name + " was cancelled");
  }

  /** Returns when the job has ended, with its failure if it had one. */
  Optional<Throwable> untilEnd(ProgressListener listener) {
    Future<Optional<Throwable>> end = job.end();
    while (true) {
      try {
        return end.get(Pulse.TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (ExecutionException e) {
        throw Faults.explained(e);
      } catch (InterruptedException e) {
        throw Threads.interrupted();
      } catch (TimeoutException e) {
        listen(listener);
      }
    }
  }

  private void listen(ProgressListener listener) {
    Beat beat = Pulse.read(cluster, Pulse.slot(ticket)).orElse(last);
    long now = System.nanoTime();
    if (!beat.equals(last)) {
      if (!beat.phase().isEmpty() && beat.saysMoreThan(last)) {
        listener.progress(beat.phase(), beat.done(), beat.total());
      }
      last = beat;
      heard = now;
      looked = now;
    } else if (now - heard > TimeUnit.SECONDS.toNanos(MOST_SILENT_SECONDS)) {
      throw new ClusterException(
          "the cluster has not run the job for "
              + MOST_SILENT_SECONDS
              + " s; see the members' logs");
    } else if (now - looked > SILENCE_BEFORE_LOOKING) {
      looked = now;
      listener.progress("waiting for the cluster", 0, 0);
      ticket.store(cluster).requireAll(ticket.blocks().slots());
    }
  }
}
