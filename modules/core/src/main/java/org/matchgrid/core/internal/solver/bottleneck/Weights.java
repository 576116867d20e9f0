package org.matchgrid.core.internal.solver.bottleneck;

import java.io.Serializable;
import java.util.Optional;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.sparse.RowBlock;

/** What the bottleneck search asks of a matrix, wherever that is. */
interface Weights {
  /** Matches the entries of at least some weight, from a matching of them that stays unchanged. */
  Largest largest(double least, int[] start);

  /** Returns the heaviest entries that a set of vertices misses. */
  Heaviest uncovered(Cover cover);

  /** Returns the smallest weight among the pairs. */
  double smallest(int[] columnOfRow);

  /** Offers state from which to resume after a fault. */
  default <S extends Serializable> void checkpoint(Class<S> type, S state) {}

  /** Returns that state, if this run resumes. */
  default <S extends Serializable> Optional<S> restored(Class<S> type) {
    return Optional.empty();
  }

  /** Returns the smallest weight among the pairs in one block, or infinity. */
  static double smallestIn(RowBlock weights, int[] columnOfRow) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < weights.rows(); i++) {
      int j = columnOfRow[weights.firstRow() + i];
      if (j >= 0) {
        smallest = Math.min(smallest, weights.value()[weights.find(i, j)]);
      }
    }
    return smallest;
  }
}
