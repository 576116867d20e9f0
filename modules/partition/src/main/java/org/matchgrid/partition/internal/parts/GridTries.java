package org.matchgrid.partition.internal.parts;

import java.io.Serializable;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.partition.internal.graph.Allowance;
import org.matchgrid.partition.internal.graph.Hypergraph;

/**
 * The tries as a program for a grid. Each block is a lane that holds the whole problem and runs one
 * try a superstep, so that a fault loses no more than that. The best so far is the checkpoint.
 */
record GridTries(int tries, int lanes) implements Program<GridTries.Lane, Candidate> {
  /** Lanes on one member; each costs a copy of the hypergraph. */
  static final int MOST_LANES = 4;

  @Override
  public Candidate run(Coordinator<Lane> coordinator) {
    Control control = coordinator.control();
    Standing standing =
        coordinator.restored(Standing.class).orElse(new Standing(0, Candidate.NONE));
    while (standing.done() < tries && (standing.done() == 0 || !control.shouldStop())) {
      int count = Math.min(lanes, tries - standing.done());
      Candidate found =
          coordinator.superstep(new Round(standing.done(), count, Allowance.of(control)));
      Standing next = new Standing(standing.done() + count, standing.best().better(found));
      coordinator.checkpoint(Standing.class, () -> next);
      control.progress("tries", next.done(), tries);
      standing = next;
    }
    // A limit that struck within the last round is known only to the lanes until this call.
    control.shouldStop();
    return standing.best();
  }

  /** A place on a member where tries run. */
  record Lane(int number, Problem problem) implements Block {
    @Override
    public long bytes() {
      Hypergraph graph = problem.graph();
      return 8L * graph.pins().items() + 16L * graph.vertices() + 12L * graph.nets();
    }
  }

  private record Standing(int done, Candidate best) implements Serializable {}

  /** One try on each of the first {@code count} lanes, within a time. */
  record Round(int firstTry, int count, Allowance time) implements Superstep<Lane, Candidate> {
    @Override
    public void update(Replica replica) {
      time.start(replica);
    }

    @Override
    public boolean isLong() {
      return true;
    }

    @Override
    public Candidate visit(Lane lane, Replica replica) {
      if (lane.number() >= count) {
        return Candidate.NONE;
      }
      return Candidate.find(lane.problem(), firstTry + lane.number(), time.control(replica));
    }

    @Override
    public Candidate merge(Candidate left, Candidate right) {
      return left.better(right);
    }
  }
}
