package org.matchgrid.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.align.internal.Graph;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;

/**
 * An immutable undirected network of named nodes, numbered from 0. Weights, directions and
 * self-loops are dropped, and a repeated edge counts once. Do not implement it.
 */
public interface Network {
  /** Returns a builder that numbers nodes in the order in which it meets their names. */
  static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the network with an edge for each nonzero entry. A node's name is its number.
   *
   * @throws InputException if the matrix is not square
   */
  static Network of(EntrySource adjacency) {
    SparseMatrix matrix = SparseMatrix.from(adjacency);
    return of(matrix, IntStream.range(0, matrix.rows()).mapToObj(String::valueOf).toList());
  }

  /**
   * Returns the network with an edge for each nonzero entry, and these names.
   *
   * @throws InputException unless the matrix is square and each row has a name of its own
   */
  static Network of(EntrySource adjacency, List<String> names) {
    return Graph.of(SparseMatrix.from(adjacency), names);
  }

  /** Returns the number of nodes, isolated ones included. */
  int nodes();

  /** Returns the number of edges. */
  int edges();

  /** Returns the name of each node. */
  List<String> names();

  /** Returns a node's neighbours, in ascending order. */
  int[] neighbors(int node);

  /** Collects nodes and edges by name. Not thread-safe. */
  final class Builder {
    private final Object2IntLinkedOpenHashMap<String> numbers = new Object2IntLinkedOpenHashMap<>();
    private final IntArrayList ends = new IntArrayList();

    private Builder() {}

    /** Adds a node unless it is there already. Only isolated nodes need this call. */
    public Builder addNode(String name) {
      numbers.putIfAbsent(name, numbers.size());
      return this;
    }

    /** Adds an edge, and its ends if they are new. */
    public Builder addEdge(String from, String to) {
      addNode(from).addNode(to);
      ends.add(numbers.getInt(from));
      ends.add(numbers.getInt(to));
      return this;
    }

    /** Returns the network of all that has been added. */
    public Network build() {
      SparseMatrix.Builder adjacency = SparseMatrix.builder(numbers.size(), numbers.size());
      for (int k = 0; k < ends.size(); k += 2) {
        adjacency.add(ends.getInt(k), ends.getInt(k + 1), 1);
      }
      return of(adjacency.build(), List.copyOf(numbers.keySet()));
    }
  }
}
