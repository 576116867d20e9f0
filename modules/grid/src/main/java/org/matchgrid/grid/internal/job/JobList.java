package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.config.JobConfig;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.JetJob;
import org.matchgrid.grid.internal.cluster.JetJob.State;
import org.matchgrid.grid.internal.format.Wire;
import org.matchgrid.grid.internal.job.Pulse.Beat;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Sweeper;

/** matchgrid's jobs in a cluster, as an operator sees them. The host's own are left out. */
public record JobList(Cluster cluster) {
  private static final String TASK = "matchgrid.task";
  private static final String PULSE = "matchgrid.pulse";

  /** Begins the name of a job that nobody submitted: a caller's solve, or a live assignment. */
  private static final Pattern OWN_NAME = Pattern.compile("matchgrid[-.].*");

  /**
   * One job.
   *
   * @param state running, waiting, completed, failed or cancelled
   * @param submittedMillis 0 if Jet has forgotten the job, and only its result is left
   * @param phase empty unless it runs and has reported one
   */
  public record Listed(
      String name,
      String task,
      String state,
      long submittedMillis,
      String phase,
      long done,
      long total,
      boolean hasResult) {}

  /** Returns the configuration of a job that this list can describe. */
  static JobConfig config(String name, String task, Ticket ticket) {
    return new JobConfig()
        .setName(name)
        .setArgument(TASK, task)
        .setArgument(PULSE, Wire.write(Pulse.slot(ticket)));
  }

  /** Returns the jobs that have not ended, and the latest submitted job of each name. */
  public List<Listed> all() {
    Set<String> results = Call.blocking(() -> SubmittedJob.results(cluster).keySet());
    Map<String, Listed> latest = new HashMap<>();
    results.forEach(name -> latest.put(name, new Listed(name, "", "completed", 0, "", 0, 0, true)));
    for (JetJob job : JetJob.all(cluster)) {
      job.config()
          .filter(JobList::isOurs)
          .flatMap(config -> describe(job, config, results))
          .ifPresent(
              one ->
                  latest.merge(
                      one.name, one, (a, b) -> a.submittedMillis > b.submittedMillis ? a : b));
    }
    return latest.values().stream()
        .sorted(Comparator.comparingLong(Listed::submittedMillis).thenComparing(Listed::name))
        .toList();
  }

  private Optional<Listed> describe(JetJob job, JobConfig config, Set<String> results) {
    String name = Objects.requireNonNull(config.getName());
    long submitted = job.submittedMillis();
    State state = job.state();
    if (state == State.FORGOTTEN
        || (state.hasEnded() && OWN_NAME.matcher(name).matches() && !results.contains(name))) {
      return Optional.empty();
    }
    byte[] pulse = config.getArgument(PULSE);
    Beat beat =
        pulse == null || state != State.RUNNING
            ? Pulse.NO_BEAT
            : Pulse.read(cluster, Wire.read(pulse, Slot.class)).orElse(Pulse.NO_BEAT);
    String task = Objects.requireNonNullElse(config.getArgument(TASK), "");
    return Optional.of(
        new Listed(
            name,
            task,
            word(state),
            submitted,
            beat.phase(),
            beat.done(),
            beat.total(),
            results.contains(name)));
  }

  private static boolean isOurs(JobConfig config) {
    String name = config.getName();
    return name != null && (config.getArgument(TASK) != null || OWN_NAME.matcher(name).matches());
  }

  private static String word(State state) {
    return (state == State.SUSPENDED ? State.WAITING : state).name().toLowerCase(Locale.ROOT);
  }

  /** Stops a job unless it has ended, frees what it held, and returns its state afterwards. */
  public String cancel(String name) {
    Optional<JetJob> job =
        JetJob.named(cluster, name)
            .filter(found -> found.config().filter(JobList::isOurs).isPresent());
    if (job.isPresent()) {
      job.get().cancel();
      Call.tidy(() -> Sweeper.sweep(cluster));
    }
    State state = job.map(JetJob::state).orElse(State.FORGOTTEN);
    if (state != State.FORGOTTEN) {
      return word(state);
    }
    if (Call.read(() -> SubmittedJob.results(cluster), name).join() != null) {
      return word(State.COMPLETED);
    }
    if (job.isPresent()) {
      return word(State.CANCELLED);
    }
    throw new InputException("the cluster has no job of matchgrid named '" + name + "'");
  }
}
