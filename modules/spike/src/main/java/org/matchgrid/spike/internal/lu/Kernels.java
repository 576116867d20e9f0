package org.matchgrid.spike.internal.lu;

import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The inner loops on vectors. Each update indexes all its arrays alike, which is what lets the JIT
 * use vector instructions.
 */
public final class Kernels {
  private Kernels() {}

  /** Returns the scalar product of two vectors. */
  public static double dot(double[] x, double[] y) {
    return dot(x, 0, y, 0, x.length);
  }

  /** Four sums run side by side, as the JIT may not reorder a single one. */
  static double dot(double[] x, int fromX, double[] y, int fromY, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int j = 0;
    for (; j < length - 3; j += 4) {
      a += x[fromX + j] * y[fromY + j];
      b += x[fromX + j + 1] * y[fromY + j + 1];
      c += x[fromX + j + 2] * y[fromY + j + 2];
      d += x[fromX + j + 3] * y[fromY + j + 3];
    }
    for (; j < length; j++) {
      a += x[fromX + j] * y[fromY + j];
    }
    return (a + b) + (c + d);
  }

  /** Adds a multiple of {@code x} to {@code target}. */
  public static void add(double[] target, double factor, double[] x) {
    add(target, factor, x, 0);
  }

  static void add(double[] target, double factor, double[] x, int from) {
    for (int j = from; j < target.length; j++) {
      target[j] += factor * x[j];
    }
  }

  /** Multiplies a vector by a number, in place. */
  public static void scale(double[] target, double factor) {
    for (int j = 0; j < target.length; j++) {
      target[j] *= factor;
    }
  }

  /** Returns the product of sparse rows and a vector. */
  public static double[] times(RowBlock rows, double[] x) {
    int[] start = rows.start();
    int[] column = rows.column();
    double[] value = rows.value();
    double[] product = new double[rows.rows()];
    for (int i = 0; i < product.length; i++) {
      double sum = 0;
      for (int e = start[i]; e < start[i + 1]; e++) {
        sum += value[e] * x[column[e]];
      }
      product[i] = sum;
    }
    return product;
  }

  /**
   * Subtracts {@code factor[k] * rows[k]} from {@code target} for each {@code k} from {@code first}
   * up to {@code end}, in the columns from {@code from} on.
   */
  static void subtract(
      double[] target, double[] factor, double[][] rows, int first, int end, int from) {
    int k = first;
    for (; k < end - 3; k += 4) {
      if (factor[k] != 0 || factor[k + 1] != 0 || factor[k + 2] != 0 || factor[k + 3] != 0) {
        subtractFour(target, factor, rows, k, from);
      }
    }
    for (; k < end; k++) {
      if (factor[k] != 0) {
        add(target, -factor[k], rows[k], from);
      }
    }
  }

  private static void subtractFour(
      double[] target, double[] factor, double[][] rows, int k, int from) {
    double a = factor[k];
    double b = factor[k + 1];
    double c = factor[k + 2];
    double d = factor[k + 3];
    double[] p = rows[k];
    double[] q = rows[k + 1];
    double[] r = rows[k + 2];
    double[] s = rows[k + 3];
    for (int j = from; j < target.length; j++) {
      target[j] -= (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
    }
  }
}
