package org.matchgrid.core.internal.solver.ranking;

import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.internal.kernel.select.Scanner;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;
import org.matchgrid.core.internal.sparse.Vectors;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * The entries of least slack around an optimum. An assignment's excess over the optimum is at least
 * the slack of each of its entries, so a ranking within these holds for the whole table as far as
 * {@link #reach}.
 */
final class Neighbourhood {
  private final Goal goal;
  private final Proof proof;
  private final Cover cover;
  private final Scanner scanner;
  private final Control control;

  /** For each row, a slack that none of its entries outside the core is below. */
  private final double[] reach;

  private RowBlock core;
  private int width = 4;

  /** Starts with the optimum's own entries. */
  Neighbourhood(Table table, Goal goal, int[] optimum, Proof proof, Control control) {
    this.goal = goal;
    this.proof = proof;
    this.control = control;
    cover = goal.optional() ? proof.cover().orSmallerSide() : proof.cover();
    Spread spread = Spread.local(table.whole(), goal.sign(), control);
    scanner = new Scanner(spread);
    reach = Vectors.filled(table.rows(), Double.NEGATIVE_INFINITY);
    core = Picked.ofPairs(optimum, Entries.held(spread, optimum), table.columns()).entries();
  }

  /** Returns the slack that no entry outside is below. */
  double reach() {
    return Arrays.stream(reach).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** Gathers more entries of each row whose reach is short of an excess, unless time is up. */
  void widen(double excess) {
    width = (int) Math.min(4L * width, core.columns() + 1L);
    for (boolean covered : new boolean[] {true, false}) {
      int[] rows =
          Arrays.stream(Cover.indices(cover.row(), covered))
              .filter(i -> reach[i] < excess)
              .toArray();
      double[] prices = new double[core.columns()];
      Arrays.setAll(prices, j -> price(covered, j));
      List<Picked> pieces = scanner.best(rows, goal.sign(), prices, width);
      if (control.stopped()) {
        return;
      }
      core = Picked.addTo(core, pieces);
      for (Picked piece : pieces) {
        for (int k = 0; k < piece.rows().length; k++) {
          reach[piece.rows()[k]] = Math.max(0, proof.u()[piece.rows()[k]] - piece.ceiling()[k]);
        }
      }
    }
  }

  /** An entry with both ends in the cover costs a pair, which only a maximum cost allows. */
  private double price(boolean rowCovered, int j) {
    return proof.v()[j] - (rowCovered && cover.column()[j] ? goal.optOut() : 0);
  }

  /** Returns the network of the entries so far, less those that a maximum cost rules out. */
  SlackNetwork network() {
    double[] u = proof.u();
    double[] v = proof.v();
    RowBuilder slack = new RowBuilder(core.rows(), core.columns(), core.entries());
    for (int i = 0; i < core.rows(); i++) {
      for (int e = core.start()[i]; e < core.start()[i + 1]; e++) {
        if (core.value()[e] >= goal.optOut()) {
          int j = core.column()[e];
          slack.add(j, Math.max(0, u[i] + price(cover.row()[i], j) - core.value()[e]));
        }
      }
      slack.endRow();
    }
    return new SlackNetwork(
        slack.build(), ifFree(u, cover.row()), ifFree(v, cover.column()), goal.optional());
  }

  /** Returns what it costs to leave each vertex unassigned. */
  private double[] ifFree(double[] duals, boolean[] covered) {
    double[] slack = new double[duals.length];
    Arrays.setAll(slack, k -> Math.max(0, duals[k] - (covered[k] ? goal.optOut() : 0)));
    return slack;
  }
}
