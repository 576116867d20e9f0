package org.matchgrid.core.internal.match;

import java.util.Arrays;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.matrix.RowBlock;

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

  /** Adds up a vector with Neumaier's compensation, so that its length costs no digits. */
  public static double sum(double[] terms) {
    double sum = 0;
    double lost = 0;
    for (double term : terms) {
      double next = sum + term;
      lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
      sum = next;
    }
    return Double.isFinite(sum) ? sum + lost : sum;
  }

  /** Returns the value of each row's matched entry in a block, and 0 for a free row. */
  public static double[] matchedValues(RowBlock block, int[] columnOfRow) {
    return matchedValues(block, columnOfRow, Control.serial());
  }

  /** Does the same on threads. */
  public static double[] matchedValues(RowBlock block, int[] columnOfRow, Control control) {
    double[] values = new double[block.rows()];
    control.forRows(
        block,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            int column = columnOfRow[block.firstRow() + i];
            values[i] = column < 0 ? 0 : block.value()[block.find(i, column)];
          }
        });
    return values;
  }
}
