package org.matchgrid.core.internal.solver.bottleneck;

import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/** A whole matrix of weights in this process. */
final class LocalWeights implements Weights {
  private final RowBlock weights;
  private final Control control;

  /** The pattern of the current probe; it has no values. */
  private final RowBlock heavy;

  LocalWeights(RowBlock weights, Control control) {
    this.weights = weights;
    this.control = control;
    int[] start = new int[weights.rows() + 1];
    heavy = new RowBlock(0, weights.columns(), start, new int[weights.entries()], new double[0]);
  }

  @Override
  public Largest largest(double least, int[] start) {
    Pairs pairs = Pairs.of(start.clone(), weights.columns());
    return LargestMatching.solve(least > 0 ? atLeast(least) : weights, pairs, control);
  }

  private RowBlock atLeast(double least) {
    int[] start = weights.start();
    int[] keptColumn = heavy.column();
    int kept = 0;
    for (int i = 0; i < weights.rows(); i++) {
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        keptColumn[kept] = weights.column()[e];
        kept += weights.value()[e] >= least ? 1 : 0;
      }
      heavy.start()[i + 1] = kept;
    }
    return heavy;
  }

  @Override
  public Heaviest uncovered(Cover cover) {
    return Heaviest.uncovered(weights, cover);
  }

  @Override
  public double smallest(int[] columnOfRow) {
    return Weights.smallestIn(weights, columnOfRow);
  }
}
