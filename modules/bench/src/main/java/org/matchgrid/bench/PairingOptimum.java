package org.matchgrid.bench;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;

/** The heaviest pairing of a matrix's columns, by JGraphT's blossom algorithm on A^T A. */
final class PairingOptimum {
  private PairingOptimum() {}

  /**
   * Returns the optimum, or nothing if the graph has no edge or more than {@code mostEdges}. It is
   * computed once and then read from the file.
   */
  static OptionalLong of(SparseMatrix matrix, int mostEdges, Path cache) throws IOException {
    Long2IntOpenHashMap edges = intersections(RowBlock.of(matrix).withoutZeros(), mostEdges);
    if (edges.isEmpty() || edges.size() > mostEdges) {
      return OptionalLong.empty();
    }
    if (!Files.exists(cache)) {
      Files.createDirectories(cache.getParent());
      Files.writeString(cache, Long.toString(blossom(matrix.columns(), edges)));
    }
    return OptionalLong.of(Long.parseLong(Files.readString(cache)));
  }

  /** Counts the rows that each two columns share, and gives up past the limit. */
  private static Long2IntOpenHashMap intersections(RowBlock rows, int mostEdges) {
    Long2IntOpenHashMap edges = new Long2IntOpenHashMap();
    for (int row = 0; row < rows.rows(); row++) {
      int end = rows.start()[row + 1];
      for (int e = rows.start()[row]; e < end && edges.size() <= mostEdges; e++) {
        for (int f = e + 1; f < end; f++) {
          edges.addTo((long) rows.column()[e] << 32 | rows.column()[f], 1);
        }
      }
    }
    return edges;
  }

  private static long blossom(int columns, Long2IntOpenHashMap edges) {
    var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    graph.setVertexSupplier(new AtomicInteger()::getAndIncrement);
    for (int column = 0; column < columns; column++) {
      graph.addVertex();
    }
    for (long ends : edges.keySet().toLongArray()) {
      graph.setEdgeWeight(graph.addEdge((int) (ends >> 32), (int) ends), edges.get(ends));
    }
    var matching = new KolmogorovWeightedMatching<>(graph, ObjectiveSense.MAXIMIZE);
    return Math.round(matching.getMatching().getWeight());
  }
}
