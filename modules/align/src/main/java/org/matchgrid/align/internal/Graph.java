package org.matchgrid.align.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.matchgrid.align.Network;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The one implementation of {@link Network}. Node {@code i} has the neighbours from {@code
 * start[i]} up to {@code start[i + 1]}, ascending, and each edge is listed at both ends.
 */
public record Graph(List<String> names, int[] start, int[] neighbor) implements Network {
  /** Returns the simple undirected graph of a matrix's nonzero entries. */
  public static Graph of(Matrix adjacency, List<String> names) {
    int nodes = adjacency.rows();
    if (adjacency.columns() != nodes) {
      throw new InputException(
          "a network's matrix must be square, not " + nodes + " by " + adjacency.columns());
    }
    requireOneNameEach(nodes, names);
    RowBlock listed = RowBlock.of(adjacency).withoutZeros();
    SparseMatrix.Builder both = SparseMatrix.builder(nodes, nodes);
    for (int node = 0; node < nodes; node++) {
      for (int e = listed.start()[node]; e < listed.start()[node + 1]; e++) {
        int other = listed.column()[e];
        if (other != node) {
          both.add(node, other, 1).add(other, node, 1);
        }
      }
    }
    RowBlock edges = RowBlock.of(both.build());
    return new Graph(
        List.copyOf(names), edges.start(), Arrays.copyOf(edges.column(), edges.entries()));
  }

  private static void requireOneNameEach(int nodes, List<String> names) {
    if (names.size() != nodes) {
      throw new InputException(names.size() + " names were given for " + nodes + " nodes");
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InputException("two nodes are named '" + name + "'");
      }
    }
  }

  @Override
  public int nodes() {
    return start.length - 1;
  }

  @Override
  public int edges() {
    return neighbor.length / 2;
  }

  @Override
  public int[] neighbors(int node) {
    Objects.checkIndex(node, nodes());
    return Arrays.copyOfRange(neighbor, start[node], start[node + 1]);
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }

  boolean adjacent(int node, int other) {
    return Arrays.binarySearch(neighbor, start[node], start[node + 1], other) >= 0;
  }

  @Override
  public String toString() {
    return "network of " + nodes() + " nodes and " + edges() + " edges";
  }
}
