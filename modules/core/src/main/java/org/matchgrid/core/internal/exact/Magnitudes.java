package org.matchgrid.core.internal.exact;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * What the solver must know of its weights to keep its arithmetic safe.
 *
 * @param largest the largest magnitude
 * @param whole whether all weights are integers that a double holds exactly
 */
record Magnitudes(double largest, boolean whole) {
  private static final Magnitudes NONE = new Magnitudes(0, true);

  static Magnitudes of(RowBlock weights, Control control) {
    AtomicReference<Magnitudes> all = new AtomicReference<>(NONE);
    control.forRange(
        weights.entries(),
        (from, to) -> all.accumulateAndGet(of(weights.value(), from, to), Magnitudes::and));
    return Objects.requireNonNull(all.get());
  }

  private static Magnitudes of(double[] weight, int from, int to) {
    double largest = 0;
    for (int e = from; e < to; e++) {
      if (Math.abs(weight[e]) > largest) {
        largest = Math.abs(weight[e]);
      }
    }
    int e = from;
    while (e < to && weight[e] == Math.rint(weight[e])) {
      e++;
    }
    return new Magnitudes(largest, e == to && largest <= 0x1p53);
  }

  private Magnitudes and(Magnitudes other) {
    return new Magnitudes(Math.max(largest, other.largest), whole && other.whole);
  }

  /** Returns a power of two to multiply by, so that sums along any path stay finite. */
  double safeFactor() {
    return largest > 0x1p960 ? 0x1p-64 : 1;
  }
}
