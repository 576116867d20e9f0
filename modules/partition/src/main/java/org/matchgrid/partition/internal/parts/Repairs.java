package org.matchgrid.partition.internal.parts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchgrid.partition.internal.graph.Orders;

/** What makes any parts acceptable: none too heavy, and none empty. */
final class Repairs {
  private Repairs() {}

  /** Brings all parts within the limit, and returns whether any was over it. */
  static boolean meetLimit(Problem problem, int[] part) {
    long[] weights = problem.graph().partWeights(part, problem.parts());
    if (Arrays.stream(weights).allMatch(weight -> weight <= problem.limit())) {
      return false;
    }
    Packer packer = new Packer(problem.graph(), problem.parts());
    int[] near = packer.near(part, problem.limit());
    int[] fitting = packer.heaviestPart(near) <= problem.limit() ? near : problem.packing();
    System.arraycopy(fitting, 0, part, 0, part.length);
    return true;
  }

  /** Gives each empty part a vertex with few nets, while another part has one to spare. */
  static void fillEmptyParts(Problem problem, int[] part) {
    int[] size = new int[problem.parts()];
    for (int owner : part) {
      size[owner]++;
    }
    int[] empty = IntStream.range(0, size.length).filter(p -> size[p] == 0).toArray();
    if (empty.length == 0) {
      return;
    }
    int[] order = Orders.longestFirst(problem.graph().netsOfVertex(), Orders.natural(part.length));
    int filled = 0;
    for (int k = order.length - 1; k >= 0 && filled < empty.length; k--) {
      if (size[part[order[k]]] > 1) {
        size[part[order[k]]]--;
        part[order[k]] = empty[filled++];
      }
    }
  }
}
