package org.matchgrid.core.internal.assign.rank;

import java.util.Arrays;
import org.matchgrid.core.internal.assign.Candidates;
import org.matchgrid.core.internal.assign.CoreBuilder;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.Scans;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * The entries of least slack around an optimum. An assignment's excess over the optimum is at least
 * the slack of each of its entries, so a ranking within these holds for the whole table as far as
 * {@link #reach}.
 */
final class Neighbourhood {
  private final Goal goal;
  private final Proof proof;
  private final Scans scans;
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
    scans = new Scans(table.whole(), control);
    reach = Vectors.filled(table.rows(), Double.NEGATIVE_INFINITY);
    CoreBuilder pairs = new CoreBuilder(table.rows(), table.columns(), table.rows());
    for (int i = 0; i < optimum.length; i++) {
      if (optimum[i] >= 0) {
        pairs.add(optimum[i], goal.sign() * table.get(i, optimum[i]));
      }
      pairs.endRow();
    }
    core = pairs.build();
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
          Arrays.stream(Cover.indices(proof.cover().row(), covered))
              .filter(i -> reach[i] < excess)
              .toArray();
      // An entry with both ends in the cover is in no largest matching.
      double[] prices = proof.columnDuals();
      Arrays.setAll(
          prices, j -> covered && proof.cover().column()[j] ? Double.POSITIVE_INFINITY : prices[j]);
      Candidates lists = scans.best(rows, goal.sign(), prices, width);
      if (control.stopped()) {
        return;
      }
      core = CoreBuilder.grown(core, rows, lists);
      for (int k = 0; k < rows.length; k++) {
        reach[rows[k]] = Math.max(0, proof.u()[rows[k]] - lists.ceiling()[k]);
      }
    }
  }

  /** Returns the network of the entries so far, less those that a maximum cost rules out. */
  SlackNetwork network() {
    double[] u = proof.u();
    double[] v = proof.v();
    CoreBuilder slack = new CoreBuilder(core.rows(), core.columns(), core.entries());
    for (int i = 0; i < core.rows(); i++) {
      for (int e = core.start()[i]; e < core.start()[i + 1]; e++) {
        if (core.value()[e] >= goal.optOut()) {
          slack.add(core.column()[e], Math.max(0, u[i] + v[core.column()[e]] - core.value()[e]));
        }
      }
      slack.endRow();
    }
    double floor = goal.optional() ? goal.optOut() : 0;
    boolean wide = u.length <= v.length;
    double[] rowSlack = above(u, proof.cover().row(), wide ? floor : 0);
    double[] columnSlack = above(v, proof.cover().column(), wide ? 0 : floor);
    return new SlackNetwork(slack.build(), rowSlack, columnSlack, goal.optional());
  }

  private static double[] above(double[] duals, boolean[] covered, double floor) {
    double[] slack = new double[duals.length];
    Arrays.setAll(
        slack, k -> covered[k] ? Double.POSITIVE_INFINITY : Math.max(0, duals[k] - floor));
    return slack;
  }
}
