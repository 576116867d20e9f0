package org.matchgrid.partition.internal.bisect;

import java.util.SplittableRandom;
import org.matchgrid.partition.internal.graph.Hypergraph;

/** Splits hypergraphs in two. They have no net with fewer than two pins. */
public interface Bisector {
  /** Finds two sides from nothing. */
  Bisection bisect(Hypergraph graph, Limits limits, SplittableRandom random);

  /** Returns sides that are no worse than the given ones. */
  Bisection improve(Hypergraph graph, int[] side, Limits limits, SplittableRandom random);
}
