package org.matchgrid.core.internal.kernel.cardinality;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;

/**
 * The coordinator's alternating trees, one for each free row. Given transposed pairs, it is the
 * forest of the free columns.
 *
 * <p>Unlike Azad, Buluc and Pothen's, it has no phases. A tree that reaches a free column augments
 * at once and releases its vertices, which the other trees can graft in the very next superstep.
 */
final class GridForest {
  private final Pairs pairs;
  private final int[] rootOfRow;
  private final int[] parentOfColumn;

  /** Chains the rows of each tree, from its root. */
  private final int[] nextRow;

  private final int[] activeRows;
  private final int[] newRows;
  private final int[] reachedColumns;
  private final ForestView sent;
  private boolean sentAny;
  private int trees;
  private int active;
  private int joined;
  private boolean released;

  GridForest(Pairs pairs) {
    this.pairs = pairs;
    int rows = pairs.columnOfRow().length;
    int columns = pairs.rowOfColumn().length;
    rootOfRow = new int[rows];
    parentOfColumn = new int[columns];
    nextRow = Pairs.free(rows);
    activeRows = Bits.none(rows);
    reachedColumns = Bits.none(columns);
    sent = ForestView.blank(rows, columns);
    for (int i = 0; i < rows; i++) {
      if (pairs.columnOfRow()[i] < 0) {
        rootOfRow[i] = i;
        Bits.add(activeRows, i);
        trees++;
      }
    }
    newRows = activeRows.clone();
    active = trees;
    joined = trees;
  }

  /** Returns the number of pairs. */
  int matched() {
    return rootOfRow.length - trees;
  }

  /** Returns the number of rows in trees. */
  int active() {
    return active;
  }

  /** Returns the number of rows that joined since the last call of {@link #changes}. */
  int joined() {
    return joined;
  }

  /** Returns whether a tree has augmented since all rows in trees were last parents. */
  boolean released() {
    return released;
  }

  /** Returns whether no tree can grow, so that the matching is largest. */
  boolean closed() {
    return joined == 0 && !released;
  }

  /** Returns the next superstep's message, whose parents are all rows in trees or the new ones. */
  ForestView.Changes changes(boolean regraft) {
    ForestView now =
        new ForestView(regraft ? activeRows : newRows, reachedColumns, pairs.rowOfColumn());
    ForestView.Changes changes = sent.catchUp(now, !sentAny, rootOfRow.length);
    sentAny = true;
    Arrays.fill(newRows, 0);
    joined = 0;
    released &= !regraft;
    return changes;
  }

  /** Takes the offers whose parents are still in a tree when their turn comes. */
  void accept(Offers offers) {
    for (int k : offers.byTurn()) {
      int parent = offers.parent(k);
      int j = offers.child()[k];
      if (Bits.has(activeRows, parent)) {
        parentOfColumn[j] = parent;
        if (pairs.rowOfColumn()[j] >= 0) {
          join(j, rootOfRow[parent]);
        } else {
          release(rootOfRow[parent]);
          Paths.flip(pairs, parentOfColumn, j);
        }
      }
    }
  }

  private void join(int j, int root) {
    int i = pairs.rowOfColumn()[j];
    rootOfRow[i] = root;
    nextRow[i] = nextRow[root];
    nextRow[root] = i;
    Bits.add(reachedColumns, j);
    Bits.add(activeRows, i);
    Bits.add(newRows, i);
    active++;
    joined++;
  }

  private void release(int root) {
    for (int i = root; i >= 0; i = nextRow[i]) {
      Bits.remove(activeRows, i);
      Bits.remove(newRows, i);
      if (i != root) {
        Bits.remove(reachedColumns, pairs.columnOfRow()[i]);
      }
      active--;
    }
    trees--;
    released = true;
  }

  /** Returns the cover of a closed forest: its columns, and the rows outside it. */
  Cover cover() {
    Cover cover = new Cover(new boolean[rootOfRow.length], new boolean[parentOfColumn.length]);
    for (int i = 0; i < rootOfRow.length; i++) {
      int j = pairs.columnOfRow()[i];
      if (!Bits.has(activeRows, i)) {
        cover.row()[i] = true;
      } else if (j >= 0) {
        cover.column()[j] = true;
      }
    }
    return cover;
  }
}
