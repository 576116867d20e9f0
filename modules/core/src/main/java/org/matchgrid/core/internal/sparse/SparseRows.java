package org.matchgrid.core.internal.sparse;

/** Rows whose entries are listed, so that a pass can read them from plain arrays. */
public interface SparseRows extends Rows {
  /**
   * Returns a block that has at least the rows from {@code from} up to {@code to}. Its values are
   * their cells, and so infinite where what is listed is no entry.
   */
  RowBlock listed(int from, int to);
}
