package org.matchgrid.core.internal.solver.heavy;

import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Adds weight to a largest matching along cycles of four entries, as in section 5.3 of Azad, Buluç,
 * Li, Wang and Langguth's paper on heavy-weight perfect matchings.
 *
 * <p>A sweep is two supersteps, {@link Propose} and {@link Score}. After the first, only rows that
 * were part of a winning cycle propose again, and only proposals that touch them are scored again.
 * The object itself is the checkpoint.
 */
final class FourCycles implements Serializable {
  private static final long serialVersionUID = 1;

  /** The paper's limit; later sweeps gain next to nothing. */
  private static final int MOST_SWEEPS = 10;

  final Holdings holdings;
  final double bound;
  private final double[] best;
  private int sweeps;

  /** Prepares the sweeps, given each row's largest weight less price. */
  FourCycles(Holdings holdings, double[] best, double bound) {
    this.holdings = holdings;
    this.best = best;
    this.bound = bound;
  }

  /** Sweeps until no cycle gains. */
  void run(Coordinator<RowBlock> coordinator) {
    int[] unhappy =
        IntStream.range(0, best.length).filter(i -> holdings.profit(i) < best[i]).toArray();
    if (unhappy.length == 0 || coordinator.control().shouldStop()) {
      return;
    }
    Proposals standing = coordinator.superstep(new Propose(holdings, new Cycle[0], unhappy));
    Proposals open = standing;
    while (open.size > 0 && sweeps < MOST_SWEEPS && !coordinator.control().shouldStop()) {
      coordinator.checkpoint(FourCycles.class, () -> this);
      coordinator.control().progress("exchanging pairs", sweeps, MOST_SWEEPS);
      Cycle[] winners = coordinator.superstep(new Score(open));
      if (winners.length == 0) {
        return;
      }
      Cycle[] applied = Cycle.disjoint(winners);
      BitSet rows = new BitSet();
      BitSet columns = new BitSet();
      for (Cycle cycle : winners) {
        touch(cycle, rows, columns);
      }
      holdings.apply(applied);
      sweeps++;
      Proposals old = standing;
      Proposals kept = old.where(k -> !rows.get(old.row[k]));
      Proposals fresh = coordinator.superstep(new Propose(null, applied, rows.stream().toArray()));
      open = kept.where(k -> columns.get(kept.column[k])).addAll(fresh);
      standing = kept.addAll(fresh);
    }
  }

  private void touch(Cycle cycle, BitSet rows, BitSet columns) {
    rows.set(cycle.row());
    columns.set(cycle.column());
    if (cycle.rival() >= 0) {
      rows.set(cycle.rival());
    }
    int own = holdings.pairs().columnOfRow()[cycle.row()];
    if (own >= 0) {
      columns.set(own);
    }
  }
}
