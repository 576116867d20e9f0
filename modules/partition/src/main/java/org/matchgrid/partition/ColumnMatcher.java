package org.matchgrid.partition;

/** How columns are paired, once a {@link NeighborSearch} offers candidates. */
public enum ColumnMatcher {
  /** Each column in turn takes its best free neighbour. The fastest, with no guarantee. */
  GREEDY,
  /** PGA', the path growing algorithm. With exact scores it reaches at least half the optimum. */
  PGA,
  /** The global paths algorithm, with edges taken by column. It has no guarantee. */
  GPA,
  /** PGA' followed by four rounds of short augmentations. The best and the slowest. */
  ROMA
}
