package org.matchgrid.core.internal.solver.heavy;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The columns at which a search can end: the free ones, and those a few moves from a free one.
 *
 * <p>A search for one of the last free columns visits much of the matrix, at a cache miss a row. A
 * pass in memory order is far cheaper, and each multiplies the targets by about the length of a
 * row.
 */
final class Targets {
  private final RowBlock weights;
  private final Pairs pairs;
  private final Control control;

  /** The free column to which each target leads, or -1 for a column that is no target. */
  private final int[] end;

  /** Where each row goes when its column, a target, is taken. */
  private final int[] move;

  /** One bit a column, small enough to stay in the cache: whether the last level added it. */
  private final long[] newest;

  Targets(RowBlock weights, Pairs pairs, Control control) {
    this.weights = weights;
    this.pairs = pairs;
    this.control = control;
    end = new int[weights.columns()];
    move = new int[weights.rows()];
    newest = new long[(weights.columns() >>> 6) + 1];
  }

  /** Finds the targets anew, up to so many moves from a free column while that doubles them. */
  void find(int moves) {
    int[] rowOfColumn = pairs.rowOfColumn();
    Arrays.fill(newest, 0);
    int found = 0;
    for (int j = 0; j < end.length; j++) {
      end[j] = rowOfColumn[j] < 0 ? j : -1;
      if (rowOfColumn[j] < 0) {
        newest[j >>> 6] |= 1L << j;
        found++;
      }
    }
    for (int level = 0, before = 0;
        level < moves && found >= 2 * before && found < end.length / 16;
        level++) {
      control.forRows(weights, this::lookForMoves);
      before = found;
      found += addLevel();
    }
  }

  /** Returns whether a column leads to one that is still free. */
  boolean contains(int column) {
    return end[column] >= 0 && pairs.rowOfColumn()[end[column]] < 0;
  }

  /** Returns the column to which the owner of a target moves. */
  int moveOf(int row) {
    return move[row];
  }

  private void lookForMoves(int from, int to) {
    int[] start = weights.start();
    int[] column = weights.column();
    for (int i = from; i < to; i++) {
      int own = pairs.columnOfRow()[i];
      if (own >= 0 && end[own] < 0) {
        int best = -1;
        for (int e = start[i], last = start[i + 1]; e < last; e++) {
          if ((newest[column[e] >>> 6] >>> column[e] & 1) != 0
              && (best < 0 || weights.value()[e] > weights.value()[best])) {
            best = e;
          }
        }
        move[i] = best < 0 ? -1 : column[best];
      }
    }
  }

  private int addLevel() {
    Arrays.fill(newest, 0);
    int added = 0;
    for (int i = 0; i < move.length; i++) {
      int own = pairs.columnOfRow()[i];
      if (move[i] >= 0 && own >= 0 && end[own] < 0) {
        end[own] = end[move[i]];
        newest[own >>> 6] |= 1L << own;
        added++;
      }
    }
    return added;
  }
}
