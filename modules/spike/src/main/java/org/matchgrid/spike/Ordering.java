package org.matchgrid.spike;

/** How the unknowns of a linear system are dealt into diagonal blocks. */
public enum Ordering {
  /** Tries several of the others, and keeps the one with the best cover rate. */
  AUTO,
  /** Sorts by the Fiedler vector of the weighted graph, which keeps heavy entries together. */
  SPECTRAL,
  /** Reverse Cuthill-McKee, which narrows the band. */
  RCM,
  /** Sloan's method, which shrinks the profile. */
  SLOAN,
  /** The multilevel partitioner, which cuts few and light entries. */
  PARTITION,
  /** Keeps the order of the columns. */
  NONE
}
