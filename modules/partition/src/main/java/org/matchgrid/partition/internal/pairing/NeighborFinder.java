package org.matchgrid.partition.internal.pairing;

/** Finds heavy neighbours of a column in the intersection graph, which is never formed. */
public interface NeighborFinder {
  /** Adds columns that are present and share a row with this one, scored by how much they share. */
  void find(int column, Neighbors into);

  /** Takes a column out of the matrix, or puts it back. All are present at first. */
  void setPresent(int column, boolean present);

  /** Returns whether a column makes a better mate than a rival with the same score. */
  default boolean prefers(int column, int rival) {
    return false;
  }
}
