package org.matchgrid.core.internal.solver.capacity;

import java.util.List;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;

/** The entries that a solve has gathered, within the limit on those. */
final class Core {
  /** A round that adds an entry for one row in so many shows that the prices are far off. */
  private static final int FAR_OFF = 8;

  private final Spread spread;
  private final boolean complete;
  private RowBlock entries;

  /** Starts from some entries, which may be all. */
  Core(Spread spread, RowBlock entries, boolean complete) {
    this.spread = spread;
    this.entries = entries;
    this.complete = complete;
  }

  RowBlock entries() {
    return entries;
  }

  boolean isComplete() {
    return complete;
  }

  /** Adds the entries that it lacks, and returns false instead if that would pass the limit. */
  boolean add(List<Picked> pieces) {
    if (complete || pieces.isEmpty()) {
      return true;
    }
    RowBlock grown = Picked.addTo(entries, pieces);
    if (grown.entries() > spread.coreLimit()) {
      return false;
    }
    entries = grown;
    spread.gathered(entries.entries());
    return true;
  }

  boolean grewMuch(RowBlock before) {
    return entries.entries() - before.entries() > entries.rows() / FAR_OFF;
  }
}
