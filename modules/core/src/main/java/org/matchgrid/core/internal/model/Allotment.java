package org.matchgrid.core.internal.model;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.assign.AllocationCertificate;
import org.matchgrid.core.assign.Shortfall;

/** The one implementation of {@link Allocation}. It owns the arrays that it is given. */
public record Allotment(
    int rows,
    int columns,
    long entries,
    long matched,
    int[] pairRows,
    int[] pairColumns,
    long[] pairAmounts,
    double[] pairCosts,
    double objective,
    double bound,
    double gap,
    @Nullable FlowProof proof,
    List<Shortfall> shortfalls,
    List<String> notes,
    RunCosts report)
    implements Allocation, Serializable {

  /**
   * Returns what a stored result says, to be checked or to start from. It has no costs.
   *
   * @param proof null unless it claims to be optimal
   */
  public static Allotment stored(
      int rows,
      int columns,
      long entries,
      long matched,
      int[] pairRows,
      int[] pairColumns,
      long[] pairAmounts,
      double objective,
      double bound,
      double gap,
      @Nullable FlowProof proof) {
    return new Allotment(
        rows,
        columns,
        entries,
        matched,
        pairRows,
        pairColumns,
        pairAmounts,
        new double[0],
        objective,
        bound,
        gap,
        proof,
        List.of(),
        List.of(),
        RunCosts.NONE);
  }

  /** Returns why the pairs are not pairs of these rows and columns, if they are not. */
  public Optional<String> malformed() {
    if (pairRows.length != pairAmounts.length || pairColumns.length != pairAmounts.length) {
      return Optional.of("pairRows, pairColumns and pairAmounts differ in length");
    }
    for (int k = 0; k < pairAmounts.length; k++) {
      int i = pairRows[k];
      int j = pairColumns[k];
      if (i < 0 || i >= rows || j < 0 || j >= columns || pairAmounts[k] <= 0) {
        return Optional.of(
            "a pair %s: row %d, column %d (counted from 0)"
                .formatted(pairAmounts[k] > 0 ? "is not an entry" : "has no amount", i, j));
      }
    }
    if (proof != null && !(fits(proof.rows(), rows) && fits(proof.columns(), columns))) {
      return Optional.of("a list of ranks, duals or corrections has the wrong length");
    }
    return Optional.empty();
  }

  private static boolean fits(Duals duals, int count) {
    return duals.rank().length == count
        && duals.value().length == count
        && (duals.correction().length == 0 || duals.correction().length == count);
  }

  /** Returns the amounts and duals of one that is not {@link #malformed}, without weights. */
  public Flow flow() {
    Shares shares =
        Shares.of(rows, columns, pairRows, pairColumns, pairAmounts, new double[pairRows.length]);
    return proof == null
        ? Flow.none(rows, columns).with(shares)
        : new Flow(shares, proof.rows(), proof.columns());
  }

  @Override
  public int[] pairRows() {
    return pairRows.clone();
  }

  @Override
  public int[] pairColumns() {
    return pairColumns.clone();
  }

  @Override
  public long[] pairAmounts() {
    return pairAmounts.clone();
  }

  @Override
  public double[] pairCosts() {
    return pairCosts.clone();
  }

  @Override
  public long[] rowLoads() {
    return Shares.loads(pairRows, pairAmounts, rows);
  }

  @Override
  public long[] columnLoads() {
    return Shares.loads(pairColumns, pairAmounts, columns);
  }

  @Override
  public boolean optimal() {
    return proof != null;
  }

  @Override
  public Optional<AllocationCertificate> certificate() {
    return Optional.ofNullable(proof);
  }

  @Override
  public String toString() {
    return matched + " pairs, objective " + objective + (optimal() ? ", proved optimal" : "");
  }
}
