package org.matchgrid.core.internal.kernel.flow;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Terms;

/**
 * Lowers the duals of one side of an optimal {@link Network} as far as they go, so that each is
 * what one more unit of capacity is worth. It is one search from all vertices. Every new dual is a
 * weight less a neighbour's new dual, so nothing is left of the rounding in the old ones.
 */
public final class LeastDuals {
  private final Network net;
  private final Frontier frontier;
  private final byte[] oldRank;
  private final double[] oldDual;

  private LeastDuals(Network net) {
    this.net = net;
    frontier = new Frontier(net.count);
    oldRank = Arrays.copyOf(net.rank, net.count);
    oldDual = Arrays.copyOf(net.dual, net.count);
  }

  /** Lowers the rows' duals, or else the columns'. */
  public static void lower(Network net, boolean ofRows) {
    int from = ofRows ? 0 : net.rows;
    int to = ofRows ? net.rows : net.count;
    for (int v = from; v < to; v++) {
      net.tighten(v);
    }
    new LeastDuals(net).search(ofRows, to - from);
    for (int v = 0; v < net.count; v++) {
      if (v < from || v >= to) {
        // The search may have ended before it came to this vertex.
        net.raise(v, Terms.TOP_RANK, 0);
      } else if (net.load[v] < net.most[v]) {
        net.cap(v, net.takingStep(v), net.reserve[v]);
      }
      if (net.most[v] > 0) {
        net.liftToFloor(v);
      }
    }
  }

  private void search(boolean ofRows, int lowered) {
    for (int v = 0; v < net.count; v++) {
      if ((v < net.rows) == ofRows) {
        offer(v, net.givingStep(v), net.reserve[v], -1);
      } else if (net.load[v] < net.most[v]) {
        offer(v, net.takingStep(v), net.reserve[v], 1);
      }
    }
    int left = lowered;
    int lastRank = Integer.MAX_VALUE;
    double last = 0;
    for (int v = frontier.poll(lastRank, last); v >= 0; v = frontier.poll(lastRank, last)) {
      boolean falls = (v < net.rows) == ofRows;
      follow(v, falls);
      if (falls && --left == 0) {
        // What is farther than the last of this side limits none of it.
        lastRank = frontier.farRank[v];
        last = Math.nextUp(frontier.far[v]);
      }
    }
  }

  private void follow(int v, boolean lowered) {
    int from = net.start[v];
    int firstUnused = from + net.used[v];
    int rank = net.bonus - net.rank[v];
    double own = net.dual[v];
    for (int arc = from, to = lowered ? firstUnused : net.start[v + 1]; arc < to; arc++) {
      if (lowered || arc >= firstUnused || net.amount[net.name[arc] >> 1] < net.pairMost) {
        offer(net.other[arc], rank, net.weight[arc] - own, lowered ? 1 : -1);
      }
    }
  }

  /** Limits how far a dual moves, up for a direction of 1 and down for -1. */
  private void offer(int v, int rank, double dual, int direction) {
    if (frontier.offer(v, direction * (rank - oldRank[v]), direction * (dual - oldDual[v]))) {
      net.set(v, rank, dual);
    } else if (!frontier.isSettled(v) || net.used[v] == 0) {
      // A long move can round a closer limit away.
      if (direction < 0) {
        net.lift(v, rank, dual);
      } else if (!frontier.isSettled(v)) {
        net.cap(v, rank, dual);
      }
    }
  }
}
