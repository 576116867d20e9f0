package org.matchgrid.grid.internal.cluster;

import com.hazelcast.jet.JetService;
import com.hazelcast.jet.Job;
import com.hazelcast.jet.JobAlreadyExistsException;
import com.hazelcast.jet.config.JobConfig;
import com.hazelcast.jet.core.DAG;
import com.hazelcast.jet.core.JobNotFoundException;
import com.hazelcast.jet.core.JobStatus;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.ClusterException;

/**
 * The only way to a Jet job. Jet keeps just so many ended jobs, and may forget one between any two
 * questions, even one that it has just listed. So every answer here allows for that, and a job that
 * is forgotten counts as ended. Thread-safe.
 */
public final class JetJob {
  private static final long PAUSE_MILLIS = 10;

  /** Where a job stands. */
  public enum State {
    RUNNING,
    WAITING,
    SUSPENDED,
    COMPLETED,
    FAILED,
    CANCELLED,
    /** It has ended, and Jet no longer knows how. */
    FORGOTTEN;

    public boolean hasEnded() {
      return this != RUNNING && this != WAITING && this != SUSPENDED;
    }
  }

  private final Job job;
  private volatile @Nullable JobConfig config;

  private JetJob(Job job) {
    this.job = job;
  }

  /** Returns the jobs that Jet knows, the host's own included. */
  public static List<JetJob> all(Cluster cluster) {
    return Call.blocking(() -> jet(cluster).getJobs()).stream().map(JetJob::new).toList();
  }

  /** Finds the latest job of a name. */
  public static Optional<JetJob> named(Cluster cluster, String name) {
    return known(() -> jet(cluster).getJob(name)).map(JetJob::new);
  }

  public static Optional<JetJob> withId(Cluster cluster, long id) {
    return known(() -> jet(cluster).getJob(id)).map(JetJob::new);
  }

  /**
   * Submits a named job. If the name is taken it returns the job that has it, which may be this
   * one, when only the answer to an earlier try was lost; its {@link #config} is then known.
   */
  public static JetJob submit(Cluster cluster, DAG dag, JobConfig config) {
    String name = Objects.requireNonNull(config.getName());
    return Call.blocking(
        () -> {
          while (true) {
            try {
              return new JetJob(jet(cluster).newJob(dag, config));
            } catch (JobAlreadyExistsException taken) {
              Optional<JetJob> holder = named(cluster, name);
              if (holder.flatMap(JetJob::config).isPresent()) {
                return holder.get();
              }
            }
          }
        });
  }

  /** Returns the job of that name that has not ended, or submits this. Its config is known. */
  public static JetJob submitIfAbsent(Cluster cluster, DAG dag, JobConfig config) {
    Optional<JetJob> job;
    do {
      job = known(() -> jet(cluster).newJobIfAbsent(dag, config)).map(JetJob::new);
    } while (job.flatMap(JetJob::config).isEmpty());
    return job.orElseThrow();
  }

  private static JetService jet(Cluster cluster) {
    return cluster.instance().getJet();
  }

  public long id() {
    return job.getId();
  }

  /** Returns its name, or its id if it has none or is forgotten. */
  public String name() {
    return config().map(JobConfig::getName).orElseGet(job::getIdString);
  }

  /** Returns nothing for a light job, and for one that was forgotten before the first call. */
  public Optional<JobConfig> config() {
    if (config == null && !job.isLightJob()) {
      known(job::getConfig).ifPresent(found -> config = found);
    }
    return Optional.ofNullable(config);
  }

  /** Returns 0 if the job is forgotten. */
  public long submittedMillis() {
    return known(job::getSubmissionTime).orElse(0L);
  }

  public State state() {
    return known(this::askState).orElse(State.FORGOTTEN);
  }

  private State askState() {
    JobStatus status = job.getStatus();
    return switch (status) {
      case STARTING, RUNNING, COMPLETING -> State.RUNNING;
      case SUSPENDED -> State.SUSPENDED;
      case COMPLETED -> State.COMPLETED;
      case FAILED -> job.isUserCancelled() ? State.CANCELLED : State.FAILED;
      default -> State.WAITING;
    };
  }

  /** Returns the job's end, with its failure if it had one and Jet still knows it. */
  public CompletableFuture<Optional<Throwable>> end() {
    return Call.blocking(job::getFuture)
        .handle((nothing, failure) -> Optional.ofNullable(failure).filter(e -> !isForgotten(e)));
  }

  /** Cancels the job unless it has ended, and waits until its name is free. */
  public void cancel() {
    long begun = System.nanoTime();
    while (!state().hasEnded()) {
      if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - begun) > Call.PATIENCE_SECONDS) {
        throw new ClusterException(
            "the job " + name() + " has not stopped in " + Call.PATIENCE_SECONDS + " s");
      }
      known(this::askToCancel);
      Threads.pause(PAUSE_MILLIS);
    }
    Call.start(this::end).join();
  }

  /** Returns whether Jet agreed. It refuses while it is restarting or suspending the job. */
  private boolean askToCancel() {
    try {
      job.cancel();
      return true;
    } catch (IllegalStateException busy) {
      return false;
    }
  }

  private static <T> Optional<T> known(Supplier<@Nullable T> question) {
    return Call.blocking(
        () -> {
          try {
            return Optional.ofNullable(question.get());
          } catch (RuntimeException e) {
            if (isForgotten(e)) {
              return Optional.empty();
            }
            throw e;
          }
        });
  }

  private static boolean isForgotten(Throwable failure) {
    return Faults.causes(failure).stream().anyMatch(JobNotFoundException.class::isInstance);
  }
}
