package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.JetException;
import com.hazelcast.jet.RestartableException;
import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.engine.Block;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.engine.Program;
import org.matchgrid.core.internal.engine.RunCosts;
import org.matchgrid.core.internal.match.MatchResult;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Failure;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.cluster.Wire;
import org.matchgrid.grid.internal.store.Lease;
import org.matchgrid.grid.internal.store.Store;

/**
 * One run of a program from its first line, on the coordinator and on a thread of its own. It
 * stores how the program ended, or throws a {@link RestartableException} to have Jet start the next
 * attempt. The thread is interrupted when the execution ends or the caller's lease runs out.
 */
final class Attempt implements Runnable {
  private final Cluster cluster;
  private final Ticket ticket;
  private final Loop loop;
  private final Store store;
  private volatile @Nullable JobCoordinator<?> coordinator;

  Attempt(Cluster cluster, Ticket ticket, Loop loop) {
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
      if (ticket.resultName().isEmpty()) {
        store.write(ticket.ending(), Wire.write(ending)).join();
      } else {
        publish(ending);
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
      Program<?, ?> program = Wire.read(store.read(ticket.program(), byte[].class), Program.class);
      return solve(program, journal, pulse);
    } catch (RestartableException | CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return new Ending(null, Failure.of(e), traffic());
    }
  }

  private <B extends Block> Ending solve(Program<B, ?> program, Journal journal, Pulse pulse) {
    long spentMillis = journal.spentMillis();
    RunOptions options = ticket.limits().after(spentMillis).withListener(pulse);
    JobCoordinator<B> running =
        new JobCoordinator<>(store, ticket, loop, journal, new Control(options));
    coordinator = running;
    Serializable value = program.run(running);
    RunCosts earlier = new RunCosts(false, spentMillis / 1e3, 0, 0, 0, 0);
    return new Ending(value, null, running.control().costs().plus(running.traffic()).plus(earlier));
  }

  /** Nobody need be waiting for a submitted job, so its failure is the job's own. */
  private void publish(Ending ending) {
    if (ending.failure() != null) {
      throw new JetException(ending.failure().message());
    }
    MatchResult result = ((MatchResult) ending.valueOrThrow()).with(ending.costs());
    Call.async(() -> cluster.map(Maps.RESULTS).setAsync(ticket.resultName(), result)).join();
  }
}
