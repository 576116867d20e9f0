package org.matchgrid.partition;

import org.matchgrid.core.Result;

/** A split of vertices into parts, none heavier than {@link #weightLimit}. Do not implement it. */
public interface Partition extends Result {
  /** Returns the part of each vertex, from 0. The {@link PartitionModel} says what a vertex is. */
  int[] partOfVertex();

  /** Returns the number of parts. One is empty only if there are more parts than vertices. */
  int parts();

  /** Returns the sum over the nets of weight times the number of parts touched beyond the first. */
  long volume();

  /** Returns the weight of each part. */
  long[] partWeights();

  /** Returns the most that a part was allowed to weigh. */
  long weightLimit();

  /** Returns the weight of the heaviest part over the mean, minus 1. */
  double imbalance();
}
