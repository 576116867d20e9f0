package org.matchgrid.partition;

import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.parts.Candidate;
import org.matchgrid.partition.internal.parts.Models;
import org.matchgrid.partition.internal.parts.PartitionResult;
import org.matchgrid.partition.internal.parts.Problem;
import org.matchgrid.partition.internal.parts.Tries;

/**
 * Splits a matrix or hypergraph into parts of like weight with little communication between them. A
 * hypergraph is the matrix with a row for each net and a column for each vertex. Only the pattern
 * counts, except in {@link PartitionModel#EDGES}, and a stored zero is no entry.
 *
 * <p>The same input, options and seed give the same parts on any threads or members, unless the
 * time limit strikes. Even then the parts are within the balance limit.
 */
public final class Partitions {
  private Partitions() {}

  /** Splits the columns into two parts, neither with over 3% more entries than the mean. */
  public static Partition partition(EntrySource matrix) {
    return partition(matrix, PartitionOptions.defaults());
  }

  /** Splits a matrix as the options say, on all processors. */
  public static Partition partition(EntrySource matrix, PartitionOptions options) {
    return partition(matrix, options, RunOptions.defaults());
  }

  /**
   * Splits a matrix, with the tries spread over threads or over the members of a grid.
   *
   * @throws InputException if weights are not one for each vertex or net, or if no split within the
   *     balance limit is found; the message then names a vertex that does not fit
   */
  public static Partition partition(EntrySource matrix, PartitionOptions options, RunOptions run) {
    SparseMatrix loaded = SparseMatrix.from(matrix);
    Control control = new Control(run);
    Hypergraph graph = Models.hypergraph(loaded, options);
    Problem problem = Problem.of(graph, options, control);
    BlockSet.Outcome<Candidate> best = Tries.best(problem, options.tries(), control);
    return PartitionResult.of(problem, options.parts(), best.value(), best.costs());
  }
}
