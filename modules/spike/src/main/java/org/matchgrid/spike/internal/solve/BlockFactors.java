package org.matchgrid.spike.internal.solve;

import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.graph.Graphs;
import org.matchgrid.spike.internal.graph.RowBuilder;
import org.matchgrid.spike.internal.lu.FrontTree;
import org.matchgrid.spike.internal.lu.Kernels;
import org.matchgrid.spike.internal.lu.SparseLu;

/** One block's share of the SPIKE algorithm: its factors, its spikes, and the halves of a solve. */
record BlockFactors(SparseLu lu, Coupling coupling) {
  /** With a pivot below this share of its row, the spikes would lose too many digits. */
  private static final double NEARLY_SINGULAR = 1e-6;

  /** A shift as a share of its row. It is no round number, so that it cancels no entry. */
  private static final double SHIFT = 0.618;

  /**
   * Factors a block. The block of a regular matrix can be singular, and its spikes are then huge.
   * In that case the diagonal of its tips is boosted, and the coupling takes the boost away again,
   * so that the preconditioner as a whole stays the same.
   */
  static BlockFactors of(RowBlock diagonal, Coupling coupling, FrontTree tree, Control control) {
    SparseLu plain = SparseLu.of(diagonal, tree, control);
    int[] tips = coupling.tips();
    if (tips.length == 0 || plain.smallestRootPivot() >= NEARLY_SINGULAR) {
      return new BlockFactors(plain, coupling);
    }
    double[] boost = new double[diagonal.rows()];
    double[] repaid = new double[tips.length];
    for (int k = 0; k < tips.length; k++) {
      int own = diagonal.find(tips[k], tips[k]);
      double size =
          Math.max(
              Graphs.largest(diagonal, tips[k], tips[k] + 1),
              Graphs.largest(coupling.entries(), k, k + 1));
      boost[tips[k]] = Math.copySign(SHIFT * size, own < 0 ? 1 : diagonal.value()[own]);
      repaid[k] = -boost[tips[k]];
    }
    SparseLu boosted = SparseLu.of(plusDiagonal(diagonal, 0, boost), tree, control);
    if (boosted.smallestRootPivot() <= plain.smallestRootPivot()) {
      return new BlockFactors(plain, coupling);
    }
    RowBlock entries = plusDiagonal(coupling.entries(), coupling.firstTip(), repaid);
    return new BlockFactors(boosted, new Coupling(tips, coupling.firstTip(), entries));
  }

  private static RowBlock plusDiagonal(RowBlock matrix, int firstColumn, double[] amounts) {
    RowBuilder sum = new RowBuilder(matrix.columns(), matrix.entries() + matrix.rows());
    for (int i = 0; i < matrix.rows(); i++) {
      sum.addRow(matrix, i, column -> column);
      sum.add(firstColumn + i, amounts[i]);
      sum.endRow();
    }
    return sum.build();
  }

  /** Returns the tips of this block's spikes, with the columns of the reduced system. */
  RowBlock spikeTips(Control control) {
    RowBlock entries = coupling.entries();
    int[] used = coupling.usedColumns();
    double[][] sides = new double[entries.rows()][used.length];
    for (int i = 0; i < sides.length; i++) {
      for (int e = entries.start()[i]; e < entries.start()[i + 1]; e++) {
        sides[i][Arrays.binarySearch(used, entries.column()[e])] = entries.value()[e];
      }
    }
    RowBuilder spikes =
        new RowBuilder(entries.columns(), Math.multiplyExact(sides.length, used.length));
    for (double[] row : lu.solveLast(coupling.tips(), sides, control)) {
      for (int k = 0; k < used.length; k++) {
        if (row[k] != 0) {
          spikes.add(used[k], row[k]);
        }
      }
      spikes.endRow();
    }
    return spikes.build();
  }

  /** Returns the tips of the solution with this block alone, from the first half of a solve. */
  double[] tipsAlone(double[] begun) {
    return lu.finishLast(begun.clone(), coupling.tips());
  }

  /** Returns this block's part of the solution, given the solution at all tips. */
  double[] finish(double[] begun, double[] tips) {
    return lu.finish(addCoupled(begun.clone(), -1, tips));
  }

  /** Returns the product of the spike tips and a vector, without forming the tips. */
  double[] spikeTipsTimes(double[] tips, int rows) {
    return lu.finishLast(addCoupled(new double[rows], 1, tips), coupling.tips());
  }

  private double[] addCoupled(double[] side, double sign, double[] tips) {
    double[] coupled = Kernels.times(coupling.entries(), tips);
    for (int k = 0; k < coupled.length; k++) {
      side[coupling.tips()[k]] += sign * coupled[k];
    }
    return side;
  }
}
