package org.matchgrid.spike.internal.solve;

import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.lu.Kernels;

/** Measures solutions, at any magnitude that a double can hold. */
final class Residuals {
  private Residuals() {}

  /** Returns {@code |b - A x| / |b|}, where {@code b} is not zero; infinite if that overflows. */
  static double relative(RowBlock matrix, double[] x, double[] side) {
    double[] residual = Kernels.times(matrix, x);
    Kernels.add(residual, -1, side);
    double unit = unit(side);
    double relative = length(residual, unit) / length(side, unit);
    return Double.isNaN(relative) ? Double.POSITIVE_INFINITY : relative;
  }

  /** Returns the 2-norm. */
  static double length(double[] x) {
    return length(x, 1);
  }

  private static double length(double[] x, double inUnitsOf) {
    double unit = unit(x);
    double inverse = 1 / unit;
    double squares = 0;
    for (double element : x) {
      squares += element * inverse * (element * inverse);
    }
    return Math.sqrt(squares) * (unit / inUnitsOf);
  }

  /** Returns a power of two near the largest magnitude, whose inverse is finite too. */
  static double unit(double[] x) {
    int exponent = Double.MIN_EXPONENT;
    for (double element : x) {
      exponent = Math.max(exponent, Math.getExponent(element));
    }
    return Math.scalb(1.0, Math.min(exponent, Double.MAX_EXPONENT));
  }
}
