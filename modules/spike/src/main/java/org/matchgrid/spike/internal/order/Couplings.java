package org.matchgrid.spike.internal.order;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Lists;
import org.matchgrid.spike.SolveOptions;
import org.matchgrid.spike.internal.graph.TimeUp;

/**
 * Chooses the tips: the unknowns between which the preconditioner keeps entries outside the
 * diagonal blocks. A coupling joins up to {@code k} tips in each of two blocks, and a block has at
 * most {@code 2k} tips.
 *
 * <p>The thesis couples only neighbouring blocks, from the halves that face each other. Here any
 * two blocks may be coupled, the heaviest pair first, with any of their unknowns. That is the same
 * for a band, and it also suits partitions and circuits, whose blocks form no chain.
 */
final class Couplings {
  private final RowBlock graph;
  private final Lists blocks;
  private final int[] blockOf;
  private final int[] couplingOf;

  /** Where a vertex belongs in its block: -1 at the top, 1 at the bottom, and 0 between. */
  private final int[] end;

  private final int[] tips;

  private Couplings(RowBlock graph, Lists blocks) {
    this.graph = graph;
    this.blocks = blocks;
    blockOf = blocks.listOfItem();
    couplingOf = new int[graph.rows()];
    end = new int[graph.rows()];
    tips = new int[blocks.count()];
    Arrays.fill(couplingOf, Layout.NO_TIP);
  }

  /** Returns the blocks with their tips moved to the ends. */
  static Layout choose(RowBlock graph, Lists blocks, SolveOptions options, Control control) {
    Couplings couplings = new Couplings(graph, blocks);
    if (options.denseSubgraphs()) {
      couplings.takeDenseSubgraphs(options, control);
    } else {
      couplings.takeCorners(options.couplingSize());
    }
    return couplings.layout();
  }

  private void takeDenseSubgraphs(SolveOptions options, Control control) {
    int coupling = 0;
    for (BlockPair pair : BlockPair.all(graph, blocks)) {
      TimeUp.check(control);
      long room = 2L * options.couplingSize() - Math.max(tips[pair.earlier()], tips[pair.later()]);
      int size = (int) Math.min(options.couplingSize(), room);
      if (size > 0) {
        for (int v : pair.heavyVertices(size, options.subgraphOptions(), control).toIntArray()) {
          take(v, coupling, blockOf[v] == pair.earlier() ? 1 : -1);
        }
        coupling++;
      }
    }
  }

  private void takeCorners(int size) {
    int[] start = blocks.start();
    for (int block = 1; block < blocks.count(); block++) {
      int cut = start[block];
      int from = cut - Math.min(size, cut - start[block - 1]);
      int to = cut + Math.min(size, start[block + 1] - cut);
      for (int at = from; at < to; at++) {
        take(blocks.item()[at], block - 1, at < cut ? 1 : -1);
      }
    }
  }

  private void take(int vertex, int coupling, int blockEnd) {
    if (couplingOf[vertex] == Layout.NO_TIP) {
      couplingOf[vertex] = coupling;
      end[vertex] = blockEnd;
      tips[blockOf[vertex]]++;
    }
  }

  /** Gives up the tips that no edge joins to a tip of another block, and sorts the blocks. */
  private Layout layout() {
    double lost = 0;
    for (int v = 0; v < graph.rows(); v++) {
      boolean joined = false;
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        int other = graph.column()[e];
        if (blockOf[other] != blockOf[v]) {
          boolean kept = couplingOf[v] != Layout.NO_TIP && couplingOf[other] != Layout.NO_TIP;
          joined |= kept;
          lost += kept ? 0 : graph.value()[e];
        }
      }
      couplingOf[v] = joined ? couplingOf[v] : Layout.NO_TIP;
    }
    int[] order = blocks.item().clone();
    for (int block = 0; block < blocks.count(); block++) {
      IntArrays.mergeSort(
          order, blocks.start()[block], blocks.start()[block + 1], (a, b) -> end[a] - end[b]);
    }
    int[] couplingOfPlace = Arrays.stream(order).map(v -> couplingOf[v]).toArray();
    return new Layout(order, blocks.start(), couplingOfPlace, lost);
  }
}
