package org.matchgrid.partition.internal.parts;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.internal.bisect.Limits;
import org.matchgrid.partition.internal.graph.Contractor;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Lists;

/**
 * Improves many parts two at a time, which lets vertices cross the borders that earlier bisections
 * fixed. On the vertices of two parts, the cut changes by exactly as much as the whole volume does.
 * Parts that are within the limit stay so.
 */
final class PairwiseRefinement {
  private static final int ROUNDS = 2;

  /** A round takes the pairs with the most between them, up to this many for each part. */
  private static final int PAIRS_PER_PART = 2;

  /** A net on more parts says little about which two belong together. */
  private static final int WIDEST_NET = 16;

  private final Problem problem;
  private final int[] part;
  private final Control control;
  private final Contractor contractor;
  private final int[][] members;

  PairwiseRefinement(Problem problem, int[] part, Control control) {
    this.problem = problem;
    this.part = part;
    this.control = control;
    contractor = new Contractor(problem.graph());
    members = new int[problem.parts()][];
    Arrays.setAll(members, Lists.members(part, problem.parts())::get);
  }

  /** Improves the parts in place. */
  void run(SplittableRandom random) {
    for (int round = 0; round < ROUNDS && !control.shouldStop(); round++) {
      long[] pairs = closestPairs();
      for (int k = 0; k < pairs.length && !control.shouldStop(); k++) {
        refine((int) (pairs[k] >> 32), (int) pairs[k], random);
        control.progress("refining pairs of parts", k + 1, pairs.length);
      }
    }
  }

  private long[] closestPairs() {
    Lists touched = problem.graph().partsOfNets(part, problem.parts());
    Long2LongOpenHashMap between = new Long2LongOpenHashMap();
    for (int net = 0; net < touched.count(); net++) {
      int end = touched.size(net) > WIDEST_NET ? 0 : touched.start()[net + 1];
      for (int e = touched.start()[net]; e < end; e++) {
        for (int f = e + 1; f < end; f++) {
          long low = Math.min(touched.item()[e], touched.item()[f]);
          long high = Math.max(touched.item()[e], touched.item()[f]);
          between.addTo(low << 32 | high, problem.graph().netWeight()[net]);
        }
      }
    }
    long[] pairs = between.keySet().toLongArray();
    long[] rank = Arrays.stream(pairs).map(pair -> -between.get(pair)).toArray();
    LongArrays.radixSort(rank, pairs);
    return Arrays.copyOf(pairs, Math.min(pairs.length, PAIRS_PER_PART * problem.parts()));
  }

  private void refine(int first, int second, SplittableRandom random) {
    int border = members[first].length;
    int[] both = Arrays.copyOf(members[first], border + members[second].length);
    System.arraycopy(members[second], 0, both, border, members[second].length);
    int[] side = new int[both.length];
    Arrays.fill(side, border, side.length, 1);
    Hypergraph pair = contractor.restrict(both);
    // Neither part may swallow the other, unless it has all the weight already.
    long[] weights = pair.partWeights(side, 2);
    long limit = Math.min(problem.limit(), weights[0] + weights[1] - 1);
    Limits limits = new Limits(Math.max(limit, weights[0]), Math.max(limit, weights[1]));
    int[] better = problem.bisector(control).improve(pair, side, limits, random).side();
    for (int k = 0; k < both.length; k++) {
      part[both[k]] = better[k] == 0 ? first : second;
    }
    members[first] = Arrays.stream(both).filter(vertex -> part[vertex] == first).toArray();
    members[second] = Arrays.stream(both).filter(vertex -> part[vertex] == second).toArray();
  }
}
