package org.matchgrid.core.internal.solver.symmetric;

import it.unimi.dsi.fastutil.HashCommon;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.kernel.round.WeightedRows;
import org.matchgrid.core.internal.kernel.round.WeightedRows.Site;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Checks that weights are symmetric without bringing mirror images together: an entry above the
 * diagonal adds a 64-bit hash of its place and weight, and one below takes the same away.
 */
public final class Symmetry {
  private Symmetry() {}

  /**
   * Returns if the matrix is symmetric in magnitude.
   *
   * @throws InputException naming the first entry that differs from its mirror image
   */
  public static void require(WeightedRows weights) {
    int size = weights.rows();
    if (size != weights.columns()) {
      throw new InputException(
          "a symmetric matrix must be square, but this one is "
              + size
              + " by "
              + weights.columns());
    }
    long balanced = 0;
    long unbalanced = (long) size * size;
    if (weights.coordinator().superstep(new Imbalance(unbalanced)) == 0) {
      return;
    }
    while (unbalanced - balanced > 1 && !weights.control().shouldStop()) {
      long middle = (balanced + unbalanced) >>> 1;
      if (weights.coordinator().superstep(new Imbalance(middle)) == 0) {
        balanced = middle;
      } else {
        unbalanced = middle;
      }
    }
    String place =
        ": the entry in row %d, column %d (counting from 1) and its mirror image differ in magnitude"
            .formatted(balanced / size + 1, balanced % size + 1);
    throw new InputException(
        "the matrix is not symmetric" + (unbalanced - balanced > 1 ? "" : place));
  }

  /** Adds up the hashes of the first places of the upper triangle, counted row by row. */
  private record Imbalance(long places) implements Superstep<RowBlock, Long> {
    @Override
    public Long visit(RowBlock block, Replica replica) {
      RowBlock weights = Site.of(block, replica).weights();
      long sum = 0;
      for (int local = 0; local < weights.rows(); local++) {
        int i = weights.firstRow() + local;
        for (int e = weights.start()[local]; e < weights.start()[local + 1]; e++) {
          int j = weights.column()[e];
          long place = (long) Math.min(i, j) * weights.columns() + Math.max(i, j);
          if (place < places) {
            long bits = Double.doubleToLongBits(weights.value()[e]);
            sum +=
                Integer.signum(j - i)
                    * HashCommon.murmurHash3(HashCommon.murmurHash3(place) ^ bits);
          }
        }
      }
      return sum;
    }

    @Override
    public Long merge(Long left, Long right) {
      return left + right;
    }
  }
}
