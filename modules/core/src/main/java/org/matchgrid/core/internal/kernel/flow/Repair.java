package org.matchgrid.core.internal.kernel.flow;

import static org.matchgrid.core.internal.kernel.flow.Vertices.below;

import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.runtime.Control;

/**
 * Makes a {@link Network} optimal by successive shortest paths, each carrying all that it can.
 *
 * <p>A search starts at a row or a column that has less load than its dual requires. The duals of
 * that side fall and those of the other rise, until a vertex of the other side reaches a step on
 * which it takes more, or one of this side, perhaps the first, a step on which it makes do with
 * less. Ranks make that one rule serve minimums, shortages and costs, with no large constant. A
 * search touches only what is nearer than its end, and leaves no other vertex lacking.
 */
public final class Repair {
  private static final int ARCS_BETWEEN_CLOCKS = 1 << 16;

  private final Network net;
  private final Frontier frontier;
  private final int[] parent;
  private long scanned;

  private int end;
  private int boundRank;
  private double bound;

  private Repair(Network net) {
    this.net = net;
    frontier = new Frontier(net.count);
    parent = new int[net.count];
  }

  /** Repairs a network, unless that means scanning more than so many arcs. */
  public static Outcome run(Network net, long budget, Control control) {
    Repair repair = new Repair(net);
    long clock = 0;
    for (int v = 0; v < net.count; v++) {
      while (net.load[v] < net.required(v)) {
        if (repair.scanned >= clock) {
          clock = repair.scanned + ARCS_BETWEEN_CLOCKS;
          control.progress("finding paths", v, net.count);
          if (control.shouldStop()) {
            return Outcome.OUT_OF_TIME;
          }
          if (repair.scanned > budget) {
            return Outcome.OVER_BUDGET;
          }
        }
        repair.search(v);
      }
    }

    return Outcome.DONE;
  }

  private void search(int source) {
    boolean fromRow = source < net.rows;
    end = source;
    boundRank = net.rank[source] - net.takingStep(source);
    bound = net.dual[source] - net.reserve[source];
    frontier.offer(source, 0, 0);
    for (int v = frontier.poll(boundRank, bound); v >= 0; v = frontier.poll(boundRank, bound)) {
      if ((v < net.rows) == fromRow) {
        followRoom(v);
      } else {
        followUsed(v);
      }
    }
    moveDuals(source, fromRow);
    if (end != source) {
      augment(source, (end < net.rows) == fromRow);
    }
    frontier.clear();
  }

  private void followRoom(int v) {
    int baseRank = frontier.farRank[v] + net.rank[v] - net.bonus;
    double base = frontier.far[v];
    double own = net.dual[v];
    int from = net.start[v];
    int to = net.start[v + 1];
    scanned += to - from + 1;
    for (int arc = from, firstUnused = from + net.used[v]; arc < to; arc++) {
      int t = net.other[arc];
      int rank = baseRank + net.rank[t];
      double distance = base + (own - (net.weight[arc] - net.dual[t]));
      if (below(rank, distance, boundRank, bound)
          && (arc >= firstUnused || net.amount[net.name[arc] >> 1] < net.room(v, t))
          && frontier.offer(t, rank, distance)) {
        parent[t] = net.name[arc];
        if (net.load[t] < net.most[t]) {
          endAt(t, net.takingStep(t) - net.rank[t], net.reserve[t] - net.dual[t]);
        }
      }
    }
  }

  private void followUsed(int t) {
    int baseRank = frontier.farRank[t] + net.bonus - net.rank[t];
    double base = frontier.far[t];
    double own = net.dual[t];
    int from = net.start[t];
    int to = from + net.used[t];
    scanned += to - from + 1;
    for (int arc = from; arc < to; arc++) {
      int v = net.other[arc];
      int rank = baseRank - net.rank[v];
      double distance = base + ((net.weight[arc] - own) - net.dual[v]);
      if (below(rank, distance, boundRank, bound) && frontier.offer(v, rank, distance)) {
        parent[v] = net.name[arc];
        endAt(v, net.rank[v] - net.givingStep(v), net.dual[v] - net.reserve[v]);
      }
    }
  }

  /** Notes that the search can end at a vertex whose dual is so far short of its step. */
  private void endAt(int v, int stepRank, double step) {
    boolean further = below(0, 0, stepRank, step);
    int rank = frontier.farRank[v] + (further ? stepRank : 0);
    double distance = frontier.far[v] + (further ? step : 0);
    if (below(rank, distance, boundRank, bound)) {
      end = v;
      boundRank = rank;
      bound = distance;
    }
  }

  /** Rounding must take no dual past its step, and must not keep the end from reaching its own. */
  private void moveDuals(int source, boolean fromRow) {
    for (int k = 0; k < frontier.settled.size(); k++) {
      int v = frontier.settled.getInt(k);
      int ranks = boundRank - frontier.farRank[v];
      double change = bound - frontier.far[v];
      if (!below(0, 0, ranks, change)) {
        break;
      }
      if ((v < net.rows) == fromRow) {
        net.set(v, net.rank[v] - ranks, net.dual[v] - change);
        net.lift(v, v == source ? net.takingStep(v) : net.givingStep(v), net.reserve[v]);
      } else {
        net.set(v, net.rank[v] + ranks, net.dual[v] + change);
        if (net.load[v] < net.most[v]) {
          net.cap(v, net.takingStep(v), net.reserve[v]);
        }
      }
    }
    if ((end < net.rows) == fromRow) {
      net.set(end, end == source ? net.takingStep(end) : net.givingStep(end), net.reserve[end]);
    } else {
      net.lift(end, net.takingStep(end), net.reserve[end]);
    }
  }

  private void augment(int source, boolean endGives) {
    long change = endGives ? net.load[end] - net.required(end) : net.allowed(end) - net.load[end];
    change = Math.min(change, net.allowed(source) - net.load[source]);
    boolean back = endGives;
    for (int v = end; v != source; v = net.tail(parent[v]), back = !back) {
      long amount = net.amount[parent[v] >> 1];
      change = Math.min(change, back ? amount : net.room(v, net.tail(parent[v])) - amount);
    }
    back = endGives;
    for (int v = end; v != source; v = net.tail(parent[v]), back = !back) {
      net.move(parent[v], back ? -change : change);
    }
  }
}
