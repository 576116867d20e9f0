package org.matchgrid.core.internal.model;

import java.io.Serializable;
import org.matchgrid.core.Certificate;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;

/**
 * What a solve takes from an earlier result. Its pairs need not be entries any more.
 *
 * @param columnDuals empty if the result had none
 */
public record WarmStart(int[] columnOfRow, int columns, double[] columnDuals)
    implements Serializable {

  /** Sums of larger prices could overflow. */
  private static final double LARGEST_PRICE = 0x1p960;

  /** Copies the pairs of a result, and an auction's prices or else a proof's column duals. */
  public static WarmStart of(Matching earlier) {
    double[] prices = earlier instanceof MatchResult result ? result.extras().prices() : null;
    double[] duals =
        prices != null
            ? prices.clone()
            : earlier.certificate().map(Certificate::columnDuals).orElse(new double[0]);
    return new WarmStart(earlier.columnOfRow(), earlier.columns(), duals);
  }

  public boolean hasDuals() {
    return columnDuals.length == columns;
  }

  /**
   * Gives an empty solution the pairs that are still entries, the prices, and the profits that go
   * with them. However stale they are, that only costs time.
   *
   * @param held the weight of each row's pair, infinite if it is no entry
   */
  public void copyTo(Solution solution, double[] held) {
    double[] price = solution.price();
    for (int j = 0; j < columnDuals.length; j++) {
      price[j] = Math.abs(columnDuals[j]) < LARGEST_PRICE ? columnDuals[j] : 0;
    }
    for (int i = 0; i < columnOfRow.length; i++) {
      int j = columnOfRow[i];
      if (j >= 0 && Double.isFinite(held[i]) && solution.pairs().rowOfColumn()[j] < 0) {
        solution.pairs().link(i, j);
        solution.profit()[i] = Math.abs(held[i]) < LARGEST_PRICE ? held[i] - price[j] : 0;
      }
    }
  }

  /** Refuses a matrix of another size. */
  public void requireSize(int matrixRows, int matrixColumns) {
    if (columnOfRow.length != matrixRows || columns != matrixColumns) {
      throw new InputException(
          "the warm start is for a matrix of %d by %d, but this one is %d by %d"
              .formatted(columnOfRow.length, columns, matrixRows, matrixColumns));
    }
  }
}
