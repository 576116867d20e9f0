package org.matchgrid.spike;

/** How a heavy submatrix is searched for. None of the methods proves its answer the heaviest. */
public enum SubgraphMethod {
  /** Takes the rows and the columns that the measure ranks highest. */
  FIRST_FIT,
  /** Deletes the row or column with the lowest measure, and measures the rest again. */
  DELETE_MIN,
  /** Improves the best answer of the other methods by a (1+1) evolutionary algorithm. */
  EVOLUTION
}
