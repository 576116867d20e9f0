package org.matchgrid.core.internal.solver.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import org.matchgrid.core.assign.AllocationCertificate;
import org.matchgrid.core.internal.kernel.live.RepairSearch;
import org.matchgrid.core.internal.kernel.live.Shortlists;
import org.matchgrid.core.internal.model.live.CostRule;
import org.matchgrid.core.internal.model.live.Edges;
import org.matchgrid.core.internal.model.live.Group;
import org.matchgrid.core.internal.model.live.Scale;
import org.matchgrid.core.internal.model.live.Vertex;
import org.matchgrid.core.internal.runtime.Control;

/**
 * Takes vertices out of their groups and enters them, and then mends whoever is left with room and
 * a price. A standing pair keeps its bonus while its ends come and go.
 */
final class Traffic {
  /** The least group, and the work a vertex, for which the cold solver pays. */
  private static final int LEAST_COLD = 512;

  private static final long COLD_WORK = 48;
  private static final int POLLS = 64;
  private static final int SWEEPS = 8;

  private final CostRule costs;
  private final ColdSolver coldSolver;
  private final Edges edges;
  private final Shortlists shortlists;
  private final RepairSearch search;
  private final Queue<Vertex> wanting = new ArrayDeque<>();

  /** Turns an interruption of the thread that repairs into a cancellation. */
  private Control control = Control.serial();

  /** A vertex on its way into a group. */
  record Arrival(Vertex vertex, Group group) {}

  Traffic(CostRule costs, Edges edges, ColdSolver coldSolver) {
    this.costs = costs;
    this.edges = edges;
    this.coldSolver = coldSolver;
    shortlists = new Shortlists(edges);
    search = new RepairSearch(edges, shortlists);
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

  /** Empties some groups, and returns the way back. */
  List<Arrival> withdrawAll(Collection<Group> groups) {
    List<Arrival> all = new ArrayList<>();
    for (Group group : groups) {
      group.rows().all().forEach(row -> all.add(new Arrival(row, group)));
      group.columns().all().forEach(column -> all.add(new Arrival(column, group)));
    }
    all.forEach(arrival -> withdraw(arrival.vertex()));
    return all;
  }

  /** Enters vertices, and leaves the pairs optimal on the present scale. */
  void enterAll(List<Arrival> arrivals) {
    control = Control.serial();
    Map<Group, List<Vertex>> byGroup = new LinkedHashMap<>();
    for (Arrival arrival : arrivals) {
      byGroup.computeIfAbsent(arrival.group(), group -> new ArrayList<>()).add(arrival.vertex());
    }
    byGroup.forEach((group, vertices) -> enterGroup(group, vertices));
    while (!wanting.isEmpty()) {
      mend(wanting.remove());
    }
  }

  /**
   * Searches are the fastest way to fill a group where paths stay short. Where they grow long, the
   * cold solver's auction finds the prices, and the searches start again from those.
   */
  private void enterGroup(Group group, List<Vertex> arrivals) {
    int size = arrivals.size() + group.size();
    boolean cold = size >= LEAST_COLD && arrivals.size() >= group.size();
    Sides sides = Sides.of(arrivals);
    sides.roomy.forEach(vertex -> enter(vertex, group));
    if (!enterAndMend(sides.other, group, cold ? COLD_WORK * size : Long.MAX_VALUE)) {
      Set<Vertex> all = new LinkedHashSet<>(arrivals);
      withdrawAll(List.of(group)).forEach(arrival -> all.add(arrival.vertex()));
      sides = Sides.of(all);
      sides.roomy.forEach(vertex -> enter(vertex, group));
      takePrices(sides);
      enterAndMend(sides.other, group, Long.MAX_VALUE);
    }
    wanting.addAll(sides.roomy);
  }

  /** The side with more room enters first, so that the other's searches mostly find some. */
  private record Sides(List<Vertex> roomy, List<Vertex> other) {
    static Sides of(Collection<Vertex> vertices) {
      List<Vertex> rows = new ArrayList<>();
      List<Vertex> columns = new ArrayList<>();
      long rowsAhead = 0;
      for (Vertex vertex : vertices) {
        (vertex.row ? rows : columns).add(vertex);
        rowsAhead += vertex.row ? vertex.capacity : -vertex.capacity;
      }
      arrange(rowsAhead > 0 ? columns : rows);
      return rowsAhead > 0 ? new Sides(rows, columns) : new Sides(columns, rows);
    }
  }

  /**
   * Puts vertices in a few sweeps over the plane, each of a random sample. In one sweep every
   * search would inherit the last one's leftovers, and in random order it would miss the cache.
   */
  private static void arrange(List<Vertex> vertices) {
    Collections.shuffle(vertices, new Random(vertices.size()));
    int sweep = vertices.size() / SWEEPS;
    if (sweep < LEAST_COLD || vertices.get(0).point.length < 2) {
      return;
    }
    int strip = (int) (2 * Math.sqrt(sweep));
    for (int from = 0; from < vertices.size(); from += sweep) {
      int to = Math.min(vertices.size(), from + sweep);
      vertices.subList(from, to).sort(Comparator.comparingDouble(vertex -> vertex.point[0]));
      for (int at = from; at < to; at += strip) {
        vertices
            .subList(at, Math.min(to, at + strip))
            .sort(Comparator.comparingDouble(vertex -> vertex.point[1]));
      }
    }
  }

  /** Returns false, unfinished, once the rest would overrun a budget at the present rate. */
  private boolean enterAndMend(List<Vertex> vertices, Group group, long budget) {
    long begun = search.work();
    long polled = begun;
    int step = vertices.size() / POLLS + 1;
    for (int k = 1; k <= vertices.size(); k++) {
      enter(vertices.get(k - 1), group);
      mend(vertices.get(k - 1));
      if (k % step == 0 && k < vertices.size()) {
        long forecast = (search.work() - polled) / step * (vertices.size() - k);
        if (search.work() - begun + forecast > budget) {
          return false;
        }
        polled = search.work();
      }
    }
    return true;
  }

  /** Prices the roomy side, while it is alone in its group. */
  private void takePrices(Sides sides) {
    costs.settle(sides.other, sides.roomy);
    Optional<AllocationCertificate> duals = coldSolver.duals(sides.other, sides.roomy, costs);
    int[] ranks = duals.map(AllocationCertificate::columnRanks).orElse(new int[0]);
    double[] values = duals.map(AllocationCertificate::columnDuals).orElse(new double[0]);
    for (int k = 0; k < ranks.length; k++) {
      double steps = edges.scale().steps(values[k]);
      if (ranks[k] > 0 || (ranks[k] == 0 && steps > 0)) {
        Vertex vertex = sides.roomy.get(k);
        vertex.addToPrice(Scale.high(steps) + (ranks[k] > 0 ? Scale.REWARD : 0), Scale.low(steps));
        Shortlists.priced(vertex);
      }
    }
  }

  private void enter(Vertex vertex, Group group) {
    control.shouldStop();
    vertex.group = group;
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

  private void mend(Vertex vertex) {
    while (vertex.wants()) {
      search.mend(vertex);
      control.shouldStop();
    }
  }
}
