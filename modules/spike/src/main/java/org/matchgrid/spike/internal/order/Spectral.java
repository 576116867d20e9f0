package org.matchgrid.spike.internal.order;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Orders;
import org.matchgrid.spike.internal.graph.Graphs;

/**
 * The weighted spectral ordering: each component is sorted by its Fiedler vector, which puts the
 * ends of heavy edges close together. The vector is found on a hierarchy of ever coarser graphs,
 * and is refined on the way back.
 */
final class Spectral {
  /** A component of up to this size keeps its breadth-first order, and is not coarsened. */
  private static final int SMALL = 16;

  private static final int COARSEST_STEPS = 60;
  private static final int REFINING_STEPS = 12;

  /** Added to each edge, as a share of the mean, so that no part is as good as disconnected. */
  private static final double LEAST_WEIGHT = 1e-3;

  private Spectral() {}

  static int[] order(RowBlock graph, Control control) {
    int[] place = new int[graph.rows()];
    return new Levels(graph)
        .orderComponents(
            component ->
                component.length <= SMALL ? component : sort(graph, component, place, control),
            control);
  }

  private static int[] sort(RowBlock graph, int[] component, int[] place, Control control) {
    for (int k = 0; k < component.length; k++) {
      place[component[k]] = k;
    }
    RowBlock part = Graphs.submatrix(graph, component, component.length, v -> place[v]);
    double[] weight = part.value();
    double mean = Arrays.stream(weight).sum() / weight.length + Double.MIN_NORMAL;
    Arrays.setAll(weight, e -> weight[e] / mean + LEAST_WEIGHT);
    int[] order = Orders.natural(component.length);
    DoubleArrays.radixSortIndirect(order, fiedler(part, Graphs.strengths(part), control), true);
    return Arrays.stream(order).map(k -> component[k]).toArray();
  }

  private static double[] fiedler(RowBlock graph, double[] mass, Control control) {
    int[] group = aggregate(graph, mass);
    int groups = Arrays.stream(group).max().orElseThrow() + 1;
    double[] guess = new double[graph.rows()];
    if (groups < SMALL) {
      // Vertices are numbered along a breadth-first search, so their numbers run from end to end.
      Arrays.setAll(guess, v -> v);
      return new Fiedler(graph, mass).refine(guess, COARSEST_STEPS, control);
    }
    double[] coarseMass = new double[groups];
    for (int v = 0; v < group.length; v++) {
      coarseMass[group[v]] += mass[v];
    }
    double[] coarse = fiedler(Graphs.contracted(graph, group, groups), coarseMass, control);
    Arrays.setAll(guess, v -> coarse[group[v]]);
    return new Fiedler(graph, mass).refine(guess, REFINING_STEPS, control);
  }

  /**
   * Joins each vertex to the neighbour with the heaviest edge for its group's mass. Every group has
   * two vertices or more, so the graph at least halves.
   */
  private static int[] aggregate(RowBlock graph, double[] mass) {
    int[] group = new int[graph.rows()];
    double[] groupMass = new double[graph.rows()];
    Arrays.fill(group, -1);
    int groups = 0;
    for (int v = 0; v < group.length; v++) {
      if (group[v] >= 0) {
        continue;
      }
      int mate = v;
      double best = -1;
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        int other = graph.column()[e];
        double pull = graph.value()[e] / (group[other] < 0 ? mass[other] : groupMass[group[other]]);
        if (pull > best) {
          best = pull;
          mate = other;
        }
      }
      if (group[mate] < 0) {
        group[mate] = groups;
        groupMass[groups++] = mass[mate];
      }
      group[v] = group[mate];
      groupMass[group[v]] += mass[v];
    }
    return group;
  }
}
