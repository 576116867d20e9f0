package org.matchgrid.partition.internal.parts;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.internal.bisect.Bisector;
import org.matchgrid.partition.internal.bisect.Limits;
import org.matchgrid.partition.internal.graph.Contractor;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Lists;
import org.matchgrid.partition.internal.graph.Orders;

/**
 * Any number of parts by splitting in two again and again. A cut net goes on into both halves, so
 * the cuts add up to the volume. The halves run in parallel, each on random numbers of its own.
 */
final class RecursiveBisection {
  private final Problem problem;
  private final Bisector bisector;
  private final Control control;
  private final int[] part;

  RecursiveBisection(Problem problem, Control control) {
    this.problem = problem;
    this.control = control;
    bisector = problem.bisector(control);
    part = new int[problem.graph().vertices()];
  }

  /** Returns the part of each vertex. Awkward weights can leave a part over the limit. */
  int[] run(SplittableRandom random) {
    split(problem.graph(), Orders.natural(part.length), 0, problem.parts(), random);
    return part;
  }

  private void split(
      Hypergraph graph, int[] vertices, int firstPart, int parts, SplittableRandom random) {
    if (parts == 1 || vertices.length <= 1 || control.shouldStop()) {
      dealInOrder(vertices, firstPart, parts);
      return;
    }
    int[] share = {parts / 2, parts - parts / 2};
    long total = graph.totalWeight();
    Limits limits = new Limits(limit(total, share[0], parts), limit(total, share[1], parts));
    Lists halves = Lists.members(bisector.bisect(graph, limits, random).side(), 2);
    SplittableRandom[] randoms = {random.split(), random.split()};
    control.parallel(
        2,
        side -> {
          int[] half = halves.get(side);
          int[] original = Arrays.stream(half).map(vertex -> vertices[vertex]).toArray();
          int first = firstPart + side * share[0];
          if (share[side] == 1) {
            dealInOrder(original, first, 1);
          } else {
            split(
                new Contractor(graph).restrict(half), original, first, share[side], randoms[side]);
          }
        });
  }

  /** Spreads the slack that is left evenly over this split and those below it. */
  private long limit(long total, int share, int parts) {
    double most = (double) problem.limit() * share;
    double fair = (double) total * share / parts;
    int splits = 1 + (32 - Integer.numberOfLeadingZeros(share - 1));
    double limit = share == 1 || most <= fair ? most : fair * Math.pow(most / fair, 1.0 / splits);
    // The other side keeps some weight for each of its parts.
    long rounded = share == 1 ? problem.limit() : (long) Math.ceil(limit);
    return Math.max((long) Math.ceil(fair), Math.min(rounded, total - (parts - share)));
  }

  /** Gives consecutive vertices to each part, for when there is no choice or no time. */
  private void dealInOrder(int[] vertices, int firstPart, int parts) {
    long[] weight = problem.graph().vertexWeight();
    double total = Math.max(1, Arrays.stream(vertices).mapToLong(vertex -> weight[vertex]).sum());
    long before = 0;
    for (int vertex : vertices) {
      part[vertex] = firstPart + Math.min(parts - 1, (int) (before / total * parts));
      before += weight[vertex];
    }
  }
}
