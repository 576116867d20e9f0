package org.matchgrid.core.internal.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Pairs;

/**
 * MS-BFS-Graft of Azad, Buluc and Pothen, on threads. A phase grows disjoint alternating trees from
 * all free rows, augments in each tree that reached a free column, and grafts the columns of those
 * trees onto the others, which so need not be grown again.
 *
 * <p>At the end of a phase every column next to a tree without a leaf is in some tree. It departs
 * from the paper in one way: on a small frontier a thread goes on for several levels by itself, as
 * a graph of large diameter would otherwise be all barriers.
 *
 * <p>Threads race for columns, so the pairs differ between runs; their number and the cover do not.
 */
final class TreeGrafting {
  private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
  private static final int NONE = -1;

  /** The paper's ratio between the two sides at which bottom-up work starts to pay. */
  private static final int ALPHA = 5;

  private static final int SAMPLES = 256;

  /** Vertices that one task scans. */
  private static final int TASK = 1 << 11;

  private final Graph graph;
  private final Pairs pairs;
  private final GraftSwitches switches;
  private final Control control;
  private final int[] rootOfRow;
  private final int[] rootOfColumn;
  private final int[] parentOfColumn;
  private final int[] leafOfRoot;
  private final int[] roots;
  private final SharedQueue released;
  private final AtomicInteger reached = new AtomicInteger();
  private SharedQueue frontier;
  private SharedQueue next;
  private int trees;

  TreeGrafting(Graph graph, Pairs pairs, GraftSwitches switches, Control control) {
    this.graph = graph;
    this.pairs = pairs;
    this.switches = switches;
    this.control = control;
    int rows = graph.byRows().rows();
    int columns = graph.byRows().columns();
    int[][] arrays = new int[4][];
    control.parallel(arrays.length, k -> arrays[k] = Pairs.free(k < 2 ? rows : columns));
    rootOfRow = arrays[0];
    leafOfRoot = arrays[1];
    rootOfColumn = arrays[2];
    parentOfColumn = arrays[3];
    frontier = new SharedQueue(rows);
    next = new SharedQueue(rows);
    released = new SharedQueue(columns);
    roots = Paths.free(pairs.columnOfRow());
    trees = roots.length;
  }

  /** Makes the matching largest. Returns the cover from the free rows, or null if stopped. */
  @Nullable Cover run() {
    plant();
    while (true) {
      while (next.size() > 0 && !control.shouldStop()) {
        growOneRound();
      }
      boolean augmented = augment();
      control.progress("matching", rootOfRow.length - trees, rootOfRow.length);
      if (control.shouldStop()) {
        return null;
      }
      if (!augmented) {
        return cover();
      }
      release(false);
      if (switches.grafting() && trees + reached.get() > released.size() / ALPHA) {
        forTasks(released.size(), (from, to) -> bottomUp(released.items, from, to));
      } else {
        release(true);
        plant();
      }
    }
  }

  private void plant() {
    for (int k = 0; k < trees; k++) {
      rootOfRow[roots[k]] = roots[k];
    }
    next.addAll(IntArrayList.wrap(roots, trees), 0);
  }

  private void growOneRound() {
    SharedQueue grown = next;
    next = frontier;
    frontier = grown;
    next.clear();
    if (switches.bottomUp() && bottomUpPays()) {
      forTasks(rootOfColumn.length, (from, to) -> bottomUp(null, from, to));
    } else {
      forTasks(frontier.size(), this::topDown);
    }
  }

  /** Compares the entries on the two sides, by samples; a row whose tree has a leaf has none. */
  private boolean bottomUpPays() {
    int columns = rootOfColumn.length;
    if (frontier.size() <= (columns - reached.get()) / ALPHA || columns == 0) {
      return false;
    }
    long ofRows = 0;
    long ofColumns = 0;
    for (long k = 0; k < SAMPLES; k++) {
      int i = frontier.items[(int) (k * frontier.size() / SAMPLES)];
      int j = (int) (k * columns / SAMPLES);
      ofRows += leafOfRoot[rootOfRow[i]] == NONE ? graph.byRows().length(i) : 0;
      ofColumns += rootOfColumn[j] == NONE ? graph.byColumns().length(j) : 0;
    }
    return (double) ofRows * frontier.size() > (double) ofColumns * columns;
  }

  private void forTasks(int count, Control.RowRange work) {
    int tasks = Math.min(count, Math.max(4 * control.threads(), count / TASK));
    control.parallel(
        tasks,
        k -> {
          if (!control.shouldStop()) {
            work.run((int) ((long) count * k / tasks), (int) (count * (k + 1L) / tasks));
          }
        });
  }

  private void topDown(int from, int to) {
    IntArrayList queue = new IntArrayList(frontier.items, from, to - from);
    Neighbours neighbours = new Neighbours(graph.byRows());
    int[] rows = new int[Neighbours.BATCH];
    int claimed = 0;
    int head = 0;
    for (int last = Math.max(TASK, to - from); head < Math.min(last, queue.size()); ) {
      int end = Math.min(Math.min(last, queue.size()), head + Neighbours.BATCH);
      int count = 0;
      for (; head < end; head++) {
        rows[count] = queue.getInt(head);
        count += leafOfRoot[rootOfRow[queue.getInt(head)]] >>> 31;
      }
      neighbours.touch(rootOfColumn, neighbours.gather(rows, 0, count));
      int found = claim(neighbours, rows, count);
      neighbours.touch(pairs.rowOfColumn(), found);
      for (int k = 0; k < found; k++) {
        grow(neighbours.items[k], queue);
      }
      claimed += found;
    }
    reached.addAndGet(claimed);
    next.addAll(queue, head);
  }

  /** Takes the gathered columns that no tree has, moves them to the front, and counts them. */
  private int claim(Neighbours neighbours, int[] rows, int count) {
    int[] columns = neighbours.items;
    int found = 0;
    for (int k = 0; k < count; k++) {
      int root = rootOfRow[rows[k]];
      for (int e = neighbours.offset[k], end = neighbours.offset[k + 1]; e < end; e++) {
        int j = columns[e];
        if (rootOfColumn[j] == NONE && INTS.compareAndSet(rootOfColumn, j, NONE, root)) {
          columns[found++] = j;
          parentOfColumn[j] = rows[k];
        }
      }
    }
    return found;
  }

  /** Finds parents for some of the listed columns, or of all columns if there is no list. */
  private void bottomUp(int @Nullable [] listed, int from, int to) {
    int[] start = graph.byColumns().start();
    int[] row = graph.byColumns().column();
    IntArrayList queue = new IntArrayList();
    int claimed = 0;
    for (int k = from; k < to; k++) {
      int j = listed == null ? k : listed[k];
      if (rootOfColumn[j] != NONE) {
        continue;
      }
      for (int e = start[j], end = start[j + 1]; e < end; e++) {
        int root = rootOfRow[row[e]];
        if (root != NONE && leafOfRoot[root] == NONE) {
          rootOfColumn[j] = root;
          parentOfColumn[j] = row[e];
          grow(j, queue);
          claimed++;
          break;
        }
      }
    }
    reached.addAndGet(claimed);
    next.addAll(queue, 0);
  }

  /** Adds a claimed column's mate to its tree. Of two leaves that a tree finds, either will do. */
  private void grow(int j, IntArrayList queue) {
    int mate = pairs.rowOfColumn()[j];
    if (mate < 0) {
      leafOfRoot[rootOfColumn[j]] = j;
    } else {
      rootOfRow[mate] = rootOfColumn[j];
      queue.add(mate);
    }
  }

  private boolean augment() {
    int before = trees;
    forTasks(
        before,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            if (leafOfRoot[roots[k]] != NONE) {
              Paths.flip(pairs, parentOfColumn, leafOfRoot[roots[k]]);
            }
          }
        });
    trees = 0;
    for (int k = 0; k < before; k++) {
      if (pairs.columnOfRow()[roots[k]] < 0) {
        roots[trees++] = roots[k];
      }
    }
    return trees < before;
  }

  /** Takes the columns of the trees that augmented, or of all trees, and their mates out. */
  private void release(boolean all) {
    released.clear();
    control.forRange(
        rootOfColumn.length,
        (from, to) -> {
          IntArrayList batch = new IntArrayList();
          for (int j = from; j < to; j++) {
            int root = rootOfColumn[j];
            if (root != NONE && (all || leafOfRoot[root] != NONE)) {
              rootOfColumn[j] = NONE;
              batch.add(j);
              if (pairs.rowOfColumn()[j] >= 0) {
                rootOfRow[pairs.rowOfColumn()[j]] = NONE;
              }
            }
          }
          released.addAll(batch, 0);
        });
    reached.addAndGet(-released.size());
  }

  private Cover cover() {
    Cover cover = new Cover(new boolean[rootOfRow.length], new boolean[rootOfColumn.length]);
    control.forRange(
        rootOfRow.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            cover.row()[i] = rootOfRow[i] == NONE;
          }
        });
    control.forRange(
        rootOfColumn.length,
        (from, to) -> {
          for (int j = from; j < to; j++) {
            cover.column()[j] = rootOfColumn[j] != NONE;
          }
        });
    return cover;
  }
}
