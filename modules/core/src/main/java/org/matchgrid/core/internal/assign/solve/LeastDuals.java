package org.matchgrid.core.internal.assign.solve;

import java.util.Arrays;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.match.Vectors;

/**
 * Replaces duals that dwarf the chosen costs by the least that prove the same pairs. An auction's
 * prices can climb to the scale of costs that nobody takes, and then lack the digits of a proof.
 *
 * <p>The end of each pair that is outside the cover starts at its floor, and rises whenever a cell
 * outweighs its duals (Bellman-Ford).
 */
final class LeastDuals {
  /** Duals up to so many times the sum of the chosen costs stay as they are. */
  private static final double HARMLESS = 0x1p12;

  /** The share of the largest chosen cost by which a cell may outweigh its duals. */
  private static final double NEGLIGIBLE = 0x1p-36;

  private static final double ROUNDING = 4 * Math.ulp(1.0);
  private static final int MOST_PASSES = 256;

  private final Cover cover;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;
  private final double[] weight;
  private final double negligible;
  private final double[] u;
  private final double[] v;
  private boolean rose;
  private boolean failed;

  private LeastDuals(Answer answer, Cover cover, double[] weight, double largest) {
    this.cover = cover;
    this.weight = weight;
    columnOfRow = answer.pairs().columnOfRow();
    rowOfColumn = answer.pairs().rowOfColumn();
    negligible = NEGLIGIBLE * largest;
    u = new double[columnOfRow.length];
    v = new double[rowOfColumn.length];
  }

  /** Returns the answer with the least duals if its own are needlessly large, and else as it is. */
  static Answer of(Table table, Goal goal, Answer answer, Control control) {
    Proof proof = answer.proof();
    if (proof == null) {
      return answer;
    }
    double[] weight = answer.cells(table);
    Arrays.setAll(weight, i -> goal.sign() * weight[i]);
    double largest = magnitude(weight);
    if (goal.optional() && answer.pairs().size() < Math.min(table.rows(), table.columns())) {
      largest = Math.max(largest, Math.abs(goal.optOut()));
    }
    double harmless = HARMLESS * (answer.pairs().size() + 1) * largest;
    if (Math.max(magnitude(proof.u()), magnitude(proof.v())) <= harmless) {
      return answer;
    }
    LeastDuals least = new LeastDuals(answer, proof.cover(), weight, largest);
    return least.settle(table, goal, control)
        ? Answer.proved(answer.pairs(), new Proof(proof.cover(), least.u, least.v))
        : answer;
  }

  private static double magnitude(double[] values) {
    return Math.max(0, Math.max(Vectors.most(values), -Vectors.least(values)));
  }

  private boolean settle(Table table, Goal goal, Control control) {
    // Where rows may opt out, the duals of the smaller side count from the weight of that.
    boolean byRows = goal.optional() && u.length > v.length;
    Arrays.fill(byRows ? v : u, goal.optional() ? goal.optOut() : 0);
    for (int i = 0; i < u.length; i++) {
      int j = columnOfRow[i];
      if (j >= 0 && (byRows || cover.column()[j])) {
        v[j] = weight[i];
      } else if (j >= 0) {
        u[i] = weight[i];
      }
    }
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      rose = false;
      table.forEach(control, (i, j, cell) -> meet(i, j, goal.sign() * cell, byRows));
      if (failed || control.stopped()) {
        return false;
      }
      if (!rose) {
        return true;
      }
    }
    return false;
  }

  /** Raises the end of a cell that is outside the cover until the cell no longer outweighs both. */
  private void meet(int i, int j, double cellWeight, boolean byRows) {
    double lack = cellWeight - u[i] - v[j];
    if (lack <= negligible + ROUNDING * Math.abs(u[i]) + ROUNDING * Math.abs(v[j])
        || (cover.row()[i] && cover.column()[j])) {
      return;
    }
    rose = true;
    boolean rowRises = byRows || cover.column()[j];
    int mate = rowRises ? columnOfRow[i] : rowOfColumn[j];
    if (mate < 0 || !Double.isFinite(lack)) {
      failed = true;
    } else if (rowRises) {
      u[i] += lack;
      v[mate] = weight[i] - u[i];
    } else {
      v[j] += lack;
      u[mate] = weight[mate] - v[j];
    }
  }
}
