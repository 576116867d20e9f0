package org.matchgrid.align.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.matchgrid.align.CommonSubgraph;
import org.matchgrid.core.internal.model.Pairs;

/**
 * The measures of an alignment.
 *
 * @param conserved the first network with only its conserved edges
 * @param partner of each node of the first network, or -1
 */
record Overlap(Graph first, Graph second, int[] partner, Graph conserved) {
  static Overlap of(Graph first, Graph second, int[] partner) {
    int[] start = new int[first.nodes() + 1];
    IntArrayList kept = new IntArrayList();
    for (int node = 0; node < first.nodes(); node++) {
      for (int e = first.start()[node]; partner[node] >= 0 && e < first.start()[node + 1]; e++) {
        if (second.adjacent(partner[node], partner[first.neighbor()[e]])) {
          kept.add(first.neighbor()[e]);
        }
      }
      start[node + 1] = kept.size();
    }
    return new Overlap(first, second, partner, new Graph(first.names(), start, kept.toIntArray()));
  }

  int conservedEdges() {
    return conserved.edges();
  }

  double similarityRate() {
    return (double) conservedEdges() / Math.max(1, Math.min(first.edges(), second.edges()));
  }

  double s3() {
    int[] back = Pairs.of(partner, second.nodes()).rowOfColumn();
    long either = edgesAmongPaired(first, partner) + edgesAmongPaired(second, back);
    return (double) conservedEdges() / Math.max(1, either - conservedEdges());
  }

  private static long edgesAmongPaired(Graph graph, int[] mate) {
    long ends = 0;
    for (int node = 0; node < graph.nodes(); node++) {
      for (int e = graph.start()[node]; mate[node] >= 0 && e < graph.start()[node + 1]; e++) {
        ends += mate[graph.neighbor()[e]] >= 0 ? 1 : 0;
      }
    }
    return ends / 2;
  }

  List<CommonSubgraph> commonSubgraphs() {
    List<CommonSubgraph> pieces = new ArrayList<>();
    boolean[] seen = new boolean[conserved.nodes()];
    for (int root = 0; root < seen.length; root++) {
      if (!seen[root] && conserved.degree(root) > 0) {
        pieces.add(pieceAround(root, seen));
      }
    }
    pieces.sort(Comparator.comparingInt(CommonSubgraph::edges).reversed());
    return List.copyOf(pieces);
  }

  private Piece pieceAround(int root, boolean[] seen) {
    IntArrayList queue = IntArrayList.of(root);
    seen[root] = true;
    int ends = 0;
    for (int head = 0; head < queue.size(); head++) {
      for (int other : conserved.neighbors(queue.getInt(head))) {
        ends++;
        if (!seen[other]) {
          seen[other] = true;
          queue.add(other);
        }
      }
    }
    int[] nodes = queue.toIntArray();
    Arrays.sort(nodes);
    return new Piece(nodes, ends / 2);
  }

  private record Piece(int[] members, int edges) implements CommonSubgraph {
    @Override
    public int[] nodes() {
      return members.clone();
    }

    @Override
    public String toString() {
      return members.length + " nodes and " + edges + " edges";
    }
  }
}
