package org.matchgrid.spike.internal.graph;

import java.util.function.IntUnaryOperator;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Lists;

/** Undirected graphs, each kept as a symmetric matrix of weights without a diagonal. */
public final class Graphs {
  private Graphs() {}

  /**
   * Returns the graph of a square matrix. An edge weighs the magnitudes of its two entries, over
   * the largest magnitude of the matrix, so that no sum of weights overflows.
   */
  public static RowBlock of(RowBlock matrix) {
    double unit = Math.max(Double.MIN_NORMAL, largest(matrix, 0, matrix.rows()));
    RowBlock[] halves = {matrix, matrix.transposed()};
    RowBuilder graph = new RowBuilder(matrix.rows(), matrix.entries());
    for (int v = 0; v < matrix.rows(); v++) {
      for (RowBlock half : halves) {
        for (int e = half.start()[v]; e < half.start()[v + 1]; e++) {
          if (half.column()[e] != v) {
            graph.add(half.column()[e], Math.abs(half.value()[e]) / unit);
          }
        }
      }
      graph.endRow();
    }
    return graph.build();
  }

  /** Returns the largest magnitude in the local rows from {@code from} up to {@code to}. */
  public static double largest(RowBlock matrix, int from, int to) {
    double largest = 0;
    for (int e = matrix.start()[from]; e < matrix.start()[to]; e++) {
      largest = Math.max(largest, Math.abs(matrix.value()[e]));
    }
    return largest;
  }

  /** Returns the number of a vertex's neighbours. */
  public static int degree(RowBlock graph, int vertex) {
    return graph.start()[vertex + 1] - graph.start()[vertex];
  }

  /** Returns the total weight of each vertex's edges. */
  public static double[] strengths(RowBlock graph) {
    double[] strength = new double[graph.rows()];
    for (int v = 0; v < strength.length; v++) {
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        strength[v] += graph.value()[e];
      }
    }
    return strength;
  }

  /**
   * Copies some rows of a matrix.
   *
   * @param placeOfColumn each column's new number; one outside the new matrix drops the column
   */
  public static RowBlock submatrix(
      RowBlock matrix, int[] rows, int columns, IntUnaryOperator placeOfColumn) {
    RowBuilder part = new RowBuilder(columns, rows.length);
    for (int row : rows) {
      part.addRow(matrix, row, placeOfColumn);
      part.endRow();
    }
    return part.build();
  }

  /** Returns the graph whose vertices are groups of the given graph's vertices. */
  public static RowBlock contracted(RowBlock graph, int[] groupOfVertex, int groups) {
    Lists members = Lists.members(groupOfVertex, groups);
    RowBuilder coarse = new RowBuilder(groups, groups);
    for (int group = 0; group < groups; group++) {
      int own = group;
      for (int k = members.start()[group]; k < members.start()[group + 1]; k++) {
        coarse.addRow(
            graph, members.item()[k], v -> groupOfVertex[v] == own ? -1 : groupOfVertex[v]);
      }
      coarse.endRow();
    }
    return coarse.build();
  }
}
