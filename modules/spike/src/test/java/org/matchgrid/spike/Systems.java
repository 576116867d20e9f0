package org.matchgrid.spike;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.matchgrid.core.SparseMatrix;

/** Matrices for the tests, and a residual that shares no code with the solver. */
public final class Systems {
  /** The worked example of Sathe's thesis. */
  public static final SparseMatrix THESIS =
      SparseMatrix.of(
          new double[][] {
            {9, 6, 0, 3, 0, 2},
            {0, 2, 7, 0, 1, 0},
            {5, 4, 0, 0, 0, 3},
            {0, 6, 8, 3, 4, 0},
            {8, 0, 4, 0, 1, 0},
            {0, 0, 0, 7, 6, 5}
          });

  private Systems() {}

  /** Upwind convection and diffusion on a rectangle, with the unknowns in a random order. */
  public static SparseMatrix flow(int width, int height, double wind) {
    int[] at = shuffled(width * height, new Random(7));
    SparseMatrix.Builder matrix = SparseMatrix.builder(at.length, at.length);
    for (int v = 0; v < at.length; v++) {
      matrix.add(at[v], at[v], 4 + wind);
      if (v % width > 0) {
        matrix.add(at[v], at[v - 1], -1 - wind).add(at[v - 1], at[v], -1);
      }
      if (v >= width) {
        matrix.add(at[v], at[v - width], -1).add(at[v - width], at[v], -1);
      }
    }
    return matrix.build();
  }

  /** Random entries around a hidden heavy permutation, with rows and columns scaled by decades. */
  public static SparseMatrix scrambled(int n, int perRow, double decades, Random random) {
    int[] heavy = shuffled(n, random);
    double[] scale = random.doubles(n).map(u -> Math.pow(10, decades * u)).toArray();
    SparseMatrix.Builder matrix = SparseMatrix.builder(n, n);
    for (int row = 0; row < n; row++) {
      double size = Math.pow(10, -decades * random.nextDouble());
      matrix.add(row, heavy[row], size * scale[heavy[row]] * (1 + perRow));
      for (int k = 0; k < perRow; k++) {
        int column = random.nextInt(n);
        matrix.add(row, column, size * scale[column] * random.nextDouble(-1, 1));
      }
    }
    return matrix.build();
  }

  public static int[] shuffled(int n, Random random) {
    return IntArrays.shuffle(IntStream.range(0, n).toArray(), random);
  }

  public static double[] vector(int n, long seed) {
    return new Random(seed).doubles(n, -1, 1).toArray();
  }

  public static double[] times(SparseMatrix matrix, double[] x) {
    double[] product = new double[matrix.rows()];
    matrix.sendTo((row, column, value) -> product[row] += value * x[column]);
    return product;
  }

  public static double residual(SparseMatrix matrix, double[] x, double[] side) {
    double[] product = times(matrix, x);
    double missing = 0;
    double wanted = 0;
    for (int i = 0; i < side.length; i++) {
      missing = Math.hypot(missing, side[i] - product[i]);
      wanted = Math.hypot(wanted, side[i]);
    }
    return missing / wanted;
  }
}
