package org.matchgrid.core.internal.pricing;

import java.io.Serializable;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Turns stored values into weights a row at a time, so that members need no second copy. */
public interface Weigher extends Serializable {
  /** Returns whether stored zeros are entries. */
  boolean keepZeros();

  /** Returns whether each weight is the logarithm of its value's magnitude, and nothing more. */
  default boolean isPlainLogarithm() {
    return false;
  }

  /** Writes the weights of some local rows; that of entry {@code e} goes to {@code e - offset}. */
  void fill(RowBlock block, int from, int to, double[] weight, int offset);
}
