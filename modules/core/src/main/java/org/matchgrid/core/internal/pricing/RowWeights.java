package org.matchgrid.core.internal.pricing;

import org.matchgrid.core.internal.engine.Replica;
import org.matchgrid.core.internal.matrix.RowBlock;

/** The weights of a block, one row at a time, for one visit. */
final class RowWeights {
  private final RowBlock block;
  private final Weigher weigher;
  private double[] weight = new double[64];

  RowWeights(RowBlock block, Replica replica) {
    this.block = block;
    weigher = replica.get(Weigher.class);
  }

  /** Returns the weights of a local row from index 0. The next call overwrites them. */
  double[] of(int i) {
    int first = block.start()[i];
    int length = block.start()[i + 1] - first;
    if (length > weight.length) {
      weight = new double[Math.max(length, 2 * weight.length)];
    }
    weigher.fill(block, i, i + 1, weight, first);
    return weight;
  }
}
