package org.matchgrid.spike;

/** How the worth of a row or a column is judged from the magnitudes of its entries. */
public enum SubgraphMeasure {
  /** The largest one. */
  MAX_ENTRY,
  /** Their sum. */
  SUM,
  /** Their sum, each multiplied by the sum of the column or row that crosses there. */
  SCALAR_PRODUCT
}
