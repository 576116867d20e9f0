package org.matchgrid.core;

/**
 * Factors {@code r} and {@code c} such that {@code r[i] * |a[i][j]| * c[j]} is 1 on matched entries
 * and at most 1 elsewhere. Those of an approximate method hold only approximately. Do not implement
 * it.
 */
public interface Scaling {
  /** Returns a factor for each row. */
  double[] rowFactors();

  /** Returns a factor for each column. */
  double[] columnFactors();
}
