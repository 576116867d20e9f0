package org.matchgrid.core.internal.kernel.cardinality;

import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;

/**
 * Phases of depth-first searches for augmenting paths, one from each free row, until a phase finds
 * none. The searches keep their own stack, so a path may run through every row.
 */
abstract class DepthFirstPhases {
  private static final int STEPS_BETWEEN_POLLS = 1 << 10;

  final int[] start;
  final int[] column;
  final int[] rowOfColumn;

  /** For each depth of the search, how many of that row's entries it has tried. */
  final int[] scanned;

  private final int[] rowAtDepth;
  private final Pairs pairs;
  private final Control control;
  private int steps;

  DepthFirstPhases(Pattern pattern, Pairs pairs, Control control) {
    this.pairs = pairs;
    this.control = control;
    start = pattern.start();
    column = pattern.column();
    rowOfColumn = pairs.rowOfColumn();
    scanned = new int[pattern.rows()];
    rowAtDepth = new int[pattern.rows()];
  }

  /** Prepares a phase, and returns false if the time ran out. */
  abstract boolean beginPhase(int[] freeRows, int count);

  /** Returns a column of a row to go on with, or -1. No column comes twice in a phase. */
  abstract int nextColumn(int i, int depth);

  /** Makes the matching largest, unless the time is up first. */
  public final void run() {
    int[] freeRows = Paths.free(pairs.columnOfRow());
    int count = freeRows.length;
    int before = Integer.MAX_VALUE;
    while (count > 0 && count < before && !control.shouldStop() && beginPhase(freeRows, count)) {
      before = count;
      count = 0;
      for (int k = 0; k < before && !control.stopped(); k++) {
        if (!augmentFrom(freeRows[k])) {
          freeRows[count++] = freeRows[k];
        }
      }
      control.progress("matching", scanned.length - count, scanned.length);
    }
  }

  /** Looks at the clock on every so many calls. */
  private boolean timeIsUp() {
    return ++steps % STEPS_BETWEEN_POLLS == 0 && control.shouldStop();
  }

  private boolean augmentFrom(int root) {
    rowAtDepth[0] = root;
    scanned[0] = 0;
    for (int depth = 0; depth >= 0 && !timeIsUp(); ) {
      int j = nextColumn(rowAtDepth[depth], depth);
      if (j < 0) {
        depth--;
      } else if (rowOfColumn[j] >= 0) {
        rowAtDepth[++depth] = rowOfColumn[j];
        scanned[depth] = 0;
      } else {
        for (; depth >= 0; depth--) {
          int given = pairs.columnOfRow()[rowAtDepth[depth]];
          pairs.link(rowAtDepth[depth], j);
          j = given;
        }
        return true;
      }
    }
    return false;
  }
}
