package org.matchgrid.core.internal.solver.live;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.matchgrid.core.internal.model.live.CostRule;
import org.matchgrid.core.internal.model.live.Edges;
import org.matchgrid.core.internal.model.live.Group;
import org.matchgrid.core.internal.model.live.Scale;
import org.matchgrid.core.internal.model.live.Vertex;
import org.matchgrid.core.internal.solver.live.Traffic.Arrival;

/**
 * The steps of a repair: enter the vertices that changed, start again if the scale no longer fits
 * the pairs, and commit. Pairs that stood at the last commit have a bonus until the next, which is
 * how they win ties and how the switching cost is charged.
 */
final class Repairer {
  private static final int SAMPLE = 16;

  /** Two or three are enough unless a cost function changes its answers. */
  private static final int MOST_SCALES = 64;

  private final CostRule costs;
  private final Edges edges;
  private final Traffic traffic;

  Repairer(CostRule costs, double switchingCost, ColdSolver coldSolver) {
    this.costs = costs;
    edges = new Edges(switchingCost);
    traffic = new Traffic(costs, edges, coldSolver);
  }

  Traffic traffic() {
    return traffic;
  }

  Edges edges() {
    return edges;
  }

  /** Enters vertices, and makes the pairs optimal. */
  void solve(List<Arrival> arrivals, Collection<Group> groups) {
    if (edges.pairs() == 0 && arrivals.size() > size(groups)) {
      List<Arrival> all = traffic.withdrawAll(groups);
      all.addAll(arrivals);
      edges.setScale(Scale.around(guessedSum(all)));
      traffic.enterAll(all);
    } else {
      traffic.enterAll(arrivals);
    }
    IntSet tried = new IntOpenHashSet();
    for (int k = 0; k < MOST_SCALES && (edges.tooFine() || edges.tooCoarse()); k++) {
      double sum = magnitudes(groups);
      Scale next = Scale.around(edges.tooFine() ? Math.max(sum, -edges.deepest()) : sum);
      if (next.equals(edges.scale()) || (!tried.add(next.exponent()) && !edges.tooFine())) {
        break;
      }
      List<Arrival> all = traffic.withdrawAll(groups);
      edges.setScale(next);
      traffic.enterAll(all);
    }
  }

  private static long size(Collection<Group> groups) {
    return groups.stream().mapToLong(Group::size).sum();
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
