package org.matchgrid.spike.internal.lu;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.graph.Graphs;
import org.matchgrid.spike.internal.graph.TimeUp;

/**
 * Approximate minimum degree elimination, the method of Amestoy, Davis and Duff, with some vertices
 * held back: these count in degrees but are never eliminated.
 *
 * <p>An eliminated vertex becomes an element, which stands for the clique of its neighbours. The
 * list of a variable, a vertex that is left, names its elements and then its other neighbours, and
 * never grows. Variables with equal lists merge into one of more weight. Hubs would make the cost
 * quadratic, so they are taken out at the start and held back too.
 */
final class MinimumDegree {
  private static final int[] ABSORBED = {};

  private final Elimination result;
  private final boolean[] held;

  /** A variable's elements and neighbours, or an element's variables. */
  private final int[][] list;

  private final int[] length;
  private final int[] elements;

  /** How many vertices a variable stands for; 0 for all that is not a variable. */
  private final int[] weight;

  private final int[] degree;
  private final DegreeLists queue;

  /** The last pivot whose clique held a variable, or touched an element. */
  private final int[] reachedBy;

  /** The weight of a touched element that lies outside the pivot's clique. */
  private final int[] outside;

  private final int[] clique;
  private final long[] hashed;
  private final long[] listedAt;
  private long comparisons;
  private int cliqueLength;
  private int weightLeft;

  private MinimumDegree(RowBlock graph, int[] last) {
    int n = graph.rows();
    result = new Elimination(new IntArrayList(), new int[n], new int[n], new int[n], new int[n]);
    held = new boolean[n];
    list = new int[n][];
    length = new int[n];
    elements = new int[n];
    weight = new int[n];
    degree = new int[n];
    queue = new DegreeLists(n);
    reachedBy = new int[n];
    outside = new int[n];
    clique = new int[n];
    hashed = new long[n];
    listedAt = new long[n];
    Arrays.fill(reachedBy, -1);
    Arrays.fill(result.owner(), -1);
    Arrays.fill(result.parent(), -1);
    for (int vertex : last) {
      held[vertex] = true;
    }
    double hub = 10 * Math.max(Math.sqrt(n), graph.entries() / (n + 1.0));
    for (int v = n - 1; v >= 0; v--) {
      list[v] = Arrays.copyOfRange(graph.column(), graph.start()[v], graph.start()[v + 1]);
      length[v] = Graphs.degree(graph, v);
      degree[v] = length[v];
      weight[v] = degree[v] > hub ? 0 : 1;
      weightLeft += weight[v];
      if (weight[v] > 0 && !held[v]) {
        queue.add(v, degree[v]);
      }
    }
  }

  /** Eliminates all vertices but hubs and those in {@code last}. */
  static Elimination eliminate(RowBlock graph, int[] last, Control control) {
    MinimumDegree state = new MinimumDegree(graph, last);
    for (int pivot = state.queue.poll(); pivot >= 0; pivot = state.queue.poll()) {
      TimeUp.check(control);
      state.result.order().add(pivot);
      state.retire(pivot, pivot);
      state.collectClique(pivot);
      state.measureElements(pivot);
      state.mergeTwins(state.pruneLists(pivot));
      state.formElement(pivot);
    }
    return state.result;
  }

  private void retire(int variable, int pivot) {
    result.owner()[variable] = pivot;
    result.pivots()[pivot] += weight[variable];
    weightLeft -= weight[variable];
    weight[variable] = 0;
  }

  private void collectClique(int pivot) {
    cliqueLength = 0;
    int[] own = list[pivot];
    for (int k = 0; k < elements[pivot]; k++) {
      int element = own[k];
      if (result.parent()[element] < 0) {
        reach(list[element], 0, list[element].length, pivot);
        absorb(element, pivot);
      }
    }
    reach(own, elements[pivot], length[pivot], pivot);
  }

  private void reach(int[] variables, int from, int to, int pivot) {
    for (int k = from; k < to; k++) {
      int v = variables[k];
      if (weight[v] > 0 && reachedBy[v] != pivot) {
        reachedBy[v] = pivot;
        clique[cliqueLength++] = v;
        queue.remove(v);
      }
    }
  }

  private void absorb(int element, int pivot) {
    result.parent()[element] = pivot;
    list[element] = ABSORBED;
  }

  private void measureElements(int pivot) {
    for (int c = 0; c < cliqueLength; c++) {
      int v = clique[c];
      for (int k = 0; k < elements[v]; k++) {
        int element = list[v][k];
        if (reachedBy[element] != pivot) {
          reachedBy[element] = pivot;
          outside[element] = result.border()[element];
        }
        outside[element] -= weight[v];
      }
    }
  }

  /**
   * Drops from each list what the new element covers, and bounds the degree outside the clique. A
   * variable with nothing outside goes with the pivot. Returns how many others there are.
   */
  private int pruneLists(int pivot) {
    int left = 0;
    for (int c = 0; c < cliqueLength; c++) {
      int v = clique[c];
      int[] own = list[v];
      int kept = 0;
      long beyond = 0;
      int hash = 0;
      for (int k = 0; k < elements[v]; k++) {
        int element = own[k];
        if (result.parent()[element] < 0 && outside[element] == 0) {
          absorb(element, pivot);
        } else if (result.parent()[element] < 0) {
          own[kept++] = element;
          beyond += outside[element];
          hash += element;
        }
      }
      int keptElements = kept;
      for (int k = elements[v]; k < length[v]; k++) {
        int other = own[k];
        if (weight[other] > 0 && reachedBy[other] != pivot) {
          own[kept++] = other;
          beyond += weight[other];
          hash += other;
        }
      }
      if (kept == 0 && !held[v]) {
        retire(v, pivot);
      } else {
        // There is room: the list has lost the pivot, or an element that the pivot absorbed.
        own[kept] = own[keptElements];
        own[keptElements] = pivot;
        elements[v] = keptElements + 1;
        length[v] = kept + 1;
        degree[v] = (int) Math.min(degree[v], beyond);
        hashed[left++] = (long) (2 * hash + (held[v] ? 1 : 0)) << 32 | v;
      }
    }
    return left;
  }

  private void mergeTwins(int count) {
    Arrays.sort(hashed, 0, count);
    for (int a = 0; a < count; a++) {
      int v = (int) hashed[a];
      for (int b = a + 1; weight[v] > 0 && b < count && hashed[b] >> 32 == hashed[a] >> 32; b++) {
        int twin = (int) hashed[b];
        if (weight[twin] > 0 && sameList(v, twin)) {
          weight[v] += weight[twin];
          weight[twin] = 0;
          result.owner()[twin] = v;
        }
      }
    }
  }

  private boolean sameList(int one, int other) {
    if (length[one] != length[other]) {
      return false;
    }
    comparisons++;
    for (int k = 0; k < length[one]; k++) {
      listedAt[list[one][k]] = comparisons;
    }
    for (int k = 0; k < length[other]; k++) {
      if (listedAt[list[other][k]] != comparisons) {
        return false;
      }
    }
    return true;
  }

  private void formElement(int pivot) {
    int kept = 0;
    int border = 0;
    for (int c = 0; c < cliqueLength; c++) {
      if (weight[clique[c]] > 0) {
        border += weight[clique[c]];
        clique[kept++] = clique[c];
      }
    }
    list[pivot] = Arrays.copyOf(clique, kept);
    result.border()[pivot] = border;
    for (int v : list[pivot]) {
      degree[v] = Math.min(degree[v] + border, weightLeft) - weight[v];
      if (!held[v]) {
        queue.add(v, degree[v]);
      }
    }
  }
}
