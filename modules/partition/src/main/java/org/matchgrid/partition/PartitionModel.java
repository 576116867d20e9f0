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
  MEDIUM_GRAIN
}
