package org.matchgrid.partition.internal.bisect;

import org.matchgrid.partition.internal.graph.Hypergraph;

/**
 * A bisection that changes by single moves. The cut, the weights and the gain of moving each vertex
 * are always exact. A move scans a net only when the net enters or leaves the cut.
 */
final class Sides {
  private final Hypergraph graph;
  private final int[] side;
  private final long[] weight;
  private final long[] gain;

  /** At {@code 2 * net + side}: the number of pins there. */
  private final int[] count;

  /** At {@code 2 * net + side}: the exclusive or of those pins, which names a lone one at once. */
  private final int[] mixed;

  /** The vertices whose gain the last move changed. */
  private final int[] changed;

  private final boolean[] listed;
  private int changes;
  private long cut;

  /** Takes over an array of sides. */
  Sides(Hypergraph graph, int[] side) {
    this.graph = graph;
    this.side = side;
    weight = graph.partWeights(side, 2);
    gain = new long[side.length];
    count = new int[2 * graph.nets()];
    mixed = new int[2 * graph.nets()];
    changed = new int[side.length];
    listed = new boolean[side.length];
    for (int net = 0; net < graph.nets(); net++) {
      enter(net);
    }
  }

  private void enter(int net) {
    int[] pin = graph.pins().item();
    int from = graph.pins().start()[net];
    int to = graph.pins().start()[net + 1];
    for (int e = from; e < to; e++) {
      count[2 * net + side[pin[e]]]++;
      mixed[2 * net + side[pin[e]]] ^= pin[e];
    }
    long netWeight = graph.netWeight()[net];
    if (isCut(net)) {
      cut += netWeight;
    } else {
      for (int e = from; e < to; e++) {
        gain[pin[e]] -= netWeight;
      }
    }
    for (int half = 2 * net; half < 2 * net + 2; half++) {
      if (count[half] == 1) {
        gain[mixed[half]] += netWeight;
      }
    }
  }

  int[] side() {
    return side;
  }

  long weight(int ofSide) {
    return weight[ofSide];
  }

  long gain(int vertex) {
    return gain[vertex];
  }

  long cut() {
    return cut;
  }

  boolean isCut(int net) {
    return count[2 * net] > 0 && count[2 * net + 1] > 0;
  }

  /** Returns one of the vertices whose gain the last move changed. */
  int changed(int place) {
    return changed[place];
  }

  /** Moves a vertex to the other side, and returns how many gains that changed. */
  int move(int vertex) {
    int from = side[vertex];
    long saved = gain[vertex];
    int[] nets = graph.netsOfVertex().item();
    int end = graph.netsOfVertex().start()[vertex + 1];
    changes = 0;
    for (int e = graph.netsOfVertex().start()[vertex]; e < end; e++) {
      int net = nets[e];
      int source = 2 * net + from;
      int target = source ^ 1;
      if (count[target] == 0) {
        addToPins(net, graph.netWeight()[net]);
      } else if (count[target] == 1) {
        add(mixed[target], -graph.netWeight()[net]);
      }
      count[target]++;
      mixed[target] ^= vertex;
      count[source]--;
      mixed[source] ^= vertex;
      if (count[source] == 0) {
        addToPins(net, -graph.netWeight()[net]);
      } else if (count[source] == 1) {
        add(mixed[source], graph.netWeight()[net]);
      }
    }
    for (int k = 0; k < changes; k++) {
      listed[changed[k]] = false;
    }
    side[vertex] = 1 - from;
    gain[vertex] = -saved;
    cut -= saved;
    weight[from] -= graph.vertexWeight()[vertex];
    weight[1 - from] += graph.vertexWeight()[vertex];
    return changes;
  }

  private void addToPins(int net, long amount) {
    int[] pin = graph.pins().item();
    for (int e = graph.pins().start()[net], end = graph.pins().start()[net + 1]; e < end; e++) {
      add(pin[e], amount);
    }
  }

  private void add(int vertex, long amount) {
    gain[vertex] += amount;
    if (!listed[vertex]) {
      listed[vertex] = true;
      changed[changes++] = vertex;
    }
  }
}
