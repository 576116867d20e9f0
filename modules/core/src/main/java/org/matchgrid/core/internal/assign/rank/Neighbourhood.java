package org.matchgrid.core.internal.assign.rank;

import java.util.Arrays;
import org.matchgrid.core.internal.assign.Candidates;
import org.matchgrid.core.internal.assign.Core;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.Scans;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Proof;

/**
 * The entries of least slack around an optimum. An assignment's excess over the optimum is at least
 * the slack of each of its entries, so a ranking within these holds for the whole table as far as
 * {@code reach}.
 *
 * @param reach no entry that was left out has less slack
 */
record Neighbourhood(Network network, double reach) {
  /** Gathers so many entries a row. It must not be used if the control has stopped. */
  static Neighbourhood of(
      Table table, Goal goal, Pairs optimum, Proof proof, int width, Control control) {
    int rows = table.rows();
    double[] u = proof.u();
    double[] v = proof.v();
    int[] mate = optimum.columnOfRow();
    // An entry with both ends in the cover is in no largest matching.
    double[] hidden = v.clone();
    Arrays.setAll(hidden, j -> proof.cover().column()[j] ? Double.POSITIVE_INFINITY : v[j]);
    Scans scans = new Scans(table.whole(), control);
    boolean[] covered = proof.cover().row();
    Candidates inside = scans.best(Cover.indices(covered, true), goal.sign(), hidden, width);
    Candidates outside = scans.best(Cover.indices(covered, false), goal.sign(), v, width);

    Core core = new Core(rows, table.columns(), rows);
    double reach = Double.POSITIVE_INFINITY;
    for (int i = 0, insiders = 0; i < rows; i++) {
      Candidates lists = covered[i] ? inside : outside;
      int slot = covered[i] ? insiders++ : i - insiders;
      if (mate[i] >= 0) {
        core.add(mate[i], 0);
      }
      for (int e = slot * width; e < (slot + 1) * width; e++) {
        int j = lists.column()[e];
        if (lists.weight()[e] >= goal.optOut() && Double.isFinite(lists.weight()[e])) {
          core.add(j, Math.max(0, u[i] + v[j] - lists.weight()[e]));
        }
      }
      core.endRow();
      reach = Math.min(reach, Math.max(0, u[i] - lists.ceiling()[slot]));
    }
    double floor = goal.optional() ? goal.optOut() : 0;
    boolean wide = rows <= table.columns();
    double[] rowSlack = above(u, covered, wide ? floor : 0);
    double[] columnSlack = above(v, proof.cover().column(), wide ? 0 : floor);
    Network network = new Network(core.build(), rowSlack, columnSlack, goal.optional());
    return new Neighbourhood(network, width >= table.columns() ? Double.POSITIVE_INFINITY : reach);
  }

  private static double[] above(double[] duals, boolean[] covered, double floor) {
    double[] slack = new double[duals.length];
    Arrays.setAll(
        slack, k -> covered[k] ? Double.POSITIVE_INFINITY : Math.max(0, duals[k] - floor));
    return slack;
  }
}
