package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.config.JobConfig;
import com.hazelcast.map.IMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.ProgressListener;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.JobResult;
import org.matchgrid.grid.MatchJob;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Faults;
import org.matchgrid.grid.internal.cluster.JetJob;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.format.Wire;
import org.matchgrid.grid.internal.store.Lease;
import org.matchgrid.grid.internal.store.StoredResult;
import org.matchgrid.grid.internal.store.Sweeper;

/** The one implementation of {@link MatchJob}. */
public final class SubmittedJob implements MatchJob {
  /** The argument of a job by which a later caller finds its slots. */
  private static final String TICKET = "matchgrid.ticket";

  /** A job that Jet knew when it was found. It forgets old ones, while their results stay. */
  private record Known(JetJob job, Ticket ticket) {}

  private final Cluster cluster;
  private final String name;
  private final @Nullable Known known;
  private final ProgressListener listener;

  private SubmittedJob(
      Cluster cluster, String name, @Nullable Known known, ProgressListener listener) {
    this.cluster = cluster;
    this.name = name;
    this.known = known;
    this.listener = listener;
  }

  /** Starts a job, which takes over the lease that holds its blocks. */
  public static MatchJob submit(
      Cluster cluster,
      Tuning tuning,
      String name,
      Lease lease,
      Blocks blocks,
      Program<?, ?> program,
      Order order,
      RunOptions options) {
    Ticket ticket = Run.ticket(cluster, tuning, lease, blocks, options, true);
    ticket.program(cluster).write(program, blocks.homes());
    ticket.order(cluster).write(order, blocks.homes());
    JobConfig config =
        JobList.config(name, order.task(), ticket)
            .setStoreMetricsAfterJobCompletion(true)
            .setArgument(TICKET, Wire.write(ticket));
    JetJob job = new Run(cluster, ticket).submit(config);
    // Only the job that was just submitted can be forgotten here.
    JobConfig taken = job.config().orElse(config);
    if (!ticket(taken).map(Ticket::id).equals(Optional.of(ticket.id()))) {
      throw new InputException("a job named '" + name + "' is running; wait for it or cancel it");
    }
    lease.handTo(job.id());
    // Hazelcast's command line may have given the job another name.
    String given = Objects.requireNonNull(taken.getName());
    return new SubmittedJob(cluster, given, new Known(job, ticket), options.listener());
  }

  /** Finds the latest job of a name. */
  public static SubmittedJob find(Cluster cluster, String name) {
    Known known = JetJob.named(cluster, name).flatMap(SubmittedJob::known).orElse(null);
    if (known == null && Call.read(() -> results(cluster), name).join() == null) {
      throw new InputException("the cluster has no submitted job named '" + name + "'");
    }
    return new SubmittedJob(cluster, name, known, RunOptions.defaults().listener());
  }

  private static Optional<Known> known(JetJob job) {
    return job.config().flatMap(SubmittedJob::ticket).map(ticket -> new Known(job, ticket));
  }

  private static Optional<Ticket> ticket(JobConfig config) {
    return Optional.ofNullable(config.<byte[]>getArgument(TICKET))
        .map(bytes -> Wire.read(bytes, Ticket.class));
  }

  static IMap<String, JobResult> results(Cluster cluster) {
    return cluster.map(JobResult.MAP);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isDone() {
    return known == null || known.job.state().hasEnded();
  }

  @Override
  public Optional<Progress> progress() {
    if (known == null || isDone()) {
      return Optional.empty();
    }
    return Pulse.read(cluster, Pulse.slot(known.ticket))
        .filter(beat -> !beat.phase().isEmpty())
        .map(beat -> new Progress(beat.phase(), beat.done(), beat.total()));
  }

  @Override
  public Matching await() {
    return awaitResult().matching();
  }

  /** Waits for all that the job leaves. */
  public StoredResult awaitResult() {
    if (known != null) {
      Optional<Throwable> failure = new Watch(cluster, known.ticket, known.job).untilEnd(listener);
      Call.tidy(() -> Sweeper.sweep(cluster));
      if (failure.isPresent()) {
        throw isCancellation(known.job, failure.get())
            ? Watch.cancelled(name)
            : new ClusterException(
                "the job " + name + " failed: " + Faults.rootCause(failure.get()), failure.get());
      }
    }
    JobResult result = Call.read(() -> results(cluster), name).join();
    if (result == null) {
      throw new ClusterException("the result of the job " + name + " has been removed or lost");
    }
    return (StoredResult) result;
  }

  private static boolean isCancellation(JetJob job, Throwable failure) {
    JetJob.State state = job.state();
    return state == JetJob.State.CANCELLED
        || (state == JetJob.State.FORGOTTEN && failure instanceof CancellationException);
  }

  /** Removes the result from its map. */
  public void forget() {
    Call.async(() -> results(cluster).deleteAsync(name)).join();
  }

  @Override
  public CompletableFuture<Matching> future() {
    return CompletableFuture.supplyAsync(this::await, Threads.pool());
  }

  @Override
  public void cancel() {
    if (known != null) {
      known.job.cancel();
      Call.tidy(() -> Sweeper.sweep(cluster));
    }
  }
}
