package org.matchgrid.partition;

import org.matchgrid.core.EntrySource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.pairing.PairingResult;

/**
 * Pairs the columns of a sparse matrix so that mates share many rows: a heavy matching in the graph
 * of A<sup>T</sup>A, which is never formed. Only the pattern counts, and a stored zero is no entry.
 * Memory is linear in the entries.
 */
public final class ColumnPairings {
  private ColumnPairings() {}

  /** Pairs columns by PGA' with tie-breaking, which reaches at least half the optimum. */
  public static ColumnPairing pair(EntrySource matrix) {
    return pair(matrix, PairingOptions.defaults());
  }

  /** Pairs columns with the given matcher and search. */
  public static ColumnPairing pair(EntrySource matrix, PairingOptions options) {
    return pair(matrix, options, RunOptions.defaults());
  }

  /**
   * Pairs columns with the given seed, time limit and listener. The matchers are sequential, so the
   * calling thread does the work whatever the engine.
   */
  public static ColumnPairing pair(EntrySource matrix, PairingOptions options, RunOptions run) {
    SparseMatrix loaded = SparseMatrix.from(matrix);
    Control control = new Control(run);
    return PairingResult.solve(Hypergraph.of(loaded), options, control);
  }
}
