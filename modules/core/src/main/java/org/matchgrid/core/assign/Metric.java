package org.matchgrid.core.assign;

/** The cost of pairing two points or feature vectors. */
public enum Metric {
  /** Their distance. */
  EUCLIDEAN,
  /** The square of their distance. */
  SQUARED,
  /** One less the cosine of the angle between them. Neither may be zero. */
  COSINE
}
