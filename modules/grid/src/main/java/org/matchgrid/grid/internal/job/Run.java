package org.matchgrid.grid.internal.job;

import com.hazelcast.cluster.Member;
import com.hazelcast.jet.config.JobConfig;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import org.matchgrid.core.ProgressListener;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.BlockSet.Outcome;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Faults;
import org.matchgrid.grid.internal.cluster.JetJob;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.store.Lease;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Store;

/** The caller's side of one run of a program: it submits the job, waits, and clears up. */
public final class Run {
  /** Jet restarts a job when members change; this covers the faults that it gives up on. */
  private static final int MOST_SUBMISSIONS = 3;

  private final Cluster cluster;
  private final Ticket ticket;
  private final Store store;

  Run(Cluster cluster, Ticket ticket) {
    this.cluster = cluster;
    this.ticket = ticket;
    store = ticket.store(cluster);
  }

  /** Runs a program on blocks that the caller holds, and waits for its value. */
  @SuppressWarnings("unchecked") // The program made the value.
  public static <T extends Serializable> Outcome<T> toEnd(
      Cluster cluster, Tuning tuning, Blocks blocks, Program<?, T> program, RunOptions options) {
    long begun = System.nanoTime();
    Ending ending;
    try (Lease lease = new Lease(cluster, tuning, List.of())) {
      Run run = new Run(cluster, ticket(cluster, tuning, lease, blocks, options, false));
      try {
        run.ticket.program(cluster).write(program, blocks.homes());
        ending = run.await(options.listener());
      } finally {
        Call.tidy(run::clear);
      }
    }
    T value = (T) ending.valueOrThrow();
    double around = (System.nanoTime() - begun) / 1e9 - ending.costs().solveSeconds();
    return new Outcome<>(value, ending.costs().plus(new RunCosts(false, around, 0, 0, 0, 0)));
  }

  static Ticket ticket(
      Cluster cluster,
      Tuning tuning,
      Lease lease,
      Blocks blocks,
      RunOptions options,
      boolean submitted) {
    String home = Call.blocking(() -> home(cluster, blocks.slots()));
    return new Ticket(
        lease.id(), home, blocks, Ticket.Limits.of(options), tuning.checkpointMillis(), submitted);
  }

  /** A member coordinates its own solves; those of clients spread over the members. */
  private static String home(Cluster cluster, List<Slot> blocks) {
    for (Slot block : blocks) {
      Member owner = cluster.instance().getPartitionService().getPartition(block).getOwner();
      if (owner != null && owner.localMember()) {
        return block.getPartitionKey();
      }
    }
    return blocks.get(ThreadLocalRandom.current().nextInt(blocks.size())).getPartitionKey();
  }

  private Ending await(ProgressListener listener) {
    String name = "matchgrid-" + ticket.id();
    for (int submissions = 1; ; submissions++) {
      JetJob job = submit(JobList.config(name, "solve", ticket));
      Optional<Throwable> failure;
      try {
        failure = new Watch(cluster, ticket, job).untilEnd(listener);
      } catch (RuntimeException | Error e) {
        Call.tidy(job::cancel);
        throw e;
      }
      if (failure.isPresent() && failure.get() instanceof CancellationException) {
        throw Watch.cancelled(name);
      }
      Optional<Ending> ending = ticket.ending(cluster).message(Ending.class);
      if (ending.isPresent()) {
        return ending.get();
      }
      store.requireAll(ticket.blocks().slots());
      if (!Lease.isHeld(cluster, ticket.id())) {
        throw Lease.ranOut();
      }
      if (submissions >= MOST_SUBMISSIONS) {
        throw Faults.explained(failure.orElse(new ClusterException("the job's result was lost")));
      }
    }
  }

  JetJob submit(JobConfig config) {
    return JetJob.submit(cluster, SolveDag.of(ticket), config);
  }

  private void clear() {
    store.delete(store.slots().stream().filter(slot -> slot.owner().equals(ticket.id())).toList());
    Pulse.store(cluster).delete(List.of(Pulse.slot(ticket)));
  }
}
