package org.matchgrid.spike.internal.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.matchgrid.core.Engine;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.PartitionOptions;
import org.matchgrid.partition.Partitions;
import org.matchgrid.partition.internal.graph.Lists;
import org.matchgrid.partition.internal.graph.Orders;
import org.matchgrid.spike.internal.graph.Graphs;

/**
 * Blocks from the multilevel partitioner, with a weighted net for each edge. A partition has no
 * order of its own, so the parts, and the vertices in each, follow Sloan's ordering.
 */
final class Parts {
  private static final double IMBALANCE = 0.1;

  /** The heaviest edge weighs this much more than the lightest. */
  private static final int WEIGHT_RANGE = 100;

  private Parts() {}

  static Lists of(RowBlock graph, int parts, Control control) {
    int[] band = Sloan.order(graph, control);
    int[] part = partition(graph, parts, control);
    double[] meanPlace = new double[parts];
    int[] size = new int[parts];
    for (int place = 0; place < band.length; place++) {
      int p = part[band[place]];
      meanPlace[p] += (place - meanPlace[p]) / ++size[p];
    }
    int[] sequence = Orders.natural(parts);
    IntArrays.mergeSort(sequence, (a, b) -> Double.compare(meanPlace[a], meanPlace[b]));
    int[] blockOfPart = Rearranged.inverse(sequence);
    Lists places =
        Lists.members(Arrays.stream(band).map(v -> blockOfPart[part[v]]).toArray(), parts);
    return new Lists(places.start(), Arrays.stream(places.item()).map(k -> band[k]).toArray());
  }

  private static int[] partition(RowBlock graph, int parts, Control control) {
    double heaviest = Math.max(Double.MIN_NORMAL, Graphs.largest(graph, 0, graph.rows()));
    SparseMatrix.Builder nets = SparseMatrix.builder(graph.entries() / 2, graph.rows());
    IntList weights = new IntArrayList();
    for (int v = 0; v < graph.rows(); v++) {
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        if (graph.column()[e] > v) {
          nets.add(weights.size(), v, 1).add(weights.size(), graph.column()[e], 1);
          weights.add(1 + (int) (WEIGHT_RANGE * (graph.value()[e] / heaviest)));
        }
      }
    }
    int[] ones = new int[graph.rows()];
    Arrays.fill(ones, 1);
    PartitionOptions options =
        PartitionOptions.defaults()
            .withParts(parts)
            .withImbalance(IMBALANCE)
            .withRelaxBalance(true)
            .withVertexWeights(ones)
            .withNetWeights(weights.toIntArray());
    return Partitions.partition(
            nets.build(), options, control.remaining().withEngine(Engine.inProcess()))
        .partOfVertex();
  }
}
