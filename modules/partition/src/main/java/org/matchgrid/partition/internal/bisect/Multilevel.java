package org.matchgrid.partition.internal.bisect;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.PairingOptions;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Orders;

/**
 * Multilevel bisection: coarsen, split the coarsest hypergraph from several starts, and refine on
 * the way back up. A V-cycle does the same while merging only within sides, and starts from those.
 */
public record Multilevel(PairingOptions pairing, Control control) implements Bisector {
  /** Coarsening ends at this many vertices. */
  private static final int COARSEST = 200;

  /** Starts on each coarsest hypergraph. */
  private static final int STARTS = 8;

  /** This many descents compete, from the level that has this many times fewer vertices. */
  private static final int DESCENTS = 4;

  /** V-cycles end sooner if one gains nothing. */
  private static final int MOST_CYCLES = 3;

  @Override
  public Bisection bisect(Hypergraph graph, Limits limits, SplittableRandom random) {
    int fork = Math.max(2 * COARSEST, graph.vertices() / DESCENTS);
    Bisection best = descend(graph, limits, fork, false, random);
    for (int cycle = 0; cycle < MOST_CYCLES && !control.shouldStop(); cycle++) {
      Bisection next = improve(graph, best.side(), limits, random);
      if (!next.beats(best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  @Override
  public Bisection improve(Hypergraph graph, int[] side, Limits limits, SplittableRandom random) {
    Level level = coarsen(graph, side, true, random);
    if (level == null) {
      return Refiner.refine(graph, side.clone(), limits, random, control);
    }
    Bisection coarse = improve(level.coarse(), level.toCoarse(side), limits, random);
    return Refiner.refine(graph, level.toFine(coarse.side()), limits, random, control);
  }

  /**
   * From {@code fork} vertices down, where levels are cheap, several descents compete. Some of them
   * grow their vertices {@code even}ly and some do not, as neither way is always better.
   */
  private Bisection descend(
      Hypergraph graph, Limits limits, int fork, boolean even, SplittableRandom random) {
    if (graph.vertices() <= fork && graph.vertices() > COARSEST) {
      return bestOf(DESCENTS, random, own -> descend(graph, limits, 0, own.nextBoolean(), own));
    }
    Level level = coarsen(graph, new int[graph.vertices()], even, random);
    if (level == null) {
      return bestOf(STARTS, random, own -> start(graph, limits, own));
    }
    Bisection coarse = descend(level.coarse(), limits, fork, even, random);
    return Refiner.refine(graph, level.toFine(coarse.side()), limits, random, control);
  }

  /** Returns null where a further level is not worth its cost. */
  private @Nullable Level coarsen(
      Hypergraph graph, int[] label, boolean even, SplittableRandom random) {
    if (graph.vertices() <= COARSEST || control.shouldStop()) {
      return null;
    }
    // Twice the mean weight at the coarsest level leaves enough ways to balance it.
    long heaviest = Math.max(2, 2 * graph.totalWeight() / COARSEST);
    Level level = new Coarsener(graph, label, heaviest).coarsen(pairing, even, random, control);
    return level.coarse().vertices() > 0.95 * graph.vertices() ? null : level;
  }

  /** Refines either random sides, or one vertex against all the rest. */
  private Bisection start(Hypergraph graph, Limits limits, SplittableRandom random) {
    int vertices = graph.vertices();
    int[] side;
    if (vertices == 0 || control.shouldStop()) {
      side = limits.cutInOrder(graph, Orders.natural(vertices));
    } else if (random.nextInt(3) == 0) {
      side = limits.cutInOrder(graph, Orders.random(vertices, random));
    } else {
      side = new int[vertices];
      Arrays.fill(side, random.nextInt(2));
      side[random.nextInt(vertices)] ^= 1;
    }
    return Refiner.refine(graph, side, limits, random, control);
  }

  /** Each attempt gets its random numbers beforehand, so that threads change nothing. */
  private Bisection bestOf(
      int attempts, SplittableRandom random, Function<SplittableRandom, Bisection> attempt) {
    long[] seeds = random.longs(attempts).toArray();
    Bisection[] found = new Bisection[attempts];
    control.parallel(
        attempts,
        k -> {
          if (k == 0 || !control.shouldStop()) {
            found[k] = attempt.apply(new SplittableRandom(seeds[k]));
          }
        });
    Bisection best = found[0];
    for (Bisection other : found) {
      best = other != null && other.beats(best) ? other : best;
    }
    return best;
  }
}
