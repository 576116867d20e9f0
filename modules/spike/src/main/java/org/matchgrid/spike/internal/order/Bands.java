package org.matchgrid.spike.internal.order;

import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Lists;

/** Cuts an order of the vertices into consecutive blocks. */
final class Bands {
  /** How far a cut may move from its even place, as a share of a block. */
  private static final double SLACK = 0.1;

  private Bands() {}

  /** Cuts near the even places, where the least weight crosses. No block is empty. */
  static Lists cut(RowBlock graph, int[] order, int parts) {
    int n = order.length;
    int[] place = Rearranged.inverse(order);
    double[] crossing = new double[n + 1];
    for (int k = 0; k < n; k++) {
      crossing[k + 1] = crossing[k];
      for (int e = graph.start()[order[k]]; e < graph.start()[order[k] + 1]; e++) {
        crossing[k + 1] += place[graph.column()[e]] > k ? graph.value()[e] : -graph.value()[e];
      }
    }
    int[] start = new int[parts + 1];
    start[parts] = n;
    int reach = (int) (SLACK * n / parts);
    for (int part = 1; part < parts; part++) {
      int even = (int) ((long) n * part / parts);
      start[part] = even;
      for (int at = even - reach; at <= even + reach; at++) {
        start[part] = crossing[at] < crossing[start[part]] ? at : start[part];
      }
    }
    return new Lists(start, order);
  }
}
