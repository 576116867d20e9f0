package org.matchgrid.partition;

/** How a column's possible mates are found and scored. */
public enum NeighborSearch {
  /** Exact counts of shared rows. The time grows with the squares of the row lengths. */
  MONDRIAAN,
  /** Exact counts, with ties going to the column that has fewer entries. */
  MONDRIAAN_TB,
  /** Lower bounds from groups of like columns, found in linear time. Fast and rough. */
  STAIRWAY,
  /** Exact counts on short rows and estimates on long ones. For matrices with dense rows. */
  STAIRWAY_M
}
