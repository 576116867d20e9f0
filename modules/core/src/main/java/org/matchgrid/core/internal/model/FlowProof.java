package org.matchgrid.core.internal.model;

import java.io.Serializable;
import org.matchgrid.core.assign.AllocationCertificate;

/**
 * The one implementation of {@link AllocationCertificate}.
 *
 * @param better a bottleneck's cut of the entries that are better than its objective
 * @param overall a bottleneck's cut of all entries
 */
public record FlowProof(Duals rows, Duals columns, Cut better, Cut overall)
    implements AllocationCertificate, Serializable {

  @Override
  public int[] rowRanks() {
    return rows.rank().clone();
  }

  @Override
  public int[] columnRanks() {
    return columns.rank().clone();
  }

  @Override
  public double[] rowDuals() {
    return rows.value().clone();
  }

  @Override
  public double[] columnDuals() {
    return columns.value().clone();
  }

  @Override
  public double[] rowCorrections() {
    return rows.correction().clone();
  }

  @Override
  public double[] columnCorrections() {
    return columns.correction().clone();
  }

  @Override
  public int[] betterRowRanks() {
    return better.rows().clone();
  }

  @Override
  public int[] betterColumnRanks() {
    return better.columns().clone();
  }

  @Override
  public int[] overallRowRanks() {
    return overall.rows().clone();
  }

  @Override
  public int[] overallColumnRanks() {
    return overall.columns().clone();
  }
}
