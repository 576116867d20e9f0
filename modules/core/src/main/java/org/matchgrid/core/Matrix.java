package org.matchgrid.core;

/** A matrix in memory: a {@link SparseMatrix} or a {@link DenseMatrix}. Do not implement it. */
public interface Matrix extends EntrySource {
  /** Returns the number of rows. */
  int rows();

  /** Returns the number of columns. */
  int columns();

  /** Returns the number of stored entries, explicit zeros included. */
  long entries();
}
