package org.matchgrid.core.testing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.matchgrid.core.SparseMatrix;

/** The best of the largest matchings of the nonzero entries, found by other means than ours. */
public final class Oracles {
  private Oracles() {}

  /** The size and the total weight of a matching. */
  public record Best(int matched, double weight) {}

  /** Tries every matching of a tiny matrix; {@code weight} is applied to the magnitudes. */
  public static Best bruteForce(SparseMatrix matrix, DoubleUnaryOperator weight) {
    double[] best = new double[1 << matrix.columns()];
    Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
    for (int row = 0; row < matrix.rows(); row++) {
      for (int used = best.length - 1; used > 0; used--) {
        for (int column = 0; column < matrix.columns(); column++) {
          double value = Math.abs(matrix.get(row, column));
          if ((used >> column & 1) == 1 && value != 0) {
            best[used] =
                Math.max(best[used], best[used ^ 1 << column] + weight.applyAsDouble(value));
          }
        }
      }
    }
    Best found = new Best(0, 0);
    for (int used = 1; used < best.length; used++) {
      int size = Integer.bitCount(used);
      if (Double.isFinite(best[used])
          && (size > found.matched || (size == found.matched && best[used] > found.weight))) {
        found = new Best(size, best[used]);
      }
    }
    return found;
  }

  /** Asks JGraphT, with a bonus for each pair that outweighs any weights below 100. */
  public static Best jgrapht(SparseMatrix matrix, DoubleUnaryOperator weight) {
    double bonus = 200.0 * matrix.rows();
    var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Set<Integer> rows = new HashSet<>();
    Set<Integer> columns = new HashSet<>();
    matrix.sendTo(
        (row, column, value) -> {
          if (value != 0) {
            rows.add(row);
            columns.add(~column);
            graph.addVertex(row);
            graph.addVertex(~column);
            graph.setEdgeWeight(
                graph.addEdge(row, ~column), bonus + weight.applyAsDouble(Math.abs(value)));
          }
        });
    var edges = new MaximumWeightBipartiteMatching<>(graph, rows, columns).getMatching().getEdges();
    return new Best(
        edges.size(), edges.stream().mapToDouble(e -> graph.getEdgeWeight(e) - bonus).sum());
  }
}
