package org.matchgrid.core.internal.solver.weighted;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicBoolean;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * What the solver must know of its weights before it starts.
 *
 * @param whole whether all are whole numbers
 * @param huge whether sums of them along a path could overflow
 */
record Traits(boolean whole, boolean huge) {
  private static final double HUGE = 0x1p960;
  private static final int SAMPLE = 256;
  private static final int BITS_A_SCALE = 16;
  private static final int MANY_SCALES = 8;
  private static final int THIN = 32;
  private static final int LONG_ROW = 1 << 12;

  /** What is known of logarithms without a look. Any that are whole are so by chance. */
  static final Traits OF_LOGARITHMS = new Traits(false, false);

  static Traits of(RowBlock weights, Control control) {
    AtomicBoolean fraction = new AtomicBoolean();
    AtomicBoolean huge = new AtomicBoolean();
    control.forRange(
        weights.entries(), (from, to) -> look(weights.value(), from, to, fraction, huge));
    return new Traits(!fraction.get(), huge.get());
  }

  /** Returns whether a sample of the weights has many orders of magnitude, and not just a few. */
  static boolean spansManyScales(RowBlock weights) {
    BitSet scales = new BitSet();
    for (int e = 0; e < weights.entries(); e += 1 + weights.entries() / SAMPLE) {
      scales.set((Math.getExponent(weights.value()[e]) + Double.MAX_EXPONENT) / BITS_A_SCALE);
    }
    return scales.cardinality() >= MANY_SCALES;
  }

  /** Returns whether the matrix is a band with some row that has most columns. */
  static boolean isArrow(RowBlock weights) {
    int[] start = weights.start();
    for (int i = weights.isBanded() ? weights.rows() : 0; i > 0; i--) {
      if (start[i] - start[i - 1] > Math.max(LONG_ROW, weights.columns() / 2)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a sample of the rows have all their entries close together. */
  static boolean isThin(RowBlock weights) {
    for (int i = 0; i < weights.rows(); i += 1 + weights.rows() / SAMPLE) {
      int from = weights.start()[i];
      for (int e = from; e < weights.start()[i + 1]; e++) {
        if (Math.abs(weights.column()[e] - weights.column()[from]) > THIN) {
          return false;
        }
      }
    }
    return true;
  }

  /** Takes in the weight of opting out, which is minus infinity if rows may not. */
  Traits with(double optOut) {
    return new Traits(
        whole && optOut == Math.rint(optOut),
        huge || (Double.isFinite(optOut) && Math.abs(optOut) > HUGE));
  }

  private static void look(
      double[] weight, int from, int to, AtomicBoolean fraction, AtomicBoolean huge) {
    long fractionBits = 0;
    long hugeSign = 0;
    for (int e = from; e < to; e++) {
      fractionBits |= Double.doubleToRawLongBits(weight[e] - Math.rint(weight[e]));
      hugeSign |= Double.doubleToRawLongBits(HUGE - Math.abs(weight[e]));
    }
    if (fractionBits << 1 != 0) {
      fraction.set(true);
    }
    if (hugeSign < 0) {
      huge.set(true);
    }
  }
}
