package org.matchgrid.spike;

import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.subgraph.SubgraphSearch;

/**
 * Finds a heavy square submatrix, which is a dense subgraph of the matrix's bipartite graph.
 * Entries count by their magnitude. The problem is NP-hard, so the methods are heuristics. They run
 * in this process, whatever the engine.
 */
public final class DenseSubgraphs {
  private DenseSubgraphs() {}

  /** Chooses {@code size} rows and columns with the default options. */
  public static DenseSubgraph find(EntrySource matrix, int size) {
    return find(matrix, size, SubgraphOptions.defaults());
  }

  /** Chooses {@code size} rows and columns. */
  public static DenseSubgraph find(EntrySource matrix, int size, SubgraphOptions options) {
    return find(matrix, size, options, RunOptions.defaults());
  }

  /**
   * Chooses {@code size} rows and columns. The result depends on the seed, but not on the threads.
   *
   * @throws InputException if the size is below 1, or the matrix has fewer rows or columns
   */
  public static DenseSubgraph find(
      EntrySource matrix, int size, SubgraphOptions options, RunOptions run) {
    if (size < 1) {
      throw new InputException("the size must be at least 1, not " + size);
    }
    RowBlock rows = RowBlock.of(matrix);
    if (size > Math.min(rows.rows(), rows.columns())) {
      throw new InputException(
          "a matrix of "
              + rows.rows()
              + " by "
              + rows.columns()
              + " has no submatrix of size "
              + size);
    }
    return SubgraphSearch.find(rows, size, options, new Control(run));
  }
}
