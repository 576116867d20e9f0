package org.matchgrid.core.internal.solver.symmetric;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.matchgrid.core.internal.kernel.survey.RowScan;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Partners;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * Splits a matching of a symmetric matrix into pivots.
 *
 * <p>Going from each index to its row's column traces cycles, and paths if some rows are free.
 * Every other step of such a walk becomes a 2 by 2 pivot. A walk of odd length leaves one index
 * alone: one with a diagonal entry if possible, and of those the one that gives the pivots the most
 * weight.
 */
public final class CycleSplitter {
  private final Pairs pairs;

  /** The weight of the step from each index. */
  private final double[] step;

  /** The weight of each diagonal entry, or NaN. */
  private final double[] diagonal;

  private final int[] partner;
  private final boolean[] seen;
  private final IntArrayList walk = new IntArrayList();

  private CycleSplitter(Pairs pairs, RowScan.Table weights) {
    this.pairs = pairs;
    step = weights.first();
    diagonal = weights.second();
    partner = Pairs.free(step.length);
    seen = new boolean[step.length];
  }

  /** Returns the pivots of a matching, in time linear in the entries. */
  public static Partners split(WeightedRows weights, Pairs pairs) {
    CycleSplitter splitter = new CycleSplitter(pairs, new Steps(pairs.columnOfRow()).run(weights));
    for (int k = 0; k < weights.rows(); k++) {
      if (pairs.rowOfColumn()[k] < 0) {
        splitter.split(k, false);
      }
    }
    for (int k = 0; k < weights.rows(); k++) {
      if (!splitter.seen[k]) {
        splitter.split(k, true);
      }
    }
    return new Partners(splitter.partner);
  }

  private void split(int first, boolean closed) {
    walk.clear();
    for (int k = first; k >= 0 && !seen[k]; k = pairs.columnOfRow()[k]) {
      seen[k] = true;
      walk.add(k);
    }
    int from;
    if (walk.size() % 2 == 0) {
      from = closed && oddStepsAreHeavier() ? 1 : 0;
    } else {
      int alone = bestAlone(closed);
      partner[at(alone)] = Double.isNaN(diagonal[at(alone)]) ? -1 : at(alone);
      from = alone + 1;
    }
    for (int pivot = 0; pivot < walk.size() / 2; pivot++) {
      int position = from + 2 * pivot;
      partner[at(position)] = at(position + 1);
      partner[at(position + 1)] = at(position);
    }
  }

  private boolean oddStepsAreHeavier() {
    double lead = 0;
    for (int position = 0; position < walk.size(); position += 2) {
      lead += step[at(position + 1)] - step[at(position)];
    }
    return lead > 0;
  }

  /** Moving the lone index on by two swaps one step for another, and a step counts twice. */
  private int bestAlone(boolean closed) {
    int best = 0;
    double heaviest = Double.NEGATIVE_INFINITY;
    double steps = 0;
    for (int position = 0; position < (closed ? 2 : 1) * walk.size(); position += 2) {
      double weight = diagonal[at(position)] + 2 * steps;
      if (weight > heaviest) {
        heaviest = weight;
        best = position;
      }
      steps += step[at(position)] - step[at(position + 1)];
    }
    return best;
  }

  private int at(int position) {
    return walk.getInt(position % walk.size());
  }

  /** Finds the weight of each row's pair, then that of its diagonal entry. */
  private record Steps(int[] columnOfRow) implements RowScan {
    @Override
    public void fill(RowBlock weights, int from, int to, Table table) {
      for (int i = from; i < to; i++) {
        int row = weights.firstRow() + i;
        int own = weights.find(i, columnOfRow[row]);
        int onDiagonal = weights.find(i, row);
        table.first()[i] = own < 0 ? 0 : weights.value()[own];
        table.second()[i] = onDiagonal < 0 ? Double.NaN : weights.value()[onDiagonal];
      }
    }
  }
}
