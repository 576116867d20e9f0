package org.matchgrid.core.internal.solver.blocks;

import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Tarjan's strong components of the square part, in linear time and with its own stack. A pair is a
 * node, named by its column, and points to the columns of its row.
 */
final class StrongComponents {
  private static final int NEW = 0;
  private static final int DONE = Integer.MAX_VALUE;
  private static final int NODES_BETWEEN_POLLS = 1 << 10;

  private final RowBlock pattern;
  private final int[] rowOfColumn;
  private final int[] component;
  private final Control control;

  /** An open node's place on {@link #open}, from 1; otherwise {@code NEW} or {@code DONE}. */
  private final int[] place;

  private final int[] open;

  /** For each depth: the node, its next entry, and the lowest place that it reaches. */
  private final int[] node;

  private final int[] nextEntry;
  private final int[] lowest;
  private int openCount;
  private int entered;
  private int found;

  private StrongComponents(RowBlock pattern, Pairs pairs, int[] component, Control control) {
    this.pattern = pattern;
    this.component = component;
    this.control = control;
    rowOfColumn = pairs.rowOfColumn();
    int nodes = pairs.size();
    place = new int[pattern.columns()];
    open = new int[nodes];
    node = new int[nodes];
    nextEntry = new int[nodes];
    lowest = new int[nodes];
  }

  /**
   * Gives the components of the flagged rows and their mates the next blocks, so that no entry lies
   * below the diagonal blocks, unless time runs out.
   */
  static void number(
      RowBlock pattern, Pairs pairs, boolean[] hasRow, Numbering blocks, Control control) {
    StrongComponents search = new StrongComponents(pattern, pairs, blocks.ofColumn, control);
    for (int j = 0; j < pattern.columns(); j++) {
      int i = pairs.rowOfColumn()[j];
      search.place[j] = i >= 0 && hasRow[i] ? NEW : DONE;
    }
    // Components end last to first, so starting at the back leaves a triangular matrix as it is.
    for (int i = hasRow.length - 1; i >= 0 && !control.stopped(); i--) {
      if (hasRow[i] && search.place[pairs.columnOfRow()[i]] == NEW) {
        search.visit(pairs.columnOfRow()[i]);
      }
    }
    blocks.count += search.found;
    for (int i = 0; i < hasRow.length; i++) {
      if (hasRow[i]) {
        int j = pairs.columnOfRow()[i];
        blocks.ofColumn[j] = blocks.count - 1 - blocks.ofColumn[j];
        blocks.ofRow[i] = blocks.ofColumn[j];
      }
    }
  }

  private void visit(int root) {
    int[] column = pattern.column();
    int depth = 0;
    for (boolean going = enter(root, depth); going && depth >= 0; ) {
      int e = nextEntry[depth];
      int end = pattern.start()[rowOfColumn[node[depth]] + 1];
      int low = lowest[depth];
      for (; e < end && place[column[e]] != NEW; e++) {
        low = Math.min(low, place[column[e]]);
      }
      if (e < end) {
        nextEntry[depth] = e + 1;
        lowest[depth] = low;
        going = enter(column[e], ++depth);
      } else if (low == place[node[depth]]) {
        close(low);
        depth--;
      } else {
        depth--;
        lowest[depth] = Math.min(lowest[depth], low);
      }
    }
  }

  /** Opens a node, and returns false if the time is up. */
  private boolean enter(int j, int depth) {
    open[openCount++] = j;
    place[j] = openCount;
    node[depth] = j;
    nextEntry[depth] = pattern.start()[rowOfColumn[j]];
    lowest[depth] = openCount;
    if (++entered % NODES_BETWEEN_POLLS != 0) {
      return true;
    }
    control.progress("blocks", entered, open.length);
    return !control.shouldStop();
  }

  private void close(int firstPlace) {
    while (openCount >= firstPlace) {
      int j = open[--openCount];
      place[j] = DONE;
      component[j] = found;
    }
    found++;
  }
}
