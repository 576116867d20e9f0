package org.matchgrid.partition.internal.parts;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongHeapIndirectPriorityQueue;
import java.util.Arrays;
import java.util.Optional;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Orders;
import org.matchgrid.partition.internal.graph.Pacer;

/** Puts vertices into parts by weight alone, heaviest first. */
final class Packer {
  /** Deciding whether a packing exists is NP-hard, so the search ends after this many steps. */
  private static final long SEARCH_STEPS = 30_000_000;

  private final Hypergraph graph;
  private final long[] weight;
  private final int parts;
  private final int[] heaviestFirst;

  Packer(Hypergraph graph, int parts) {
    this.graph = graph;
    this.parts = parts;
    weight = graph.vertexWeight();
    heaviestFirst = Orders.natural(weight.length);
    LongArrays.radixSortIndirect(heaviestFirst, weight, true);
    IntArrays.reverse(heaviestFirst);
  }

  long heaviestPart(int[] partOfVertex) {
    return Arrays.stream(graph.partWeights(partOfVertex, parts)).max().orElse(0);
  }

  /** Puts each vertex into the part that is lightest so far. */
  int[] evenly() {
    return near(new int[weight.length], -1);
  }

  /** Leaves each vertex in its part if it still fits, and else puts it into the lightest. */
  int[] near(int[] wish, long limit) {
    long[] load = new long[parts];
    LongHeapIndirectPriorityQueue lightest =
        new LongHeapIndirectPriorityQueue(load, Orders.natural(load.length));
    int[] part = new int[weight.length];
    for (int vertex : heaviestFirst) {
      part[vertex] = load[wish[vertex]] + weight[vertex] <= limit ? wish[vertex] : lightest.first();
      load[part[vertex]] += weight[vertex];
      lightest.changed(part[vertex]);
    }
    return part;
  }

  /** Returns the heaviest vertex that takes its part over the limit. Some part must be over it. */
  int misfit(int[] partOfVertex, long limit) {
    long[] load = new long[parts];
    for (int vertex : heaviestFirst) {
      load[partOfVertex[vertex]] += weight[vertex];
      if (load[partOfVertex[vertex]] > limit) {
        return vertex;
      }
    }
    throw new IllegalStateException("every part is within the limit");
  }

  /** Searches for a packing within a limit by first fit with backtracking. */
  Optional<int[]> search(long limit, Control control) {
    long total = graph.totalWeight();
    if (weight[heaviestFirst[0]] > limit || limit < (total + parts - 1) / parts) {
      return Optional.empty();
    }
    Pacer pacer = new Pacer(control);
    long[] load = new long[parts];
    int[] part = new int[weight.length];
    int depth = 0;
    int candidate = 0;
    for (long step = 0; step < SEARCH_STEPS + weight.length && depth < weight.length; step++) {
      // The time limit does not end this search, as there is no answer without it.
      pacer.stopAfter(1);
      int vertex = heaviestFirst[depth];
      if (candidate == parts) {
        if (depth == 0) {
          break;
        }
        int undone = heaviestFirst[--depth];
        load[part[undone]] -= weight[undone];
        // Empty parts are all alike, so one that failed rules out the rest.
        candidate = load[part[undone]] == 0 ? parts : part[undone] + 1;
      } else if (load[candidate] + weight[vertex] > limit) {
        candidate++;
      } else {
        part[vertex] = candidate;
        load[candidate] += weight[vertex];
        depth++;
        // Equal weights can swap places, so they need only be tried in rising parts.
        boolean equal = depth < weight.length && weight[heaviestFirst[depth]] == weight[vertex];
        candidate = equal ? candidate : 0;
      }
    }
    return depth == weight.length ? Optional.of(part) : Optional.empty();
  }
}
