package org.matchgrid.spike.internal.subgraph;

import java.util.Arrays;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.SubgraphMeasure;
import org.matchgrid.spike.internal.graph.Graphs;

/**
 * A matrix as a graph whose vertices are its rows and then its columns, so that one loop serves
 * both. Side 0 is the rows and side 1 the columns. A choice is a flag for each vertex.
 *
 * @param size how many vertices of each side to choose, if it has so many
 * @param sums the total weight at each vertex
 */
record Bipartite(RowBlock graph, int rows, int size, double[] sums) {
  static Bipartite of(RowBlock matrix, int size) {
    int rows = matrix.rows();
    int vertices = Math.addExact(rows, matrix.columns());
    int[] start = Arrays.copyOf(matrix.start(), vertices + 1);
    Arrays.fill(start, rows, vertices + 1, matrix.entries());
    int[] column = new int[matrix.entries()];
    Arrays.setAll(column, e -> rows + matrix.column()[e]);
    RowBlock graph = Graphs.of(new RowBlock(0, vertices, start, column, matrix.value()));
    return new Bipartite(graph, rows, size, Graphs.strengths(graph));
  }

  int vertices() {
    return graph.rows();
  }

  int side(int vertex) {
    return vertex < rows ? 0 : 1;
  }

  int first(int side) {
    return side == 0 ? 0 : rows;
  }

  int count(int side) {
    return side == 0 ? rows : vertices() - rows;
  }

  int wanted(int side) {
    return Math.min(size, count(side));
  }

  /** Returns every vertex's measure in the whole graph. */
  double[] scores(SubgraphMeasure measure) {
    double[] score = new double[vertices()];
    Arrays.setAll(
        score,
        v ->
            switch (measure) {
              case MAX_ENTRY -> Graphs.largest(graph, v, v + 1);
              case SUM -> sums[v];
              case SCALAR_PRODUCT -> scalarProduct(v);
            });
    return score;
  }

  private double scalarProduct(int vertex) {
    double product = 0;
    for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
      product += graph.value()[e] * sums[graph.column()[e]];
    }
    return product;
  }
}
