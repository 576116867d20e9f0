package org.matchgrid.spike.internal.subgraph;

import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Orders;
import org.matchgrid.spike.SubgraphMeasure;

/**
 * Deletes the row or column of least worth until few enough are left (Sathe's thesis, algorithm
 * 7.1). A heap brings the cost down to O(entries log vertices). A score counts only the entries
 * that are left; the scalar product weighs them by sums in the whole matrix, so that a deletion
 * touches only neighbours.
 */
final class DeleteMin {
  private final Bipartite problem;
  private final RowBlock graph;
  private final SubgraphMeasure measure;
  private final double[] score;
  private final boolean[] kept;

  /** For the largest entry: each vertex's edges, heaviest first, and the first that is left. */
  private final int[] ranked;

  private final int[] heaviest;

  private DeleteMin(Bipartite problem, SubgraphMeasure measure) {
    this.problem = problem;
    this.measure = measure;
    graph = problem.graph();
    score = problem.scores(measure);
    kept = new boolean[problem.vertices()];
    Arrays.fill(kept, true);
    heaviest = graph.start().clone();
    ranked = measure == SubgraphMeasure.MAX_ENTRY ? rankedEdges(graph) : new int[0];
  }

  /** Returns the vertices that are left. At the time limit, the best by their present scores. */
  static boolean[] choose(Bipartite problem, SubgraphMeasure measure, Control control) {
    return new DeleteMin(problem, measure).run(control);
  }

  private static int[] rankedEdges(RowBlock graph) {
    int[] edges = Orders.natural(graph.entries());
    double[] weight = graph.value();
    for (int v = 0; v < graph.rows(); v++) {
      IntArrays.quickSort(
          edges,
          graph.start()[v],
          graph.start()[v + 1],
          (a, b) -> Double.compare(weight[b], weight[a]));
    }
    return edges;
  }

  private boolean[] run(Control control) {
    int[] surplus = {problem.count(0) - problem.wanted(0), problem.count(1) - problem.wanted(1)};
    DoubleHeapIndirectPriorityQueue queue =
        new DoubleHeapIndirectPriorityQueue(score, Orders.natural(kept.length));
    for (int step = 0; surplus[0] + surplus[1] > 0; step++) {
      if (step % 256 == 0) {
        if (control.shouldStop()) {
          return FirstFit.choose(problem, score);
        }
        control.progress("deleting light rows and columns", step, kept.length);
      }
      int vertex = queue.dequeue();
      if (surplus[problem.side(vertex)] > 0) {
        surplus[problem.side(vertex)]--;
        delete(vertex, queue);
      }
    }
    return kept;
  }

  private void delete(int vertex, DoubleHeapIndirectPriorityQueue queue) {
    kept[vertex] = false;
    score[vertex] = Double.NEGATIVE_INFINITY;
    for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
      int other = graph.column()[e];
      if (queue.contains(other)) {
        score[other] =
            switch (measure) {
              case MAX_ENTRY -> heaviestLeft(other);
              case SUM -> score[other] - graph.value()[e];
              case SCALAR_PRODUCT -> score[other] - graph.value()[e] * problem.sums()[vertex];
            };
        queue.changed(other);
      }
    }
  }

  private double heaviestLeft(int vertex) {
    for (; heaviest[vertex] < graph.start()[vertex + 1]; heaviest[vertex]++) {
      int edge = ranked[heaviest[vertex]];
      if (kept[graph.column()[edge]]) {
        return graph.value()[edge];
      }
    }
    return 0;
  }
}
