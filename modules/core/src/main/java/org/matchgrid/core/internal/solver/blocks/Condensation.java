package org.matchgrid.core.internal.solver.blocks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * A guess at the strong components of a matched matrix and at their order, in a few vectors. It is
 * right once no entry leads from a node to an earlier one.
 *
 * <p>The first node has the free columns and leads to all others, so it grows into the
 * underdetermined part. The last has the free rows and all lead to it, so it grows into the
 * overdetermined part. Nodes are sorted by the longest known path from them, and each remembers
 * only the first edge of that path. Learning a backward edge therefore closes a cycle or lengthens
 * a path, and neither can go on for ever.
 *
 * @param successor of each node on its longest path, or -1
 */
record Condensation(int[] columnOfRow, int[] nodeOfColumn, int[] successor)
    implements Serializable {

  /** Gives each pair of a largest matching a node, in the order of the rows. */
  static Condensation of(Pairs pairs) {
    int[] node = new int[pairs.rowOfColumn().length];
    int count = 1;
    for (int column : pairs.columnOfRow()) {
      if (column >= 0) {
        node[column] = count++;
      }
    }
    return new Condensation(pairs.columnOfRow(), node, Pairs.free(count + 1));
  }

  int last() {
    return successor.length - 1;
  }

  int nodeOfRow(int row) {
    return columnOfRow[row] < 0 ? last() : nodeOfColumn[columnOfRow[row]];
  }

  /** Returns the guess that allows for more edges between nodes, or null if the time is up. */
  @Nullable Condensation with(Links learnt, Control control) {
    int nodes = successor.length;
    RowBlock graph = learnt.plus(known()).pattern(nodes, nodes);
    int[] each = IntStream.range(0, nodes).toArray();
    boolean[] all = new boolean[nodes];
    Arrays.fill(all, true);
    Numbering strong = new Numbering(nodes, nodes);
    StrongComponents.number(graph, new Pairs(each, each), all, strong, control);
    if (control.stopped()) {
      return null;
    }
    int[] component = strong.ofColumn;
    int[] next = Pairs.free(strong.count);
    int[] length = new int[strong.count];
    int[] order = Decomposition.Order.by(component, strong.count, each).vertex();
    for (int k = nodes - 1; k >= 0; k--) {
      int from = component[order[k]];
      for (int e = graph.start()[order[k]]; e < graph.start()[order[k] + 1]; e++) {
        int to = component[graph.column()[e]];
        if (to != from && length[to] >= length[from]) {
          length[from] = length[to] + 1;
          next[from] = to;
        }
      }
    }
    return sorted(component, next, length);
  }

  private Links known() {
    IntArrayList ends = new IntArrayList(4 * successor.length);
    for (int node = 0; node < last(); node++) {
      ends.add(node);
      ends.add(successor[node] < 0 ? last() : successor[node]);
      ends.add(0);
      ends.add(node);
    }
    return Links.of(ends);
  }

  private Condensation sorted(int[] component, int[] next, int[] length) {
    int count = next.length;
    int[] depth = Arrays.stream(length).map(path -> length[0] - path).toArray();
    int[] each = IntStream.range(0, count).toArray();
    int[] order = Decomposition.Order.by(depth, length[0] + 1, each).vertex();
    int[] place = Pairs.of(order, count).rowOfColumn();
    return new Condensation(
        columnOfRow,
        Arrays.stream(nodeOfColumn).map(node -> place[component[node]]).toArray(),
        Arrays.stream(order).map(node -> next[node] < 0 ? -1 : place[next[node]]).toArray());
  }
}
