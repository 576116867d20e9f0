package org.matchgrid.core.internal.kernel.flow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.matchgrid.core.internal.kernel.path.ColumnHeap;

/**
 * Dijkstra's queue for distances of a rank and a value. Vertices that are no farther than the last
 * one skip the heaps and leave in the order in which they came, so ties are searched breadth first
 * and no run of augmentations grows with the amounts (Edmonds and Karp).
 */
final class Frontier {
  private static final byte UNSEEN = Byte.MAX_VALUE;

  /** The distance of each vertex. */
  final byte[] farRank;

  final double[] far;

  /** The vertices whose distance is final, in order. */
  final IntArrayList settled = new IntArrayList();

  private final boolean[] done;
  private final IntArrayList seen = new IntArrayList();
  private final ColumnHeap[] heaps = new ColumnHeap[5];
  private int next;
  private int nowRank;
  private double now;

  Frontier(int vertices) {
    farRank = new byte[vertices];
    far = new double[vertices];
    done = new boolean[vertices];
    Arrays.fill(farRank, UNSEEN);
    Arrays.setAll(heaps, k -> new ColumnHeap());
  }

  /** Forgets all distances, in the time that it took to find them. */
  void clear() {
    for (int k = 0; k < seen.size(); k++) {
      farRank[seen.getInt(k)] = UNSEEN;
      done[seen.getInt(k)] = false;
    }
    seen.clear();
    settled.clear();
    for (ColumnHeap heap : heaps) {
      heap.clear();
    }
    next = 0;
    nowRank = 0;
    now = 0;
  }

  /** Shortens a vertex's distance if it can; one that rounding put in the past counts as now. */
  boolean offer(int v, int rank, double distance) {
    if (done[v] || !Vertices.below(rank, distance, farRank[v], far[v])) {
      return false;
    }
    if (farRank[v] == UNSEEN) {
      seen.add(v);
    }
    if (Vertices.below(nowRank, now, rank, distance)) {
      farRank[v] = (byte) rank;
      far[v] = distance;
      heaps[rank].push(distance, v);
    } else {
      farRank[v] = (byte) nowRank;
      far[v] = now;
      settle(v);
    }
    return true;
  }

  boolean isSettled(int v) {
    return done[v];
  }

  private void settle(int v) {
    done[v] = true;
    settled.add(v);
  }

  /** Returns the nearest vertex that has not been returned, or -1 unless it is under a bound. */
  int poll(int boundRank, double bound) {
    if (next < settled.size()) {
      return Vertices.below(nowRank, now, boundRank, bound) ? settled.getInt(next++) : -1;
    }
    for (int rank = nowRank; rank < heaps.length; rank++) {
      ColumnHeap heap = heaps[rank];
      while (!heap.isEmpty()) {
        if (!Vertices.below(rank, heap.leastKey(), boundRank, bound)) {
          return -1;
        }
        int v = heap.pop();
        if (!done[v]) {
          nowRank = rank;
          now = far[v];
          settle(v);
          next++;
          return v;
        }
      }
    }
    return -1;
  }
}
