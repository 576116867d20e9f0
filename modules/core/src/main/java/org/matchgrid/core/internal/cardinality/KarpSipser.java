package org.matchgrid.core.internal.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Consumer;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Pairs;

/**
 * Karp and Sipser's start: a vertex with one free neighbour takes it, which never costs a pair, and
 * only when there is no such vertex do others choose. Linear time.
 *
 * <p>It works in rounds, and a choice is made by a scattered share of the vertices at once. In a
 * round the two sides count degrees and propose on different threads and share nothing that they
 * write. With more than two threads, those of one side count without locks: a lost count can cost a
 * good choice, never a valid one.
 */
final class KarpSipser {
  /** The vertices choose in this many shares. */
  private static final int SHARES = 32;

  /** Vertices below which a round is not worth waking a thread for. */
  private static final int GRAIN = 1 << 9;

  private final Control control;
  private final Side rows;
  private final Side columns;

  /** Those of the rows at even places, those of the columns at odd ones. */
  private final Task[] tasks;

  /**
   * The rows or the columns.
   *
   * @param degree the number of free neighbours
   * @param matched as bits
   * @param leaving the vertices that were matched in the last round, in step with the other side's;
   *     the next round writes their mates
   */
  private record Side(
      Pattern pattern, int[] mate, int[] degree, int[] matched, IntArrayList leaving) {
    Side(Pattern pattern, int[] mate) {
      this(pattern, mate, new int[pattern.rows()], Bits.none(pattern.rows()), new IntArrayList());
    }
  }

  private KarpSipser(Graph graph, Pairs pairs, int threads, Control control) {
    this.control = control;
    rows = new Side(graph.byRows(), pairs.columnOfRow());
    columns = new Side(graph.byColumns(), pairs.rowOfColumn());
    int parts = Math.max(1, threads / 2);
    tasks = new Task[2 * parts];
    for (int part = 0; part < parts; part++) {
      tasks[2 * part] = new Task(rows, columns, part, parts);
      tasks[2 * part + 1] = new Task(columns, rows, part, parts);
    }
  }

  /**
   * Fills a matching that has no pairs.
   *
   * @param repeatable whether to use two threads at most, so that every run gives the same pairs
   */
  static void fill(Graph graph, Pairs pairs, boolean repeatable, Control control) {
    new KarpSipser(graph, pairs, repeatable ? 2 : control.threads(), control).run();
  }

  private void run() {
    int vertices = Math.max(rows.degree.length, columns.degree.length);
    round(vertices, Task::countDegrees);
    for (int next = 0; !control.shouldStop(); ) {
      if (!rows.leaving.isEmpty()) {
        round(rows.leaving.size(), Task::lowerDegrees);
      } else if (next < SHARES) {
        int share = next++;
        round(vertices / SHARES, task -> task.choose(share));
      } else {
        return;
      }
    }
  }

  /** Lets every task propose, then links the proposals whose ends are both still free. */
  private void round(int vertices, Consumer<Task> work) {
    if (vertices >= GRAIN) {
      control.parallel(tasks.length, k -> work.accept(tasks[k]));
    } else {
      for (Task task : tasks) {
        work.accept(task);
      }
    }
    rows.leaving.clear();
    columns.leaving.clear();
    for (int t = 0; t < tasks.length; t++) {
      IntArrayList proposals = tasks[t].proposals;
      int rowAt = t % 2;
      for (int k = 0; k < proposals.size(); k += 2) {
        link(proposals.getInt(k + rowAt), proposals.getInt(k + 1 - rowAt));
      }
    }
  }

  private void link(int i, int j) {
    if (!Bits.has(rows.matched, i) && !Bits.has(columns.matched, j)) {
      Bits.add(rows.matched, i);
      Bits.add(columns.matched, j);
      rows.leaving.add(i);
      columns.leaving.add(j);
    }
  }

  /** One thread's part of the work for a side. */
  private static final class Task {
    private final Side side;
    private final Side other;
    private final int part;
    private final int parts;
    private final Neighbours ofOther;
    private final Neighbours ofOwn;
    private final int[] waiting = new int[Neighbours.BATCH];
    private int waitingCount;

    /** A vertex of this side and its choice, in turn. */
    private IntArrayList proposals = new IntArrayList();

    Task(Side side, Side other, int part, int parts) {
      this.side = side;
      this.other = other;
      this.part = part;
      this.parts = parts;
      ofOwn = new Neighbours(side.pattern);
      ofOther = new Neighbours(other.pattern);
    }

    private int cut(int count, int at) {
      return (int) ((long) count * at / parts);
    }

    void countDegrees() {
      proposals = new IntArrayList();
      int[] start = side.pattern.start();
      int end = cut(side.degree.length, part + 1);
      for (int v = cut(side.degree.length, part); v < end; v++) {
        side.degree[v] = start[v + 1] - start[v];
        enlist(v, side.degree[v] == 1 ? 1 : 0);
      }
      propose();
    }

    void choose(int share) {
      proposals = new IntArrayList();
      int end = cut(side.degree.length, part + 1);
      for (int v = cut(side.degree.length, part) + share; v < end; v += SHARES) {
        enlist(v, -side.degree[v] >>> 31);
      }
      propose();
    }

    void lowerDegrees() {
      proposals = new IntArrayList();
      int end = cut(other.leaving.size(), part + 1);
      for (int k = cut(other.leaving.size(), part); k < end; k++) {
        side.mate[side.leaving.getInt(k)] = other.leaving.getInt(k);
      }
      for (int from = cut(other.leaving.size(), part); from < end; from += Neighbours.BATCH) {
        int to = Math.min(end, from + Neighbours.BATCH);
        int entries = ofOther.gather(other.leaving.elements(), from, to);
        int singles = lower(ofOther.items, entries);
        for (int k = 0; k < singles; k++) {
          enlist(ofOther.items[k], 1);
        }
      }
      propose();
    }

    /** Lowers the degrees of the listed vertices and keeps those that fall to 1. */
    private int lower(int[] vertices, int count) {
      int[] degree = side.degree;
      for (int k = 0; k < count; k++) {
        int left = --degree[vertices[k]];
        vertices[k] |= -(left ^ 1) >> 31;
      }
      int kept = 0;
      for (int k = 0; k < count; k++) {
        int v = vertices[k];
        vertices[kept] = v;
        kept += ~v >>> 31;
      }
      return kept;
    }

    /** Lets a vertex propose if it is free and {@code wanted} is 1. */
    private void enlist(int v, int wanted) {
      waiting[waitingCount] = v;
      waitingCount += wanted & (~side.matched[v >>> 5] >>> v);
      if (waitingCount == waiting.length) {
        propose();
      }
    }

    /** Finds a free neighbour for each waiting vertex; long rows start at different places. */
    private void propose() {
      ofOwn.gather(waiting, 0, waitingCount);
      int[] items = ofOwn.items;
      for (int k = 0; k < waitingCount; k++) {
        int first = ofOwn.offset[k];
        int length = ofOwn.offset[k + 1] - first;
        int at = (int) ((Integer.toUnsignedLong(waiting[k] * 0x9E3779B9) * length) >>> 32);
        for (int tried = 0; tried < length; tried++, at = at + 1 == length ? 0 : at + 1) {
          if (!Bits.has(other.matched, items[first + at])) {
            proposals.add(waiting[k]);
            proposals.add(items[first + at]);
            break;
          }
        }
      }
      waitingCount = 0;
    }
  }
}
