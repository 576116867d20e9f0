package org.matchgrid.spike.internal.subgraph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * A choice of rows and columns that can be changed and changed back, at the cost of the degrees of
 * the vertices involved.
 */
final class Individual {
  private final Bipartite problem;
  private final boolean[] chosen;

  /** The vertices of each side, the chosen ones first, and each one's place there. */
  private final int[] line;

  private final int[] place;

  /** The weight between each vertex and the chosen vertices of the other side. */
  private final double[] gain;

  private final IntArrayList exchanges = new IntArrayList();
  private double change;

  Individual(Bipartite problem, boolean[] start) {
    this.problem = problem;
    chosen = new boolean[start.length];
    line = new int[start.length];
    place = new int[start.length];
    gain = new double[start.length];
    int[] inside = {0, problem.first(1)};
    int[] outside = {problem.wanted(0), problem.first(1) + problem.wanted(1)};
    for (int v = 0; v < start.length; v++) {
      place[v] = start[v] ? inside[problem.side(v)]++ : outside[problem.side(v)]++;
      line[place[v]] = v;
      if (start[v]) {
        flip(v);
      }
    }
    change = 0;
  }

  boolean[] chosen() {
    return chosen;
  }

  double[] gains() {
    return gain;
  }

  /** Draws a chosen vertex of a side, or one that is not chosen. */
  int draw(int side, boolean inside, SplittableRandom random) {
    int wanted = problem.wanted(side);
    int at = inside ? random.nextInt(wanted) : random.nextInt(wanted, problem.count(side));
    return line[problem.first(side) + at];
  }

  /** Replaces a chosen vertex by another of its side. */
  void exchange(int leaving, int entering) {
    swap(leaving, entering);
    exchanges.add(leaving);
    exchanges.add(entering);
  }

  /** Keeps the exchanges since the last call, unless together they lost weight. */
  void select() {
    if (change < 0) {
      while (!exchanges.isEmpty()) {
        swap(exchanges.popInt(), exchanges.popInt());
      }
    }
    exchanges.clear();
    change = 0;
  }

  private void swap(int one, int other) {
    flip(one);
    flip(other);
    int at = place[one];
    place[one] = place[other];
    place[other] = at;
    line[place[one]] = one;
    line[at] = other;
  }

  private void flip(int vertex) {
    chosen[vertex] = !chosen[vertex];
    double sign = chosen[vertex] ? 1 : -1;
    change += sign * gain[vertex];
    RowBlock graph = problem.graph();
    for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
      gain[graph.column()[e]] += sign * graph.value()[e];
    }
  }
}
