package org.matchgrid.spike.internal.order;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Lists;
import org.matchgrid.spike.DenseSubgraph;
import org.matchgrid.spike.SubgraphOptions;
import org.matchgrid.spike.internal.subgraph.SubgraphSearch;

/**
 * The edges between two blocks, from which their coupling is chosen. As a matrix, its rows are
 * vertices of the earlier block and its columns vertices of the later one.
 */
final class BlockPair {
  private final int earlier;
  private final int later;
  private final IntList rowVertices = new IntArrayList();
  private final IntList columnVertices = new IntArrayList();
  private final Int2IntMap columnOfVertex = new Int2IntOpenHashMap();
  private final IntList start = IntArrayList.of(0);
  private final IntList column = new IntArrayList();
  private final DoubleArrayList value = new DoubleArrayList();
  private double weight;

  private BlockPair(int earlier, int later) {
    this.earlier = earlier;
    this.later = later;
  }

  /** Returns the pairs of blocks that an edge joins, the heaviest first. */
  static List<BlockPair> all(RowBlock graph, Lists blocks) {
    int[] blockOf = blocks.listOfItem();
    List<BlockPair> all = new ArrayList<>();
    for (int block = 0; block < blocks.count(); block++) {
      Map<Integer, BlockPair> byLater = new TreeMap<>();
      for (int v : blocks.get(block)) {
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
          int other = graph.column()[e];
          if (blockOf[other] > block) {
            byLater
                .computeIfAbsent(blockOf[other], later -> new BlockPair(blockOf[v], later))
                .add(v, other, graph.value()[e]);
          }
        }
      }
      all.addAll(byLater.values());
    }
    all.sort(Comparator.comparingDouble(pair -> -pair.weight));
    return all;
  }

  private void add(int vertex, int other, double amount) {
    if (rowVertices.isEmpty() || rowVertices.getInt(rowVertices.size() - 1) != vertex) {
      rowVertices.add(vertex);
      start.add(0);
    }
    if (!columnOfVertex.containsKey(other)) {
      columnOfVertex.put(other, columnVertices.size());
      columnVertices.add(other);
    }
    column.add(columnOfVertex.get(other));
    value.add(amount);
    start.set(rowVertices.size(), column.size());
    weight += amount;
  }

  int earlier() {
    return earlier;
  }

  int later() {
    return later;
  }

  /** Returns the vertices of a heavy subgraph with at most {@code size} in each block. */
  IntList heavyVertices(int size, SubgraphOptions options, Control control) {
    IntList vertices = new IntArrayList();
    if (Math.max(rowVertices.size(), columnVertices.size()) <= size) {
      vertices.addAll(rowVertices);
      vertices.addAll(columnVertices);
    } else {
      RowBlock matrix =
          new RowBlock(
              0,
              columnVertices.size(),
              start.toIntArray(),
              column.toIntArray(),
              value.toDoubleArray());
      DenseSubgraph found = SubgraphSearch.find(matrix, size, options, control);
      IntList.of(found.rows()).forEach(row -> vertices.add(rowVertices.getInt(row)));
      IntList.of(found.columns()).forEach(at -> vertices.add(columnVertices.getInt(at)));
    }
    return vertices;
  }
}
