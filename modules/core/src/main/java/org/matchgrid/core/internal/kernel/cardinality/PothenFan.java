package org.matchgrid.core.internal.kernel.cardinality;

import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;

/**
 * Pothen and Fan's method. A phase runs vertex-disjoint depth-first searches from all free rows.
 * Each row first looks ahead for a free column, which costs one pass over the entries in all. For
 * fairness, every other phase reads the rows backwards. At most one phase a pair.
 */
public final class PothenFan extends DepthFirstPhases {
  private final int[] lookahead;
  private final int[] visitedInPhase;
  private int phase;

  public PothenFan(Pattern pattern, Pairs pairs, Control control) {
    super(pattern, pairs, control);
    lookahead = pattern.start().clone();
    visitedInPhase = new int[pattern.columns()];
  }

  @Override
  boolean beginPhase(int[] freeRows, int count) {
    phase++;
    return true;
  }

  @Override
  int nextColumn(int i, int depth) {
    int end = start[i + 1];
    while (lookahead[i] < end) {
      int j = column[lookahead[i]++];
      if (rowOfColumn[j] < 0) {
        visitedInPhase[j] = phase;
        return j;
      }
    }
    for (int k = scanned[depth]; k < end - start[i]; k++) {
      int j = column[phase % 2 == 1 ? start[i] + k : end - 1 - k];
      if (visitedInPhase[j] != phase) {
        visitedInPhase[j] = phase;
        scanned[depth] = k + 1;
        return j;
      }
    }
    return -1;
  }
}
