package org.matchgrid.grid.internal.live;

import com.hazelcast.jet.config.JobConfig;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.SetAside;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.LiveAssignment;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Faults;
import org.matchgrid.grid.internal.cluster.JetJob;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.format.Wire;
import org.matchgrid.grid.internal.live.Desk.Answer;
import org.matchgrid.grid.internal.live.Desk.Ticket;
import org.matchgrid.grid.internal.live.Desk.Want;

/** The caller's side of an assignment's job. Its name makes it the result map's only writer. */
final class AssignmentJob implements LiveAssignment {
  private static final String MARK = "matchgrid.plan";
  private static final long WAIT_MILLIS = 250;
  private static final long PAUSE_MILLIS = 10;
  private static final Duration FOREVER = Duration.ofDays(100 * 365);

  private final Cluster cluster;
  private final String name;
  private final JetJob job;

  private AssignmentJob(Cluster cluster, String name, JetJob job) {
    this.cluster = cluster;
    this.name = name;
    this.job = job;
  }

  /** Submits the job, or finds the one that follows the same plan. */
  static AssignmentJob start(Cluster cluster, Plan plan) {
    cluster.askAll(plan);
    String mark =
        (plan.follow() ? UUID.nameUUIDFromBytes(Wire.write(plan)) : UUID.randomUUID()).toString();
    JobConfig config = new JobConfig().setName(plan.jobName()).setArgument(MARK, mark);
    JetJob job = JetJob.submitIfAbsent(cluster, KeeperVertex.dag(plan), config);
    if (!mark.equals(job.config().orElseThrow().getArgument(MARK))) {
      throw new InputException(
          "another assignment is writing to the map '%s'; close it, or cancel the Jet job '%s'"
              .formatted(plan.result(), plan.jobName()));
    }
    return new AssignmentJob(cluster, plan.jobName(), job);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void awaitCurrent() {
    ask(Want.NOTHING, FOREVER);
  }

  @Override
  public boolean awaitCurrent(Duration timeout) {
    return ask(Want.NOTHING, timeout.compareTo(FOREVER) < 0 ? timeout : FOREVER).isPresent();
  }

  @Override
  public AssignmentSummary summary() {
    return Objects.requireNonNull(ask(Want.PROOF, FOREVER).orElseThrow().summary());
  }

  @Override
  public List<SetAside> setAside() {
    Internals internals = new Internals(cluster.instance());
    return ask(Want.FAULTS, FOREVER).orElseThrow().faults().stream()
        .map(fault -> new SetAside(fault.row(), internals.object(fault.key()), fault.cause()))
        .toList();
  }

  private Optional<Answer> ask(Want want, Duration timeout) {
    long begun = System.nanoTime();
    long heard = begun;
    Ticket ticket = Ticket.NONE;
    do {
      long left = timeout.minusNanos(System.nanoTime() - begun).toMillis();
      Optional<Answer> found = askDesk(ticket, want, Math.min(WAIT_MILLIS, left));
      if (found.isEmpty()) {
        requireAlive(heard);
        Threads.pause(PAUSE_MILLIS);
        continue;
      }
      Answer answer = found.get();
      if (answer.failure() != null) {
        throw answer.failure().toException();
      }
      if (answer.served()) {
        return found;
      }
      ticket = Objects.requireNonNull(answer.ticket());
      heard = System.nanoTime();
    } while (System.nanoTime() - begun < timeout.toNanos());
    return Optional.empty();
  }

  private Optional<Answer> askDesk(Ticket ticket, Want want, long millis) {
    return cluster.askAll(new Desk.Question(job.id(), ticket, want, millis)).stream()
        .filter(answer -> answer.ticket() != null)
        .findFirst();
  }

  private void requireAlive(long heard) {
    JetJob.State state = job.state();
    if (state.hasEnded()) {
      throw new ClusterException("the job " + name + ending(state));
    }
    if (state == JetJob.State.SUSPENDED) {
      throw new ClusterException("the job " + name + " is suspended; resume it, or close it");
    }
    if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - heard) > Call.PATIENCE_SECONDS) {
      throw new ClusterException(
          "the job " + name + " has not run for " + Call.PATIENCE_SECONDS + " s");
    }
  }

  private String ending(JetJob.State state) {
    if (state == JetJob.State.CANCELLED) {
      return " has been closed";
    }
    Optional<Throwable> failure =
        state == JetJob.State.FAILED ? Call.start(job::end).join() : Optional.empty();
    return failure.map(e -> " failed: " + Faults.rootCause(e)).orElse(" has ended");
  }

  @Override
  public void close() {
    job.cancel();
    long begun = System.nanoTime();
    while (askDesk(Ticket.NONE, Want.NOTHING, 0).isPresent()) {
      if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - begun) > Call.PATIENCE_SECONDS) {
        throw new ClusterException(
            "the job " + name + " has not stopped in " + Call.PATIENCE_SECONDS + " s");
      }
      Threads.pause(PAUSE_MILLIS);
    }
  }
}
