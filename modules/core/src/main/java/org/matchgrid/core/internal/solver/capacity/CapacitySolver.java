package org.matchgrid.core.internal.solver.capacity;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.flow.Choices;
import org.matchgrid.core.internal.kernel.flow.LeastDuals;
import org.matchgrid.core.internal.kernel.flow.MemberPaths;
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
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The least total under capacities, on any engine. An auction comes close. Its lists are the first
 * core, which shortest paths make optimal. The proof's own pass then names the entries that the
 * core lacks, until there are none. A gap that rounding has left too wide is closed by corrections
 * to the duals. Where the core limit leaves no room, the members find the paths themselves.
 */
public final class CapacitySolver {
  /** A warm start is given up once its searches have read the core so often. */
  private static final int WARM_PASSES = 50;

  /** Up to so many sparse entries, paths from no prices are tried first. */
  private static final int SMALL = 1 << 15;

  private static final int WARM_ROUNDS = 6;
  private static final int WARM_SEARCHES = 50;
  private static final int MOST_CORRECTIONS = 4;

  private final Spread spread;
  private final Terms terms;
  private final Control control;
  private final boolean rowsAreSeats;
  private final long entries;
  private boolean gathered = true;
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
    Coordinator<?> grid = spread.grid();
    Flow saved = grid == null ? null : grid.restored(Flow.class).orElse(null);
    Flow from = saved != null ? saved : start;
    Outcome outcome = Outcome.OVER_BUDGET;
    if (from != null) {
      outcome = warm(from, saved == null);
    } else if (spread.isGathered() && entries <= SMALL) {
      outcome = onCore(new Core(spread, Entries.all(spread), true), true);
    }
    if (outcome == Outcome.OVER_BUDGET) {
      Choices choices = new Choices(spread, terms, entries);
      SeatAuction sample = choices.areComplete() ? null : SampleAuction.run(spread, terms, entries);
      flow = new SeatAuction(spread, terms, choices, sample).run(true);
      outcome = finish(choices, false);
    }
    if (outcome == Outcome.OUT_OF_TIME) {
      flow = flow.with(control.overtime(() -> Filling.of(spread, terms, flow)));
    }
    boolean proved = outcome == Outcome.DONE && gap != null && gap.proves();
    double width = outcome == Outcome.DONE && gap != null ? gap.value() : Double.POSITIVE_INFINITY;
    return new Solved(flow, entries, proved, width, gathered);
  }

  private Outcome warm(Flow start, boolean hurried) {
    flow = Starts.usable(start.with(PairWeights.of(spread, start.shares())), terms);
    Choices choices = new Choices(spread, terms, entries);
    if (choices.areKept()) {
      choices.scanAll(flow.columns().value());
    }
    return finish(choices, hurried);
  }

  private Outcome finish(Choices choices, boolean hurried) {
    if (control.stopped()) {
      return Outcome.OUT_OF_TIME;
    }
    Core core = new Core(spread, choices.all(), choices.areComplete());
    boolean room = choices.areKept() && core.add(List.of(Picked.of(flow.shares().pairs())));
    Outcome outcome = room ? onCore(core, hurried) : Outcome.NO_ROOM;
    return outcome == Outcome.NO_ROOM ? onMembers(hurried) : outcome;
  }

  private Outcome onMembers(boolean hurried) {
    gathered = false;
    MemberPaths paths = new MemberPaths(spread, terms, flow, Double.NaN);
    for (int searches = 0; !control.stopped() && paths.improve(); searches++) {
      checkpoint(paths::flow);
      if (hurried && searches >= WARM_SEARCHES) {
        return Outcome.OVER_BUDGET;
      }
    }
    paths.lower(rowsAreSeats);
    flow = paths.flow();
    gap = control.stopped() ? null : FlowGap.of(spread, terms, flow);
    return control.stopped() ? Outcome.OUT_OF_TIME : Outcome.DONE;
  }

  private void checkpoint(Supplier<Flow> state) {
    if (spread.grid() != null) {
      spread.grid().checkpoint(Flow.class, state);
    }
  }

  /** The duals are made least only once the amounts are right, as that draws more entries in. */
  private Outcome onCore(Core core, boolean hurried) {
    boolean lowering = core.isComplete();
    int corrections = 0;
    for (int round = 0; ; round++) {
      checkpoint(() -> flow);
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
        network.tighten();
        flow = network.flow();
        if (!core.add(FlowGap.of(spread, terms, flow).better())) {
          return Outcome.NO_ROOM;
        }
        lowering = core.entries().entries() == held.entries();
      }
      if (lowering) {
        if (corrections < MOST_CORRECTIONS) {
          LeastDuals.lower(network, rowsAreSeats);
        } else {
          // Lowering them is what loses the digits, and a proof matters more than least duals.
          network.tighten();
        }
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
