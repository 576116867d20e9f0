package org.matchgrid.io;

/** What a file is read as. It settles the meaning of a zero, an infinity and an empty cell. */
public enum Purpose {
  /** A sparse matrix. The zeros and empty cells of a table are no entries. */
  MATRIX,
  /**
   * Costs. Zero is a cost, and an absent, empty or infinite cell is a forbidden pair. A table gives
   * a dense matrix, whose forbidden cells are infinite, and a list gives a sparse one.
   */
  COSTS,
  /** A dense matrix with one point a row. */
  POINTS,
  /** A dense matrix with one vector a column. A file with a single row is one vector. */
  VECTOR,
  /** A square sparse matrix with the edges as listed, and the same names on both sides. */
  NETWORK,
  /** A sparse matrix whose rows are nets and whose columns are vertices. */
  HYPERGRAPH
}
