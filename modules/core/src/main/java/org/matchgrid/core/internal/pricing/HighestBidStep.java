package org.matchgrid.core.internal.pricing;

import org.matchgrid.core.internal.engine.Replica;
import org.matchgrid.core.internal.engine.Superstep;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Finds the highest bid for each column: the most that a row could pay for it and keep its profit.
 * At those prices rows no longer all offer the same heavy columns.
 */
record HighestBidStep(double[] profits) implements Superstep<RowBlock, float[]> {
  @Override
  public float[] visit(RowBlock block, Replica replica) {
    Weigher weigher = replica.get(Weigher.class);
    double[] highest = Vectors.filled(block.columns(), Double.NEGATIVE_INFINITY);
    double[] weight = new double[0];
    for (int i = 0; i < block.rows(); i++) {
      int first = block.start()[i];
      int length = block.start()[i + 1] - first;
      weight = length > weight.length ? new double[2 * length] : weight;
      weigher.fill(block, i, i + 1, weight, first);
      double profit = profits[block.firstRow() + i];
      for (int k = 0; k < length; k++) {
        if (weight[k] - profit > highest[block.column()[first + k]]) {
          highest[block.column()[first + k]] = weight[k] - profit;
        }
      }
    }
    // The prices only guide the first choice of entries, so half the bytes will do.
    float[] rounded = new float[highest.length];
    for (int j = 0; j < rounded.length; j++) {
      rounded[j] = (float) highest[j];
    }
    return rounded;
  }

  @Override
  public float[] merge(float[] left, float[] right) {
    for (int j = 0; j < left.length; j++) {
      left[j] = Math.max(left[j], right[j]);
    }
    return left;
  }
}
