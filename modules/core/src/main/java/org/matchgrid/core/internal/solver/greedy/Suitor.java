package org.matchgrid.core.internal.solver.greedy;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.round.BidRule;
import org.matchgrid.core.internal.kernel.round.Bids;
import org.matchgrid.core.internal.kernel.round.Choice;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The bid of a row that courts the heaviest of the columns in which it would outweigh the owner. A
 * column's price is its owner's weight.
 *
 * <p>Of equal weights the lower row's comes first, and within a row the first from the diagonal on.
 * That orders all entries, so there is one matching that no bid can change, whatever the order of
 * the bids.
 */
record Suitor() implements BidRule {
  /** Any positive profit marks a row that has columns left to try. */
  private static final double HOPEFUL = 1;

  /** Returns a solution in which any bid wins. */
  static Solution emptyMarket(int rows, int columns) {
    return Solution.voluntary(
        Pairs.none(rows, columns),
        Vectors.filled(rows, HOPEFUL),
        Vectors.filled(columns, Double.NEGATIVE_INFINITY));
  }

  @Override
  public void bid(
      RowBlock weights, int row, Solution solution, @Nullable Bids pending, Choice choice) {
    int local = row - weights.firstRow();
    double heaviest = Double.NEGATIVE_INFINITY;
    int wanted = -1;
    for (int e = weights.start()[local], end = weights.start()[local + 1]; e < end; e++) {
      double weight = weights.value()[e];
      int j = weights.column()[e];
      if ((weight > heaviest
              || (weight == heaviest && Integer.compareUnsigned(j - row, wanted - row) < 0))
          && solution.isBeaten(j, weight, row)
          && (pending == null || pending.isBeaten(j, weight, row))) {
        heaviest = weight;
        wanted = j;
      }
    }
    choice.column = wanted;
    choice.offer = heaviest;
    choice.kept = wanted < 0 ? 0 : HOPEFUL;
  }
}
