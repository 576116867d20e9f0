package org.matchgrid.core.internal.kernel.survey;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.matchgrid.core.internal.sparse.Vectors;

/** Upper bounds on the weight of the best largest matching that need no cover. */
public final class Bounds {
  private Bounds() {}

  /**
   * Bounds every matching of {@code pairs} pairs, given that no entry outweighs its row's {@code
   * best} plus its column's {@code price}: at most it has the best rows and the dearest columns.
   */
  public static double ofSize(int pairs, double[] best, double[] price) {
    double[] rows = largest(best, pairs);
    double[] columns = largest(price, pairs);
    double rounding = 0;
    for (int k = 0; k < pairs; k++) {
      rounding += Math.abs(rows[k]) + Math.abs(columns[k]);
    }
    return Vectors.sum(rows) + Vectors.sum(columns) + 4 * Math.ulp(rounding);
  }

  /** Bounds every matching of {@code fewest} up to {@code most} pairs by its rows' heaviest. */
  public static double ofSizes(int fewest, int most, double[] rowHeaviest) {
    int gaining = 0;
    for (double weight : rowHeaviest) {
      gaining += weight > 0 ? 1 : 0;
    }
    return Vectors.sum(largest(rowHeaviest, Math.max(fewest, Math.min(gaining, most))));
  }

  private static double[] largest(double[] values, int count) {
    if (count == values.length) {
      return values;
    }
    double[] sorted = values.clone();
    DoubleArrays.radixSort(sorted);
    return Arrays.copyOfRange(sorted, sorted.length - count, sorted.length);
  }
}
