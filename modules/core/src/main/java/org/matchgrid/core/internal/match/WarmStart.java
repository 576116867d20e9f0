package org.matchgrid.core.internal.match;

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

  /** Refuses a matrix of another size. */
  public void requireSize(int matrixRows, int matrixColumns) {
    if (columnOfRow.length != matrixRows || columns != matrixColumns) {
      throw new InputException(
          "the warm start is for a matrix of %d by %d, but this one is %d by %d"
              .formatted(columnOfRow.length, columns, matrixRows, matrixColumns));
    }
  }
}
