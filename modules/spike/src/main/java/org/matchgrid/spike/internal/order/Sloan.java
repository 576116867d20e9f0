package org.matchgrid.spike.internal.order;

import it.unimi.dsi.fastutil.ints.IntHeapIndirectPriorityQueue;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.graph.Graphs;
import org.matchgrid.spike.internal.graph.TimeUp;

/**
 * Sloan's ordering. A front of vertices sweeps from one end of a component to the other. The next
 * vertex is one that is far from the goal, and that draws few new vertices into the front.
 */
final class Sloan {
  /** How many levels of distance one more vertex in the front is worth. */
  private static final int GROWTH_WEIGHT = 2;

  private final RowBlock graph;
  private final Control control;
  private final Levels levels;
  private final int[] cost;
  private final boolean[] inFront;
  private final boolean[] numbered;
  private final IntHeapIndirectPriorityQueue queue;

  private Sloan(RowBlock graph, Control control) {
    this.graph = graph;
    this.control = control;
    levels = new Levels(graph);
    cost = new int[graph.rows()];
    inFront = new boolean[graph.rows()];
    numbered = new boolean[graph.rows()];
    queue = new IntHeapIndirectPriorityQueue(cost);
  }

  static int[] order(RowBlock graph, Control control) {
    Sloan sloan = new Sloan(graph, control);
    return sloan.levels.orderComponents(sloan::sweep, control);
  }

  private int[] sweep(int[] component) {
    for (int v : component) {
      cost[v] = GROWTH_WEIGHT * (Graphs.degree(graph, v) + 1) - levels.level(v);
    }
    queue.enqueue(component[component.length - 1]);
    int[] order = new int[component.length];
    for (int k = 0; k < order.length; k++) {
      TimeUp.check(control);
      int v = queue.dequeue();
      order[k] = v;
      numbered[v] = true;
      enterFront(v);
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        enterFront(graph.column()[e]);
      }
    }
    return order;
  }

  /** Once a vertex is in the front, neither it nor a neighbour can draw it in again. */
  private void enterFront(int vertex) {
    if (!inFront[vertex]) {
      inFront[vertex] = true;
      cheapen(vertex);
      for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
        cheapen(graph.column()[e]);
      }
    }
  }

  private void cheapen(int vertex) {
    if (!numbered[vertex]) {
      cost[vertex] -= GROWTH_WEIGHT;
      if (queue.contains(vertex)) {
        queue.changed(vertex);
      } else {
        queue.enqueue(vertex);
      }
    }
  }
}
