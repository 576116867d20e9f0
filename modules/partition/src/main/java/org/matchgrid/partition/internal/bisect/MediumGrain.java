package org.matchgrid.partition.internal.bisect;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Lists;

/**
 * The medium-grain method, on a hypergraph whose vertices are entries, each in its row's net and
 * then its column's. Every entry joins the shorter of the two, and the groups are split. To improve
 * a split, one side regroups by rows and the other by columns, and then the other way round.
 */
public record MediumGrain(Multilevel multilevel) implements Bisector {
  private static final int MOST_ROUNDS = 16;

  @Override
  public Bisection bisect(Hypergraph graph, Limits limits, SplittableRandom random) {
    Level groups = grouped(graph, new int[graph.vertices()], graph::smallestNet);
    Bisection coarse = multilevel.bisect(groups.coarse(), limits, random);
    return improve(graph, groups.toFine(coarse.side()), limits, random);
  }

  @Override
  public Bisection improve(Hypergraph graph, int[] side, Limits limits, SplittableRandom random) {
    Control control = multilevel.control();
    Bisection best = Refiner.refine(graph, side.clone(), limits, random, control);
    int failures = 0;
    for (int round = 0; round < MOST_ROUNDS && failures < 2 && !control.shouldStop(); round++) {
      int[] now = best.side();
      int byRows = round % 2;
      Level groups = grouped(graph, now, entry -> line(graph, entry, now[entry] == byRows));
      Bisection coarse =
          Refiner.refine(groups.coarse(), groups.toCoarse(now), limits, random, control);
      failures = coarse.beats(best) ? 0 : failures + 1;
      best = new Bisection(groups.toFine(coarse.side()), coarse.overload(), coarse.cut());
    }
    return best;
  }

  /** Returns the net of an entry's row or column; the other if that has no net, or else -1. */
  private static int line(Hypergraph graph, int entry, boolean row) {
    Lists nets = graph.netsOfVertex();
    if (nets.size(entry) == 0) {
      return -1;
    }
    return nets.item()[row ? nets.start()[entry] : nets.start()[entry + 1] - 1];
  }

  /** Merges the entries of one side that choose the same net. */
  private static Level grouped(Hypergraph graph, int[] side, IntUnaryOperator netOfEntry) {
    int halves = 2 * graph.nets();
    int[] key = new int[side.length];
    for (int entry = 0; entry < key.length; entry++) {
      int net = netOfEntry.applyAsInt(entry);
      key[entry] = net < 0 ? halves + entry : 2 * net + side[entry];
    }
    return Level.merging(graph, key, halves + key.length);
  }
}
