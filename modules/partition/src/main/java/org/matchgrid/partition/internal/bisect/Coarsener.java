package org.matchgrid.partition.internal.bisect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.PairingOptions;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Orders;
import org.matchgrid.partition.internal.graph.Pacer;
import org.matchgrid.partition.internal.pairing.Mates;
import org.matchgrid.partition.internal.pairing.NeighborFinder;
import org.matchgrid.partition.internal.pairing.Neighbors;
import org.matchgrid.partition.internal.pairing.PairingInput;

/**
 * Shrinks a hypergraph by one level: its vertices are paired as columns, those left over join a
 * neighbouring pair, and each group merges. A shared net scores its weight over its other pins, as
 * a large one will be cut anyway.
 */
final class Coarsener {
  /** Pins read from one net in a search, so that dense rows cost linear time. */
  private static final int REACH = 50;

  private final Hypergraph graph;
  private final int[] label;
  private final long heaviest;

  /** The vertex that names each vertex's group. */
  private final int[] leader;

  /** The weight of the group that a vertex leads. */
  private final long[] weight;

  /** Only vertices with the same label merge, and only up to the weight {@code heaviest}. */
  Coarsener(Hypergraph graph, int[] label, long heaviest) {
    this.graph = graph;
    this.label = label;
    this.heaviest = heaviest;
    leader = Orders.natural(graph.vertices());
    weight = graph.vertexWeight().clone();
  }

  /** Call it once. */
  Level coarsen(PairingOptions options, boolean even, SplittableRandom random, Control control) {
    double[] netScore = new double[graph.nets()];
    Arrays.setAll(netScore, net -> graph.netWeight()[net] / (graph.pins().size(net) - 1.0));
    int[] order = Orders.random(leader.length, random);
    PairingInput input = new PairingInput(graph, netScore, order, REACH);
    NeighborFinder finder =
        new RatedFinder(input.finder(options.neighbors(), random), label, weight, heaviest, even);
    int[] mate = Mates.find(options.matcher(), finder, order, random, control);
    for (int vertex = 0; vertex < mate.length; vertex++) {
      finder.setPresent(vertex, mate[vertex] >= 0);
      if (mate[vertex] > vertex) {
        join(mate[vertex], vertex);
      }
    }
    int[] unpaired = Arrays.stream(order).filter(vertex -> mate[vertex] < 0).toArray();
    IntArrayList alone = joinNeighbors(unpaired, finder, new Pacer(control));
    if (alone.size() > leader.length / 2) {
      joinStrangers(alone);
    }
    return Level.merging(graph, leader, leader.length);
  }

  /** Lets vertices join the group of their best neighbour, and returns those that could not. */
  private IntArrayList joinNeighbors(int[] vertices, NeighborFinder finder, Pacer pacer) {
    IntArrayList alone = new IntArrayList();
    Neighbors neighbors = new Neighbors(leader.length);
    for (int k = 0; k < vertices.length && !pacer.stopAfter(neighbors.work()); k++) {
      int vertex = vertices[k];
      neighbors.begin(vertex);
      finder.find(vertex, neighbors);
      neighbors.scale(other -> weight[leader[other]] + weight[vertex] <= heaviest ? 1 : 0);
      int best = neighbors.best(finder);
      if (best < 0) {
        alone.add(vertex);
      } else {
        join(vertex, leader[best]);
      }
    }
    return alone;
  }

  /** Pairs the leaves of a full star, and vertices without nets, though they share nothing. */
  private void joinStrangers(IntArrayList vertices) {
    Long2IntOpenHashMap waiting = new Long2IntOpenHashMap();
    waiting.defaultReturnValue(-1);
    for (int vertex : vertices.toIntArray()) {
      if (weight[vertex] <= heaviest / 2) {
        long kind = (long) hub(vertex) << 32 | label[vertex];
        int other = waiting.remove(kind);
        if (other < 0) {
          waiting.put(kind, vertex);
        } else {
          join(vertex, other);
        }
      }
    }
  }

  /** Returns another pin of the vertex's smallest net, or -1 if it has no net. */
  private int hub(int vertex) {
    int net = graph.smallestNet(vertex);
    if (net < 0) {
      return -1;
    }
    int first = graph.pins().start()[net];
    return graph.pins().item()[graph.pins().item()[first] == vertex ? first + 1 : first];
  }

  private void join(int vertex, int newLeader) {
    leader[vertex] = newLeader;
    weight[newLeader] += weight[vertex];
  }
}
