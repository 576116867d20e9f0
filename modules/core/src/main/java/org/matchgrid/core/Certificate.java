package org.matchgrid.core;

/**
 * The proof that a matching has as many pairs as possible and, among those, the best weight.
 *
 * <p>The cover touches every entry and has as many vertices as the matching has pairs, so no larger
 * matching exists. The duals have {@code u[i] + v[j] >= w[i][j]} on every entry with exactly one
 * end in the cover and equality on matched entries. They are at least 0 outside the cover and 0 on
 * unmatched vertices.
 *
 * <p>{@link Objective#BOTTLENECK} has a second cover in place of the duals. It touches every entry
 * that is heavier than the objective and has fewer vertices than the matching has pairs, so those
 * entries alone hold no largest matching. A matching with no pairs needs none. Do not implement it.
 */
public interface Certificate {
  /** Returns the rows of the vertex cover, in ascending order. */
  int[] coverRows();

  /** Returns the columns of the vertex cover, in ascending order. */
  int[] coverColumns();

  /** Returns {@code u}, or no numbers where the objective needs no duals. */
  double[] rowDuals();

  /** Returns {@code v}, or no numbers where the objective needs no duals. */
  double[] columnDuals();

  /** Returns the rows of a bottleneck's second cover, in ascending order; otherwise none. */
  int[] heavierCoverRows();

  /** Returns the columns of a bottleneck's second cover, in ascending order; otherwise none. */
  int[] heavierCoverColumns();
}
