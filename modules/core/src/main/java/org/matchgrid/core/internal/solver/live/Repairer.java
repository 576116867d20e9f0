package org.matchgrid.core.internal.solver.live;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import org.matchgrid.core.internal.kernel.live.RepairSearch;
import org.matchgrid.core.internal.kernel.live.Shortlists;
import org.matchgrid.core.internal.model.live.CostRule;
import org.matchgrid.core.internal.model.live.Edges;
import org.matchgrid.core.internal.model.live.Group;
import org.matchgrid.core.internal.model.live.Scale;
import org.matchgrid.core.internal.model.live.Vertex;
import org.matchgrid.core.internal.runtime.Control;

/**
 * The steps of a repair: withdraw the vertices that changed, enter them anew, mend whoever is left
 * with room and a price, and commit. Pairs that stood at the last commit have a bonus until the
 * next, which is how they win ties and how the switching cost is charged.
 */
final class Repairer {
  private static final int SAMPLE = 16;

  /** Two or three are enough unless a cost function changes its answers. */
  private static final int MOST_SCALES = 64;

  private static final int FIRST_ROUND = 1024;

  private final CostRule costs;
  private final Edges edges;
  private final Shortlists shortlists;
  private final RepairSearch search;
  private final Queue<Vertex> wanting = new ArrayDeque<>();

  /** A vertex on its way into a group. */
  record Arrival(Vertex vertex, Group group) {}

  Repairer(CostRule costs, double switchingCost) {
    this.costs = costs;
    edges = new Edges(switchingCost);
    shortlists = new Shortlists(edges);
    search = new RepairSearch(edges, shortlists);
  }

  Edges edges() {
    return edges;
  }

  /** Takes a vertex out, if it is in, and remembers its standing pairs. */
  void withdraw(Vertex vertex) {
    if (vertex.group == null) {
      return;
    }
    while (vertex.load > 0) {
      wanting.add(vertex.neighbour[vertex.load - 1]);
      edges.flip(vertex, vertex.load - 1);
    }
    for (int edge = vertex.degree - 1; edge >= 0; edge--) {
      if (vertex.held(edge)) {
        remember(vertex, vertex.neighbour[edge]);
      }
      edges.unlink(vertex, edge);
    }
    Edges.release(vertex);
    vertex.pool().remove(vertex);
    vertex.group = null;
  }

  /** Notes a standing pair that has no edge, and returns whether that is news. */
  boolean remember(Vertex one, Vertex other) {
    addFormer(other, one);
    return addFormer(one, other);
  }

  private boolean addFormer(Vertex vertex, Vertex partner) {
    if (vertex.former == null) {
      vertex.former = new LinkedHashSet<>();
    }
    edges.touch(vertex);
    return vertex.former.add(partner);
  }

  /** Enters vertices, and makes the pairs optimal. */
  void solve(List<Arrival> arrivals, Collection<Group> groups, Control control) {
    if (edges.pairs() == 0 && arrivals.size() > size(groups)) {
      List<Arrival> all = withdrawAll(groups);
      all.addAll(arrivals);
      edges.setScale(Scale.around(guessedSum(all)));
      enterAll(all, control);
    } else {
      enterAll(arrivals, control);
    }
    IntSet tried = new IntOpenHashSet();
    for (int k = 0; k < MOST_SCALES && (edges.tooFine() || edges.tooCoarse()); k++) {
      double sum = magnitudes(groups);
      Scale next = Scale.around(edges.tooFine() ? Math.max(sum, -edges.deepest()) : sum);
      if (next.equals(edges.scale()) || (!tried.add(next.exponent()) && !edges.tooFine())) {
        break;
      }
      List<Arrival> all = withdrawAll(groups);
      edges.setScale(next);
      enterAll(all, control);
    }
  }

  private static long size(Collection<Group> groups) {
    return groups.stream().mapToLong(group -> group.rows().size() + group.columns().size()).sum();
  }

  private List<Arrival> withdrawAll(Collection<Group> groups) {
    List<Arrival> all = new ArrayList<>();
    for (Group group : groups) {
      group.rows().all().forEach(row -> all.add(new Arrival(row, group)));
      group.columns().all().forEach(column -> all.add(new Arrival(column, group)));
    }
    all.forEach(arrival -> withdraw(arrival.vertex()));
    return all;
  }

  /** Guesses the pairs' magnitudes from the best costs of a few rows. */
  private double guessedSum(List<Arrival> arrivals) {
    List<Arrival> rows = arrivals.stream().filter(arrival -> arrival.vertex().row).toList();
    int stride = rows.size() / SAMPLE + 1;
    double sum = edges.switchingCost();
    for (int k = 0; k < rows.size(); k += stride) {
      double best = Double.POSITIVE_INFINITY;
      for (Arrival other : arrivals) {
        if (!other.vertex().row && other.group() == rows.get(k).group()) {
          best = Math.min(best, costs.between(rows.get(k).vertex(), other.vertex()));
        }
      }
      sum += best < Double.POSITIVE_INFINITY ? Math.abs(best) * stride : 0;
    }
    return sum > 0 ? sum : 1;
  }

  private double magnitudes(Collection<Group> groups) {
    double sum = edges.switchingCost();
    for (Group group : groups) {
      for (Vertex row : group.rows().all()) {
        for (int edge = 0; edge < row.load; edge++) {
          double cost = costs.between(row, row.neighbour[edge]);
          sum += cost < Double.POSITIVE_INFINITY ? Math.abs(cost) : 0;
        }
      }
    }
    return sum;
  }

  /**
   * Enters a random sample first, and doubles it until all are in. Each round then starts from
   * about the right prices, where one side after the other would push them up a step at a time.
   */
  private void enterAll(List<Arrival> arrivals, Control control) {
    long rowsAhead = 0;
    for (Arrival arrival : arrivals) {
      rowsAhead += arrival.vertex().row ? arrival.vertex().capacity : -arrival.vertex().capacity;
    }
    List<Arrival> order = new ArrayList<>(arrivals);
    Collections.shuffle(order, new Random(order.size()));
    int from = 0;
    for (int k = Integer.SIZE - Integer.numberOfLeadingZeros(order.size() / FIRST_ROUND);
        k >= 0;
        k--) {
      int to = order.size() >> k;
      enterRound(order.subList(from, to), rowsAhead > 0, control);
      from = to;
    }
  }

  /** The side with more room goes first, so that the other's searches mostly find some. */
  private void enterRound(List<Arrival> order, boolean rowsFirst, Control control) {
    for (Arrival arrival : order) {
      if (arrival.vertex().row == rowsFirst) {
        control.shouldStop();
        enter(arrival);
        wanting.add(arrival.vertex());
      }
    }
    for (Arrival arrival : order) {
      if (arrival.vertex().row != rowsFirst) {
        enter(arrival);
        mend(arrival.vertex(), control);
      }
    }
    while (!wanting.isEmpty()) {
      mend(wanting.remove(), control);
    }
  }

  private void enter(Arrival arrival) {
    Vertex vertex = arrival.vertex();
    vertex.group = arrival.group();
    if (vertex.former != null) {
      for (Vertex partner : vertex.former) {
        double cost =
            partner.group == vertex.group
                ? costs.between(vertex, partner)
                : Double.POSITIVE_INFINITY;
        if (cost < Double.POSITIVE_INFINITY) {
          edges.met(cost);
          edges.hold(vertex, edges.link(vertex, partner, cost), true);
        }
      }
    }
    shortlists.open(vertex);
    vertex.pool().add(vertex);
  }

  private void mend(Vertex vertex, Control control) {
    control.shouldStop();
    while (vertex.wants()) {
      search.mend(vertex);
      control.shouldStop();
    }
  }

  /** Makes the pairs the standing ones, and returns the rows whose pairs have changed. */
  List<Vertex> commit() {
    List<Vertex> changed = new ArrayList<>();
    for (Vertex vertex : edges.takeTouched()) {
      vertex.former = null;
      if (vertex.row) {
        boolean same = vertex.load == vertex.stood;
        for (int edge = 0; edge < vertex.degree; edge++) {
          same &= edge >= vertex.load || vertex.held(edge);
          edges.hold(vertex, edge, edge < vertex.load);
        }
        vertex.stood = vertex.load;
        if (!same) {
          changed.add(vertex);
        }
      }
    }
    return changed;
  }
}
