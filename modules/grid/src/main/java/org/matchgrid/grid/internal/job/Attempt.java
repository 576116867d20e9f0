package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.JetException;
import com.hazelcast.jet.RestartableException;
import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.dispatch.MatchProgram;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Failure;
import org.matchgrid.grid.internal.store.Lease;
import org.matchgrid.grid.internal.store.Memory;
import org.matchgrid.grid.internal.store.Store;

/**
 * One run of a program from its first line, on the coordinator and on a thread of its own. It
 * stores how the program ended, or throws a {@link RestartableException} to have Jet start the next
 * attempt. The thread is interrupted when the execution ends or the caller's lease runs out.
 */
final class Attempt implements Runnable {
  private final Cluster cluster;
  private final Ticket ticket;
  private final String jobName;
  private final Loop loop;
  private final Store store;
  private volatile @Nullable JobCoordinator<?> coordinator;

  Attempt(Cluster cluster, Ticket ticket, String jobName, Loop loop) {
    this.jobName = jobName;
    this.cluster = cluster;
    this.ticket = ticket;
    this.loop = loop;
    store = ticket.store(cluster);
  }

  /** Returns the supersteps, bytes and core so far. Any thread may call it. */
  RunCosts traffic() {
    JobCoordinator<?> running = coordinator;
    return running == null ? RunCosts.NONE : running.traffic();
  }

  @Override
  public void run() {
    Activity.PROGRAMS.add(1);
    try (Pulse pulse = new Pulse(cluster, ticket)) {
      Ending ending = end(pulse);
      if (!ticket.submitted()) {
        ticket.ending(cluster).write(ending, ticket.blocks().homes());
      } else if (ending.failure() != null) {
        // Nobody need be waiting for a submitted job, so the failure is the job's own.
        throw new JetException(ending.failure().message());
      }
    } catch (CancellationException e) {
      // If Jet has ended the execution nobody is listening; otherwise the pulse has.
      throw new JetException(Lease.ranOut().getMessage());
    } finally {
      Activity.PROGRAMS.add(-1);
    }
  }

  private Ending end(Pulse pulse) {
    try {
      Journal journal = Journal.open(cluster, ticket);
      if (journal.resumed()) {
        store.requireAll(ticket.blocks().slots());
      }
      Program<?, ?> program =
          ticket.program(cluster).message(Program.class).orElseThrow(store::lost);
      return ticket.submitted()
          ? solveAndPublish(program, journal, pulse)
          : solve(program, journal, pulse);
    } catch (RestartableException | CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return new Ending(null, Failure.of(e), traffic());
    }
  }

  private <B extends Block> Ending solve(Program<B, ?> program, Journal journal, Pulse pulse) {
    long coreLimit = new Admission(loop, program, ticket, journal.firstAsked()).await(pulse);
    long spentMillis = journal.start();
    RunOptions options = ticket.limits().after(spentMillis).withListener(pulse);
    JobCoordinator<B> running =
        new JobCoordinator<>(store, ticket, loop, journal, new Control(options), coreLimit);
    coordinator = running;
    Serializable value = valueOf(program, running);
    RunCosts earlier = new RunCosts(false, spentMillis / 1e3, 0, 0, 0, 0);
    return new Ending(value, null, running.control().costs().plus(running.traffic()).plus(earlier));
  }

  @SuppressWarnings("unchecked") // A match program runs on row blocks.
  private <B extends Block> Serializable valueOf(Program<B, ?> program, Coordinator<B> running) {
    Memory memory = ticket.blocks().memory();
    if (memory != null && program instanceof MatchProgram match) {
      return new Remembering(store, memory).run(match, (Coordinator<RowBlock>) running);
    }
    return program.run(running);
  }

  @SuppressWarnings("unchecked") // Submitted programs run on row blocks.
  private Ending solveAndPublish(Program<?, ?> program, Journal journal, Pulse pulse) {
    Publication publication = new Publication(cluster, ticket, jobName);
    publication.clear();
    Ending ending = solve(program, journal, pulse);
    publication.publish(
        program, ending, (Coordinator<RowBlock>) Objects.requireNonNull(coordinator));
    return ending;
  }
}
