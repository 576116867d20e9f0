package org.matchgrid.spike.internal.order;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.graph.Graphs;
import org.matchgrid.spike.internal.graph.TimeUp;

/**
 * Breadth-first searches from one end of each connected component. The end is a pseudo-peripheral
 * vertex, found in the manner of George and Liu. Neighbours are visited by rising degree, so the
 * order of a search is that of Cuthill and McKee.
 */
final class Levels {
  private static final int MOST_SEARCHES = 5;

  private final RowBlock graph;
  private final int[] level;
  private final int[] queue;

  Levels(RowBlock graph) {
    this.graph = graph;
    level = new int[graph.rows()];
    queue = new int[graph.rows()];
    Arrays.fill(level, -1);
  }

  /** Returns the reverse Cuthill-McKee order. */
  static int[] reverseCuthillMcKee(RowBlock graph, Control control) {
    return new Levels(graph).orderComponents(IntArrays::reverse, control);
  }

  /** Returns a vertex's distance from the end of its component. */
  int level(int vertex) {
    return level[vertex];
  }

  /**
   * Orders the graph one component after the other. Call it once.
   *
   * @param reorder takes the vertices of a component in the order of its search
   */
  int[] orderComponents(UnaryOperator<int[]> reorder, Control control) {
    int[] order = new int[graph.rows()];
    int placed = 0;
    for (int v = 0; v < order.length; v++) {
      if (level[v] < 0) {
        TimeUp.check(control);
        int[] component = reorder.apply(searchFromEnd(v, control));
        System.arraycopy(component, 0, order, placed, component.length);
        placed += component.length;
      }
    }
    return order;
  }

  private int[] searchFromEnd(int vertex, Control control) {
    int size = search(vertex);
    int depth = 0;
    for (int k = 0; k < MOST_SEARCHES && level[queue[size - 1]] > depth; k++) {
      TimeUp.check(control);
      int end = queue[size - 1];
      depth = level[end];
      for (int at = 0; at < size; at++) {
        int v = queue[at];
        if (level[v] == depth && Graphs.degree(graph, v) < Graphs.degree(graph, end)) {
          end = v;
        }
        level[v] = -1;
      }
      search(end);
    }
    return Arrays.copyOf(queue, size);
  }

  private int search(int root) {
    int size = 1;
    queue[0] = root;
    level[root] = 0;
    for (int at = 0; at < size; at++) {
      int v = queue[at];
      int found = size;
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        int other = graph.column()[e];
        if (level[other] < 0) {
          level[other] = level[v] + 1;
          queue[size++] = other;
        }
      }
      IntArrays.quickSort(
          queue, found, size, (a, b) -> Graphs.degree(graph, a) - Graphs.degree(graph, b));
    }
    return size;
  }
}
