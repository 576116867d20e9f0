package org.matchgrid.core.internal.pricing;

import java.util.Arrays;
import org.matchgrid.core.internal.engine.Replica;
import org.matchgrid.core.internal.engine.Superstep;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Finds the highest bid for each column: the most that a row could pay for it and keep its profit.
 * At those prices rows no longer all offer the same heavy columns.
 */
record HighestBidStep(double[] profits) implements Superstep<RowBlock, float[]> {
  @Override
  public float[] visit(RowBlock block, Replica replica) {
    RowWeights rows = new RowWeights(block, replica);
    // The prices only guide the first choice of entries, so half the bytes will do.
    float[] highest = new float[block.columns()];
    Arrays.fill(highest, Float.NEGATIVE_INFINITY);
    for (int i = 0; i < block.rows(); i++) {
      rows.select(i);
      double profit = profits[block.firstRow() + i];
      for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
        float bid = (float) (rows.weight(e) - profit);
        if (bid > highest[block.column()[e]]) {
          highest[block.column()[e]] = bid;
        }
      }
    }
    return highest;
  }

  @Override
  public float[] merge(float[] left, float[] right) {
    for (int j = 0; j < left.length; j++) {
      left[j] = Math.max(left[j], right[j]);
    }
    return left;
  }
}
