package org.matchgrid.partition.internal.graph;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Makes smaller hypergraphs from one: groups of vertices merge, and vertices in no group vanish.
 * Nets left with one pin are dropped, and equal nets become one, so every split keeps its volume. A
 * vertex keeps the order of its nets. A call costs only the pins of the groups. Not thread-safe.
 */
public final class Contractor {
  private final Hypergraph graph;

  /** One more than a net's number in the hypergraph being made; 0 between calls. */
  private final int[] localNet;

  public Contractor(Hypergraph graph) {
    this.graph = graph;
    localNet = new int[graph.nets()];
  }

  /** Returns the hypergraph on some of the vertices, numbered as listed. */
  public Hypergraph restrict(int[] vertices) {
    return contract(Lists.singletons(vertices));
  }

  /** Returns the hypergraph with one vertex for each group. */
  public Hypergraph contract(Lists groups) {
    long[] vertexWeight = new long[groups.count()];
    int mostPins = 0;
    for (int group = 0; group < groups.count(); group++) {
      for (int k = groups.start()[group]; k < groups.start()[group + 1]; k++) {
        vertexWeight[group] += graph.vertexWeight()[groups.item()[k]];
        mostPins += graph.netsOfVertex().size(groups.item()[k]);
      }
    }
    IntArrayList touched = new IntArrayList();
    Lists netsOfGroup = gatherNets(groups, mostPins, touched);
    long[] netWeight = new long[touched.size()];
    for (int net = 0; net < netWeight.length; net++) {
      netWeight[net] = graph.netWeight()[touched.getInt(net)];
      localNet[touched.getInt(net)] = 0;
    }
    int[] number = new int[netWeight.length];
    int nets = mergeEqualNets(netsOfGroup.transposed(netWeight.length), netWeight, number);
    Lists kept = renumbered(netsOfGroup, number);
    return new Hypergraph(
        kept.transposed(nets), kept, vertexWeight, Arrays.copyOf(netWeight, nets));
  }

  private Lists gatherNets(Lists groups, int mostPins, IntArrayList touched) {
    int[] netStart = graph.netsOfVertex().start();
    int[] nets = graph.netsOfVertex().item();
    int[] start = new int[groups.count() + 1];
    int[] gathered = new int[mostPins];
    int[] lastGroup = new int[Math.min(mostPins, graph.nets()) + 1];
    int count = 0;
    for (int group = 1; group <= groups.count(); group++) {
      for (int k = groups.start()[group - 1]; k < groups.start()[group]; k++) {
        int vertex = groups.item()[k];
        for (int e = netStart[vertex]; e < netStart[vertex + 1]; e++) {
          int local = localNet[nets[e]];
          if (local == 0) {
            touched.add(nets[e]);
            local = touched.size();
            localNet[nets[e]] = local;
          }
          if (lastGroup[local] != group) {
            lastGroup[local] = group;
            gathered[count++] = local - 1;
          }
        }
      }
      start[group] = count;
    }
    return new Lists(start, gathered);
  }

  /** Numbers the nets that stay (others get -1), packs their weights and returns their count. */
  private static int mergeEqualNets(Lists pins, long[] weight, int[] number) {
    int[] start = pins.start();
    int[] pin = pins.item();
    int[] table = new int[HashCommon.arraySize(pins.count() + 1, 0.5f)];
    int mask = table.length - 1;
    int kept = 0;
    Arrays.fill(table, -1);
    Arrays.fill(number, -1);
    for (int net = 0; net < pins.count(); net++) {
      int from = start[net];
      int to = start[net + 1];
      if (to - from < 2) {
        continue;
      }
      int hash = 0;
      for (int e = from; e < to; e++) {
        hash = HashCommon.mix(hash + pin[e] + 1);
      }
      int slot = hash & mask;
      while (table[slot] >= 0
          && !Arrays.equals(pin, from, to, pin, start[table[slot]], start[table[slot] + 1])) {
        slot = (slot + 1) & mask;
      }
      if (table[slot] >= 0) {
        weight[number[table[slot]]] += weight[net];
      } else {
        table[slot] = net;
        number[net] = kept;
        weight[kept++] = weight[net];
      }
    }
    return kept;
  }

  private static Lists renumbered(Lists lists, int[] number) {
    int[] start = new int[lists.count() + 1];
    int[] item = new int[lists.items()];
    int count = 0;
    for (int list = 0; list < lists.count(); list++) {
      for (int e = lists.start()[list]; e < lists.start()[list + 1]; e++) {
        item[count] = number[lists.item()[e]];
        count += item[count] < 0 ? 0 : 1;
      }
      start[list + 1] = count;
    }
    return new Lists(start, Arrays.copyOf(item, count));
  }
}
