package org.matchgrid.partition;

/** What the vertices and nets of a matrix are. */
public enum PartitionModel {
  /** The columns are the vertices that go to the parts, and the rows are the nets. */
  ROW_NET,
  /** The rows are the vertices, and the columns are the nets. */
  COLUMN_NET,
  /**
   * The nonzero entries are the vertices, numbered by row and then by column. The rows and then the
   * columns are the nets. Entries move mostly in groups, each with the shorter of its two lines.
   */
  MEDIUM_GRAIN,
  /**
   * The matrix is a graph's: its rows are the vertices, which weigh 1. Each entry off the diagonal
   * is an edge that weighs its magnitude, which must be whole; of an entry and its mirror image,
   * the larger counts. The volume is the weight of the edges that are cut. Net weights cannot be
   * given.
   */
  EDGES
}
