package org.matchgrid.core.internal.kernel.cardinality;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The quickest way to a largest matching: a greedy pass, then pushes that need only the rows, and
 * only if those do not finish a transposition and push-relabel in full.
 */
public final class LargestMatching {
  private LargestMatching() {}

  /**
   * Makes a valid matching of a whole matrix largest, in place. Only the pattern is read, and its
   * columns need not ascend. The same input gives the same pairs on any number of threads. If
   * {@code control.stopped()} afterwards, the pairs are valid but may be too few.
   */
  public static void extend(RowBlock pattern, Pairs pairs, Control control) {
    extend(Pattern.of(pattern), pairs, control);
  }

  /** Returns the graph if the solve had to build it. */
  private static @Nullable Graph extend(Pattern pattern, Pairs pairs, Control control) {
    PushRelabel pushes = new PushRelabel(pattern, pairs, control);
    Graph graph = pushes.runUnguided() ? null : Graph.of(pattern, control);
    if (graph != null) {
      pushes.runGuided(graph.byColumns());
    }
    return graph;
  }

  /** Does what {@link #extend} does, and finds the canonical cover, also from the pattern alone. */
  public static Largest solve(RowBlock pattern, Pairs pairs, Control control) {
    Graph graph = extend(Pattern.of(pattern), pairs, control);
    Cover cover;
    if (pattern.rows() <= pattern.columns()) {
      cover = Covers.fromFreeRows(pattern, pairs, control);
    } else if (graph == null) {
      cover = Covers.fromFreeColumns(pattern, pairs, control);
    } else {
      cover = Covers.fromFreeColumns(graph, pairs, control);
    }
    return new Largest(pairs, cover);
  }
}
