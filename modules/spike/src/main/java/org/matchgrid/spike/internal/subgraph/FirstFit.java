package org.matchgrid.spike.internal.subgraph;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.stream.IntStream;

/** Chooses the best rows and the best columns, each without regard to the other. */
final class FirstFit {
  private FirstFit() {}

  /** Returns the vertices with the highest scores; of equals, the first. */
  static boolean[] choose(Bipartite problem, double[] score) {
    double[] negated = new double[score.length];
    for (int v = 0; v < score.length; v++) {
      negated[v] = -score[v];
    }
    boolean[] chosen = new boolean[problem.vertices()];
    for (int side = 0; side < 2; side++) {
      int first = problem.first(side);
      int[] ranked = IntStream.range(first, first + problem.count(side)).toArray();
      DoubleArrays.radixSortIndirect(ranked, negated, true);
      for (int k = 0; k < problem.wanted(side); k++) {
        chosen[ranked[k]] = true;
      }
    }
    return chosen;
  }
}
