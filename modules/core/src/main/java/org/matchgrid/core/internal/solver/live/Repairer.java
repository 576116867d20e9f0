package org.matchgrid.core.internal.solver.live;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
 * The steps of a repair: withdraw the vertices that changed, enter them anew, mend whoever is left
 * with room and a price, and commit. Pairs that stood at the last commit have a bonus until the
 * next, which is how they win ties and how the switching cost is charged.
 */
final class Repairer {
  private static final int SAMPLE = 16;

  /** Two or three are enough unless a cost function changes its answers. */
  private static final int MOST_SCALES = 64;

  /** The least group, and the work a vertex, for which the cold solver pays. */
  private static final int LEAST_COLD = 512;

  private static final long COLD_WORK = 48;
  private static final int POLLS = 64;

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

  Repairer(CostRule costs, double switchingCost, ColdSolver coldSolver) {
    this.coldSolver = coldSolver;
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
  void solve(List<Arrival> arrivals, Collection<Group> groups) {
    control = Control.serial();
    if (edges.pairs() == 0 && arrivals.size() > size(groups)) {
      List<Arrival> all = withdrawAll(groups);
      all.addAll(arrivals);
      edges.setScale(Scale.around(guessedSum(all)));
      enterAll(all);
    } else {
      enterAll(arrivals);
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
      enterAll(all);
    }
  }

  private static long size(Collection<Group> groups) {
    return groups.stream().mapToLong(Group::size).sum();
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

  private void enterAll(List<Arrival> arrivals) {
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
      // In the caller's order, each search might inherit the last one's leftovers.
      Collections.shuffle(rowsAhead > 0 ? columns : rows, new Random(vertices.size()));
      return rowsAhead > 0 ? new Sides(rows, columns) : new Sides(columns, rows);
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
