package org.matchgrid.partition.internal.pairing;

/** A heuristic for a heavy matching that sees the graph only through a {@link NeighborFinder}. */
interface Matcher {
  /** Pairs columns, from a state without pairs. At the time limit it keeps those that it has. */
  void match(Mates mates);
}
