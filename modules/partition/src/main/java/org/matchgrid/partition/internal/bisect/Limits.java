package org.matchgrid.partition.internal.bisect;

import org.matchgrid.partition.internal.graph.Hypergraph;

/** The most that each of two sides may weigh. */
public record Limits(long first, long second) {
  long of(int side) {
    return side == 0 ? first : second;
  }

  /** Cuts the vertices, in the given order, where the sides stand in the ratio of their limits. */
  int[] cutInOrder(Hypergraph graph, int[] order) {
    double share = graph.totalWeight() * (first / Math.max(1.0, (double) first + second));
    int[] side = new int[order.length];
    long weight = 0;
    for (int vertex : order) {
      side[vertex] = weight + graph.vertexWeight()[vertex] / 2.0 < share ? 0 : 1;
      weight += graph.vertexWeight()[vertex];
    }
    return side;
  }
}
