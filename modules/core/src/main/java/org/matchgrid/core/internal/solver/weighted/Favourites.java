package org.matchgrid.core.internal.solver.weighted;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Logarithm;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Solves, in one pass over the stored values, the many real matrices in which no two rows have
 * their largest magnitude in the same column. That takes a logarithm a row, not one an entry. On
 * other matrices it gives up at the first clash. The pass is its own proof: with all prices 0, no
 * row has a regret.
 */
public final class Favourites {
  private final RowBlock matrix;
  private final boolean logarithmic;
  private final Pairs pairs;
  private final double[] best;
  private final AtomicBoolean clash = new AtomicBoolean();

  private Favourites(RowBlock matrix, boolean logarithmic) {
    this.matrix = matrix;
    this.logarithmic = logarithmic;
    pairs = Pairs.none(matrix.rows(), matrix.columns());
    best = new double[matrix.rows()];
  }

  /** Returns the optimum of the magnitudes or their logarithms, or null if rows clash. */
  public static @Nullable MatchResult solve(RowBlock matrix, boolean logarithmic, Control control) {
    if (matrix.rows() > matrix.columns()) {
      return null;
    }
    Favourites favourites = new Favourites(matrix, logarithmic);
    control.forRows(matrix, favourites::choose);
    // Two threads may have taken one column at the same moment.
    if (favourites.clash.get() || favourites.pairs.transposed().size() < matrix.rows()) {
      return null;
    }
    double objective = Vectors.sum(favourites.best);
    Cover cover = Cover.allRows(matrix.rows(), matrix.columns());
    Proof proof = new Proof(cover, favourites.best, new double[matrix.columns()]);
    return Double.isFinite(objective)
        ? MatchResult.proved(favourites.pairs, matrix.entries(), objective, proof)
        : null;
  }

  private void choose(int from, int to) {
    for (int i = from; i < to && !clash.get(); i++) {
      int e = favourite(matrix, i);
      if (e < 0 || pairs.rowOfColumn()[matrix.column()[e]] >= 0) {
        clash.set(true);
        return;
      }
      pairs.link(i, matrix.column()[e]);
      best[i] = logarithmic ? Logarithm.of(matrix.value()[e]) : Math.abs(matrix.value()[e]);
    }
  }

  /** Returns a row's largest nonzero entry, on the diagonal if that is as large; or -1. */
  private static int favourite(RowBlock block, int i) {
    double[] value = block.value();
    double largest = Double.MIN_VALUE;
    int chosen = -1;
    for (int e = block.start()[i], end = block.start()[i + 1]; e < end; e++) {
      double magnitude = Math.abs(value[e]);
      if (magnitude >= largest && (magnitude > largest || block.column()[e] == i)) {
        largest = magnitude;
        chosen = e;
      }
    }
    return chosen;
  }
}
