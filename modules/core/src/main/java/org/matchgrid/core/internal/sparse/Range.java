package org.matchgrid.core.internal.sparse;

/**
 * The least and the greatest element of a vector; infinite, and in the wrong order, if it has none.
 */
public record Range(double least, double most) {
  public static Range of(double[] vector) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double element : vector) {
      if (element < least) {
        least = element;
      }
      if (element > most) {
        most = element;
      }
    }
    return new Range(least, most);
  }

  /** Returns the largest magnitude, or 0 if there is none. */
  public double magnitude() {
    return Math.max(0, Math.max(most, -least));
  }
}
