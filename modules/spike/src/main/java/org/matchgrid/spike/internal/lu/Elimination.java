package org.matchgrid.spike.internal.lu;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The course of a symbolic elimination. The arrays are by vertex.
 *
 * @param order the pivots, each before its parent
 * @param owner a vertex that this one is eliminated with: itself for a pivot, and -1 for one that
 *     is held back
 * @param parent the pivot that absorbs a pivot's clique, or -1
 * @param pivots how many vertices are eliminated with a pivot
 * @param border how many later vertices they are joined to
 */
record Elimination(IntArrayList order, int[] owner, int[] parent, int[] pivots, int[] border) {
  /** Returns the pivot that eliminates a vertex, or -1 if there is none or the vertex is -1. */
  int pivotOf(int vertex) {
    int pivot = vertex;
    while (pivot >= 0 && owner[pivot] != pivot) {
      pivot = owner[pivot];
    }
    for (int v = vertex; v != pivot; ) {
      int next = owner[v];
      owner[v] = pivot;
      v = next;
    }
    return pivot;
  }
}
