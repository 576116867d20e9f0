package org.matchgrid.partition.internal.bisect;

import java.util.Arrays;
import org.matchgrid.partition.internal.graph.Contractor;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Lists;

/** A hypergraph made from a finer one, and the vertex into which each finer vertex went. */
record Level(Hypergraph coarse, int[] coarseOfFine) {
  /** Merges the vertices that have the same key, which is below {@code keys}. */
  static Level merging(Hypergraph fine, int[] key, int keys) {
    int[] number = new int[keys];
    int[] coarseOfFine = new int[key.length];
    int count = 0;
    for (int vertex = 0; vertex < key.length; vertex++) {
      if (number[key[vertex]] == 0) {
        number[key[vertex]] = ++count;
      }
      coarseOfFine[vertex] = number[key[vertex]] - 1;
    }
    Hypergraph coarse = new Contractor(fine).contract(Lists.members(coarseOfFine, count));
    return new Level(coarse, coarseOfFine);
  }

  /** Carries labels down, on which merged vertices agree. */
  int[] toCoarse(int[] fineLabel) {
    int[] label = new int[coarse.vertices()];
    for (int vertex = 0; vertex < fineLabel.length; vertex++) {
      label[coarseOfFine[vertex]] = fineLabel[vertex];
    }
    return label;
  }

  /** Carries labels up. */
  int[] toFine(int[] coarseLabel) {
    int[] label = new int[coarseOfFine.length];
    Arrays.setAll(label, vertex -> coarseLabel[coarseOfFine[vertex]]);
    return label;
  }
}
