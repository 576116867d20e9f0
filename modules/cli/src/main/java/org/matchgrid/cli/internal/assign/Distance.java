package org.matchgrid.cli.internal.assign;

import org.matchgrid.core.assign.Metric;

/** The cost of two points, as {@code --metric} names it. */
enum Distance {
  EUCLIDEAN,
  SQUARED,
  COSINE,
  MAHALANOBIS;

  /** Returns the solver's metric, which for Mahalanobis is of points that have been whitened. */
  Metric metric() {
    return this == MAHALANOBIS ? Metric.EUCLIDEAN : Metric.valueOf(name());
  }
}
