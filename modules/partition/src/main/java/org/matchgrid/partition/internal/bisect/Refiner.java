package org.matchgrid.partition.internal.bisect;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Lists;
import org.matchgrid.partition.internal.graph.Orders;
import org.matchgrid.partition.internal.graph.Pacer;

/**
 * Fiduccia-Mattheyses refinement. A pass moves each vertex at most once, best gain first even at a
 * loss, and then goes back to the best state that it saw: the least overload, then the least cut.
 * So the result is never worse than the start.
 *
 * <p>A move may overshoot a limit a little, and the next moves must then come from that side. That
 * allows swaps under a tight limit, and lets a pass grow a side from a single vertex.
 */
final class Refiner {
  private static final int MOST_PASSES = 12;

  /** A pass gives up this many moves, plus 1% of the vertices, after its best state. */
  private static final int PATIENCE = 150;

  /** How far a move may pass a limit, in vertices of mean weight. */
  private static final int OVERSHOOT = 3;

  private final Hypergraph graph;
  private final Limits limits;
  private final Sides sides;
  private final SplittableRandom random;
  private final Pacer pacer;
  private final GainHeap[] heaps;
  private final boolean[] locked;
  private final int[] moves;
  private final long overshoot;

  private Refiner(
      Hypergraph graph, int[] side, Limits limits, SplittableRandom random, Control control) {
    this.graph = graph;
    this.limits = limits;
    this.random = random;
    sides = new Sides(graph, side);
    pacer = new Pacer(control);
    heaps = new GainHeap[] {new GainHeap(side.length), new GainHeap(side.length)};
    locked = new boolean[side.length];
    moves = new int[side.length];
    overshoot = 1 + OVERSHOOT * (sides.weight(0) + sides.weight(1)) / Math.max(1, side.length);
  }

  /** Improves the sides in place. */
  static Bisection refine(
      Hypergraph graph, int[] side, Limits limits, SplittableRandom random, Control control) {
    Refiner refiner = new Refiner(graph, side, limits, random, control);
    boolean improved = true;
    for (int pass = 0; improved && pass < MOST_PASSES && !control.shouldStop(); pass++) {
      improved = refiner.pass();
    }
    return new Bisection(side, refiner.overload(), refiner.sides.cut());
  }

  private boolean pass() {
    long firstOverload = overload();
    long firstCut = sides.cut();
    long bestOverload = firstOverload;
    long bestCut = firstCut;
    long bestRoom = room();
    int patience = Math.min(PATIENCE + moves.length / 100, 10 + moves.length / 4);
    int made = 0;
    int kept = 0;
    offerBoundary();
    for (int vertex = next(); vertex >= 0 && made - kept < patience; vertex = next()) {
      moves[made++] = vertex;
      int changes = sides.move(vertex);
      for (int k = 0; k < changes; k++) {
        offer(sides.changed(k));
      }
      long overload = overload();
      long cut = sides.cut();
      if (overload != bestOverload
          ? overload < bestOverload
          : cut < bestCut || (cut == bestCut && room() > bestRoom)) {
        bestOverload = overload;
        bestCut = cut;
        bestRoom = room();
        kept = made;
      }
      if (pacer.stopAfter(changes + graph.netsOfVertex().size(vertex))) {
        break;
      }
    }
    while (made > kept) {
      sides.move(moves[--made]);
    }
    return bestOverload < firstOverload || bestCut < firstCut;
  }

  /** Starts a pass with the pins of the cut nets, in random order. */
  private void offerBoundary() {
    heaps[0].clear();
    heaps[1].clear();
    Arrays.fill(locked, false);
    Lists pins = graph.pins();
    int count = 0;
    for (int net = 0; net < graph.nets(); net++) {
      if (sides.isCut(net)) {
        for (int e = pins.start()[net]; e < pins.start()[net + 1]; e++) {
          if (!locked[pins.item()[e]]) {
            locked[pins.item()[e]] = true;
            moves[count++] = pins.item()[e];
          }
        }
      }
    }
    Orders.shuffle(moves, count, random);
    for (int k = 0; k < count; k++) {
      locked[moves[k]] = false;
      offer(moves[k]);
    }
  }

  private void offer(int vertex) {
    if (!locked[vertex]) {
      heaps[sides.side()[vertex]].put(vertex, sides.gain(vertex));
    }
  }

  /** Locks and returns the next vertex to move, or -1. */
  private int next() {
    while (true) {
      int from = source();
      if (heaps[from].isEmpty() && excess(from) > 0) {
        // The boundary ran dry, as it does between components, so any vertex may go.
        for (int vertex = 0; vertex < locked.length; vertex++) {
          if (sides.side()[vertex] == from) {
            offer(vertex);
          }
        }
      }
      if (heaps[from].isEmpty()) {
        return -1;
      }
      int vertex = heaps[from].pop();
      locked[vertex] = true;
      if (excess(1 - from) + graph.vertexWeight()[vertex] <= Math.max(overshoot, excess(from))) {
        return vertex;
      }
    }
  }

  private int source() {
    int fuller = excess(0) > excess(1) ? 0 : 1;
    if (excess(fuller) > 0 || heaps[1 - fuller].isEmpty()) {
      return fuller;
    }
    boolean stays =
        heaps[fuller].isEmpty() || heaps[1 - fuller].topGain() > heaps[fuller].topGain();
    return stays ? 1 - fuller : fuller;
  }

  private long excess(int side) {
    return sides.weight(side) - limits.of(side);
  }

  private long overload() {
    return Math.max(0, excess(0)) + Math.max(0, excess(1));
  }

  private long room() {
    return -Math.max(excess(0), excess(1));
  }
}
