package org.matchgrid.spike.internal.subgraph;

import org.matchgrid.core.RunReport;
import org.matchgrid.spike.DenseSubgraph;

/** The implementation of {@link DenseSubgraph}. */
record SubgraphResult(
    int[] rows, int[] columns, double weight, double startWeight, RunReport report)
    implements DenseSubgraph {
  @Override
  public int[] rows() {
    return rows.clone();
  }

  @Override
  public int[] columns() {
    return columns.clone();
  }

  @Override
  public String toString() {
    return rows.length + " by " + columns.length + " submatrix of weight " + weight;
  }
}
