package org.matchgrid.core.internal.solver.capacity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.flow.Choices;
import org.matchgrid.core.internal.kernel.flow.LeastDuals;
import org.matchgrid.core.internal.kernel.flow.Network;
import org.matchgrid.core.internal.kernel.flow.Repair;
import org.matchgrid.core.internal.kernel.flow.SeatAuction;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.proof.FlowGap;
import org.matchgrid.core.internal.proof.PairWeights;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The least total under capacities, on any engine. An auction comes close. Its lists are the first
 * core, which shortest paths make optimal. The proof's own pass then names the entries that the
 * core lacks, until there are none. A gap that rounding has left too wide is closed by corrections
 * to the duals.
 */
public final class CapacitySolver {
  /** A warm start is given up once its searches have read the core so often. */
  private static final int WARM_PASSES = 50;

  private static final int WARM_ROUNDS = 6;
  private static final int MOST_CORRECTIONS = 4;

  private final Spread spread;
  private final Terms terms;
  private final Control control;
  private final boolean rowsAreSeats;
  private final long entries;
  private Flow flow;
  private @Nullable FlowGap gap;

  /**
   * Prepares a solve.
   *
   * @param rowsAreSeats whether the rows' duals are to be the least, instead of the columns'
   */
  public CapacitySolver(Spread spread, Terms terms, boolean rowsAreSeats) {
    this.spread = spread;
    this.terms = terms;
    this.rowsAreSeats = rowsAreSeats;
    control = spread.control();
    entries = Entries.census(spread).entries();
    flow = Flow.none(spread.rows(), spread.columns());
  }

  /** Solves from nothing, or from any flow of the right size. */
  public Solved solve(@Nullable Flow start) {
    Outcome outcome = start == null ? Outcome.OVER_BUDGET : warm(start);
    if (outcome == Outcome.OVER_BUDGET) {
      Choices choices = new Choices(spread, terms, entries);
      flow = new SeatAuction(spread, terms, choices, new double[spread.columns()]).run();
      outcome = finish(choices, false);
    }
    boolean proved = outcome == Outcome.DONE && gap != null && gap.proves();
    double width = outcome == Outcome.DONE && gap != null ? gap.value() : Double.POSITIVE_INFINITY;
    return new Solved(flow, entries, proved, width);
  }

  private Outcome warm(Flow start) {
    flow = Starts.usable(start.with(PairWeights.of(spread, start.shares())), terms);
    Choices choices = new Choices(spread, terms, entries);
    choices.scanAll(flow.columns().value());
    return finish(choices, true);
  }

  private Outcome finish(Choices choices, boolean hurried) {
    if (control.stopped()) {
      return Outcome.OUT_OF_TIME;
    }
    Core core = new Core(spread, choices.all(), choices.areComplete());
    boolean room = choices.areKept() && core.add(List.of(Picked.of(flow.shares().pairs())));
    return room ? onCore(core, hurried) : Outcome.NO_ROOM;
  }

  /** The duals are made least only once the amounts are right, as that draws more entries in. */
  private Outcome onCore(Core core, boolean hurried) {
    boolean lowering = core.isComplete();
    int corrections = 0;
    for (int round = 0; ; round++) {
      RowBlock held = core.entries();
      control.progress("pricing", held.entries(), 0);
      Network network =
          corrections > 0 ? Network.around(held, terms, flow) : Network.of(held, terms, flow);
      long budget = hurried ? WARM_PASSES * held.size() + (1 << 16) : Long.MAX_VALUE;
      Outcome outcome = Repair.run(network, budget, control);
      if (outcome != Outcome.DONE) {
        flow = network.flow();
        return outcome;
      }
      if (!lowering) {
        flow = network.flow();
        if (!core.add(FlowGap.of(spread, terms, flow).better())) {
          return Outcome.NO_ROOM;
        }
        lowering = core.entries().entries() == held.entries();
      }
      if (lowering) {
        LeastDuals.lower(network, rowsAreSeats);
        flow = network.flow();
        gap = FlowGap.of(spread, terms, flow);
        if (!gap.proves() && !core.add(gap.better())) {
          return Outcome.NO_ROOM;
        }
      }
      if (control.stopped()) {
        return Outcome.OUT_OF_TIME;
      }
      boolean stuck = lowering && core.entries().entries() == held.entries();
      if (gap != null && (gap.proves() || (stuck && ++corrections > MOST_CORRECTIONS))) {
        return Outcome.DONE;
      }
      if (hurried && !lowering && round >= WARM_ROUNDS && core.grewMuch(held)) {
        return Outcome.OVER_BUDGET;
      }
    }
  }
}
