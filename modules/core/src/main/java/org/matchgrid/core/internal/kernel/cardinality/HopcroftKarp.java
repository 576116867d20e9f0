package org.matchgrid.core.internal.kernel.cardinality;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;

/**
 * Hopcroft and Karp's method. A phase puts the columns into levels by a breadth-first search from
 * the free rows, then takes a maximal set of disjoint paths that go down one level at each step.
 *
 * <p>The search does not end at the first level with a free column. Distances from the free rows
 * still never fall, and all shortest paths are still blocked, so the bound of about {@code 2
 * sqrt(n)} phases stands; but the longer paths that come free save most of the phases.
 */
public final class HopcroftKarp extends DepthFirstPhases {
  private static final int NONE = -1;

  private final int[] level;
  private final AlternatingSearch search;

  public HopcroftKarp(Pattern pattern, Pairs pairs, Control control) {
    super(pattern, pairs, control);
    level = new int[pattern.columns()];
    search = new AlternatingSearch(pattern, rowOfColumn, control);
  }

  @Override
  boolean beginPhase(int[] freeRows, int count) {
    Arrays.fill(level, NONE);
    return search.run(freeRows, count, this::setLevel);
  }

  private void setLevel(int[] columns, int count, int depth) {
    for (int k = 0; k < count; k++) {
      level[columns[k]] = depth;
    }
  }

  @Override
  int nextColumn(int i, int depth) {
    for (int e = start[i] + scanned[depth], end = start[i + 1]; e < end; e++) {
      int j = column[e];
      if (level[j] == depth) {
        level[j] = NONE;
        scanned[depth] = e + 1 - start[i];
        return j;
      }
    }
    return -1;
  }
}
