package org.matchgrid.spike.internal.solve;

import java.util.Arrays;
import org.matchgrid.spike.internal.lu.Kernels;

/**
 * One right-hand side in the reordered and scaled system. It is also divided by powers of two that
 * bring it near 1, so that the iteration's scalar products neither overflow nor vanish.
 *
 * @param weights the inverses of the row factors, by place
 * @param columnFactors by unknown
 * @param exponent the right-hand side was divided by 2 to this power
 */
record Frame(double[] side, double[] weights, int[] order, double[] columnFactors, int exponent) {
  static Frame of(Pivoting pivoting, int[] order, double[] original) {
    int[] rows = pivoting.rowOrder(order);
    double[] factors = pivoting.rowFactors();
    double before = Residuals.unit(original);
    double[] side =
        Arrays.stream(rows).mapToDouble(i -> original[i] / before * factors[i]).toArray();
    double after = Residuals.unit(side);
    Kernels.scale(side, 1 / after);
    double[] weights = Arrays.stream(rows).mapToDouble(i -> after / factors[i]).toArray();
    int exponent = Math.getExponent(before) + Math.getExponent(after);
    return new Frame(side, weights, order, pivoting.columnFactors(), exponent);
  }

  /** Returns a solution of the original system as one of this system. */
  double[] into(double[] x) {
    return Arrays.stream(order)
        .mapToDouble(j -> Math.scalb(x[j] / columnFactors[j], -exponent))
        .toArray();
  }

  /** Returns a solution of this system as one of the original system. */
  double[] outOf(double[] scaled) {
    double[] x = new double[order.length];
    for (int place = 0; place < x.length; place++) {
      x[order[place]] = Math.scalb(scaled[place] * columnFactors[order[place]], exponent);
    }
    return x;
  }
}
