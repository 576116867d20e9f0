package org.matchgrid.core.internal.solver.weighted;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;

/**
 * The one pricing loop, which solves a problem that is too large to gather. A <em>core</em> of a
 * few entries a row is solved exactly. Rows that its prices leave with a better entry add their
 * best ones to it. When none does, the core's optimum is that of the whole problem. Every other
 * round adds an entry, so the rounds end.
 */
final class Pricing {
  private final Spread spread;
  private final long limit;
  private RowBlock core;

  /** Finds what a core lacks. */
  @FunctionalInterface
  interface Pricer {
    /** Returns the best entries of the rows that have one above their own, or null to give up. */
    @Nullable List<Picked> violated(Solution optimum, RowBlock core);
  }

  /** Starts with no entries; a core may have more columns than the problem. */
  Pricing(Spread spread, int columns) {
    this(spread, columns, spread.coreLimit());
  }

  /** Does the same with another limit. A core that may pass the core limit is not reported. */
  Pricing(Spread spread, int columns, long limit) {
    this.limit = limit;
    this.spread = spread;
    core = RowBuilder.empty(spread.rows(), columns);
  }

  RowBlock core() {
    return core;
  }

  /** Returns how many entries the core may still gain. */
  long room() {
    return limit - core.entries();
  }

  /** Adds entries, and returns false instead if the core would pass its limit. */
  boolean add(List<Picked> pieces) {
    RowBlock grown = Picked.addTo(core, pieces);
    if (grown.entries() > limit) {
      return false;
    }
    core = grown;
    spread.gathered(limit <= spread.coreLimit() ? core.entries() : 0);
    return true;
  }

  /** Solves in place. The core must hold a matching of the solution's whole cover. */
  Outcome run(Solution solution, double optOut, boolean warm, Pricer pricer) {
    Control control = spread.control();
    for (int round = 0; ; round++) {
      control.progress("pricing", core.entries(), 0);
      Outcome outcome = SparseSolver.within(core, optOut, solution, warm || round > 0, control);
      if (outcome != Outcome.DONE) {
        return outcome;
      }
      List<Picked> violated = pricer.violated(solution, core);
      if (control.stopped()) {
        return Outcome.OUT_OF_TIME;
      }
      if (violated == null) {
        return Outcome.OVER_BUDGET;
      }
      int before = core.entries();
      if (!violated.isEmpty() && !add(violated)) {
        return Outcome.NO_ROOM;
      }
      if (core.entries() == before) {
        return Outcome.DONE;
      }
    }
  }
}
