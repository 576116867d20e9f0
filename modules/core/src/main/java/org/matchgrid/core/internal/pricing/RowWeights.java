package org.matchgrid.core.internal.pricing;

import org.matchgrid.core.internal.engine.Replica;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * The weights of a block, one row at a time, for one visit. Most entries lose by far, so a caller
 * first tries an entry's cheap ceiling, and asks for its weight only if that could win.
 */
final class RowWeights {
  private static final double LN_2 = Math.log(2);

  /** On [1, 2], log2(x) exceeds x - 1 by less than this. */
  private static final double BULGE = 0.087;

  private final RowBlock block;
  private final Weigher weigher;
  private final boolean logarithms;
  private double[] weight = new double[64];
  private int first;

  RowWeights(RowBlock block, Replica replica) {
    this.block = block;
    weigher = replica.get(Weigher.class);
    logarithms = weigher.isPlainLogarithm();
  }

  /** Turns to a local row. The other methods take the entries of this row only. */
  void select(int i) {
    if (logarithms) {
      return;
    }
    first = block.start()[i];
    int length = block.start()[i + 1] - first;
    if (length > weight.length) {
      weight = new double[Math.max(length, 2 * weight.length)];
    }
    weigher.fill(block, i, i + 1, weight, first);
  }

  double weight(int e) {
    return logarithms ? Math.log(Math.abs(block.value()[e])) : weight[e - first];
  }

  /** Returns a number that is no less than the weight. */
  double ceiling(int e) {
    return logarithms ? logCeiling(block.value()[e]) : weight[e - first];
  }

  /** A double's bits, read as a number, are its exponent plus the fraction of its mantissa. */
  static double logCeiling(double value) {
    long bits = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    return bits * (LN_2 * 0x1p-52) + LN_2 * (BULGE - Double.MAX_EXPONENT);
  }
}
