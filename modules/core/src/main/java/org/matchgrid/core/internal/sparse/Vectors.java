package org.matchgrid.core.internal.sparse;

import java.util.Arrays;

/** Small operations on vectors of weights. */
public final class Vectors {
  private Vectors() {}

  /** Returns a vector with one value throughout. */
  public static double[] filled(int length, double value) {
    double[] vector = new double[length];
    Arrays.fill(vector, value);
    return vector;
  }

  /** Raises each element of {@code vector} to that of {@code floor}, and returns {@code vector}. */
  public static double[] raise(double[] vector, double[] floor) {
    for (int k = 0; k < vector.length; k++) {
      vector[k] = Math.max(vector[k], floor[k]);
    }
    return vector;
  }

  /** Adds a multiple of {@code other} to {@code vector}. */
  public static void add(double[] vector, double factor, double[] other) {
    for (int k = 0; k < vector.length; k++) {
      vector[k] += factor * other[k];
    }
  }

  /** Adds a constant to each element. */
  public static void shift(double[] vector, double constant) {
    for (int k = 0; k < vector.length; k++) {
      vector[k] += constant;
    }
  }

  /** Returns the least element, or infinity if there is none. */
  public static double least(double[] vector) {
    double least = Double.POSITIVE_INFINITY;
    for (double element : vector) {
      if (element < least) {
        least = element;
      }
    }
    return least;
  }

  /** Returns the largest element, or minus infinity if there is none. */
  public static double most(double[] vector) {
    double most = Double.NEGATIVE_INFINITY;
    for (double element : vector) {
      if (element > most) {
        most = element;
      }
    }
    return most;
  }

  /** Adds up a vector with compensation, so that its length costs no digits. */
  public static double sum(double[] terms) {
    double sum = 0;
    double lost = 0;
    for (double term : terms) {
      double next = sum + term;
      double taken = next - sum;
      lost += (sum - (next - taken)) + (term - taken);
      sum = next;
    }
    return Double.isFinite(sum) ? sum + lost : sum;
  }

  /** Returns the largest magnitude, or 0 if there is none. */
  public static double magnitude(double[] vector) {
    return Range.of(vector).magnitude();
  }

  /** Returns whether the first so many elements are whole numbers. */
  public static boolean whole(double[] vector, int count) {
    for (int k = 0; k < count; k++) {
      if (vector[k] != Math.rint(vector[k])) {
        return false;
      }
    }
    return true;
  }

  /** Returns a multiple of a vector. */
  public static double[] times(double[] vector, double factor) {
    double[] product = new double[vector.length];
    add(product, factor, vector);
    return product;
  }

  /** Returns the elements at some places. */
  public static double[] picked(double[] vector, int[] places) {
    double[] picked = new double[places.length];
    Arrays.setAll(picked, k -> vector[places[k]]);
    return picked;
  }
}
