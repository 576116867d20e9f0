package org.matchgrid.align.internal;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;

/**
 * Aligns two networks that may be copies of each other. In a ring, a mesh or a tree many nodes are
 * alike, and a matching settles each tie by itself, which tears the network. Here nodes are
 * coloured by their surroundings (colour refinement), and pairs of one colour grow outwards from a
 * root, so that each choice follows the earlier ones. It never backtracks, and so can miss an
 * isomorphism.
 */
final class Tracing {
  /** The most nodes and edges that colouring reads. Long paths would need quadratic time. */
  private static final long COLORING_BUDGET = 50_000_000;

  private final Graph rows;
  private final Graph columns;
  private final Pairs pairs;
  private long[] rowColor;
  private long[] columnColor;

  private Tracing(Graph rows, Graph columns) {
    this.rows = rows;
    this.columns = columns;
    pairs = Pairs.none(rows.nodes(), columns.nodes());
    rowColor = new long[rows.nodes()];
    columnColor = new long[columns.nodes()];
  }

  /** Returns an alignment, unless the colours show that the networks differ. */
  static Optional<int[]> align(Graph rows, Graph columns, Control control) {
    Tracing tracing = new Tracing(rows, columns);
    if (rows.nodes() != columns.nodes() || !tracing.color(control)) {
      return Optional.empty();
    }
    tracing.growAll(control);
    int[] columnOfRow = tracing.pairs.columnOfRow();
    return Optional.of(Rounding.completed(columnOfRow, columnOfRow, columns.nodes()));
  }

  /** Returns whether both networks have the same colours, each as often. */
  private boolean color(Control control) {
    int before = 0;
    int colors = 1;
    for (long work = 0; colors > before && work < COLORING_BUDGET; ) {
      rowColor = recolored(rows, rowColor);
      columnColor = recolored(columns, columnColor);
      if (Arrays.stream(rowColor).sum() != Arrays.stream(columnColor).sum()
          || control.shouldStop()) {
        return false;
      }
      before = colors;
      colors = new LongOpenHashSet(rowColor).size();
      work += 4L * rows.nodes() + rows.neighbor().length;
    }
    return true;
  }

  private static long[] recolored(Graph graph, long[] color) {
    long[] next = new long[color.length];
    for (int node = 0; node < next.length; node++) {
      long around = 0;
      for (int e = graph.start()[node]; e < graph.start()[node + 1]; e++) {
        around += HashCommon.murmurHash3(color[graph.neighbor()[e]] + 1);
      }
      next[node] = HashCommon.murmurHash3(31 * color[node] + around);
    }
    return next;
  }

  private void growAll(Control control) {
    int[] roots = byColor(IntStream.range(0, rows.nodes()).toArray(), rowColor);
    int[] images = byColor(IntStream.range(0, columns.nodes()).toArray(), columnColor);
    IntArrayFIFOQueue frontier = new IntArrayFIFOQueue();
    int next = 0;
    for (int root : roots) {
      next = firstFree(images, next, rowColor[root]);
      if (pairs.columnOfRow()[root] < 0 && next < images.length) {
        pairs.link(root, images[next]);
        frontier.enqueue(root);
      }
      while (!frontier.isEmpty() && !control.shouldStop()) {
        pairNeighbors(frontier.dequeueInt(), frontier);
      }
    }
  }

  /** Pairs a row's free neighbours with those of its column, the best fit of each colour first. */
  private void pairNeighbors(int parent, IntArrayFIFOQueue frontier) {
    int[] images = byColor(columns.neighbors(pairs.columnOfRow()[parent]), columnColor);
    int next = 0;
    for (int row : byColor(rows.neighbors(parent), rowColor)) {
      next = firstFree(images, next, rowColor[row]);
      int column = pairs.columnOfRow()[row] < 0 ? bestFit(row, images, next) : -1;
      if (column >= 0) {
        pairs.link(row, column);
        frontier.enqueue(row);
      }
    }
  }

  /** Returns the free column of the row's colour that conserves most of its edges so far, or -1. */
  private int bestFit(int row, int[] images, int from) {
    int[] wanted =
        Arrays.stream(rows.neighbors(row))
            .map(other -> pairs.columnOfRow()[other])
            .filter(column -> column >= 0)
            .toArray();
    int best = -1;
    long most = 0;
    for (int k = from; k < images.length && most < wanted.length; k++) {
      int column = images[k];
      if (columnColor[column] != rowColor[row]) {
        break;
      }
      if (pairs.rowOfColumn()[column] < 0) {
        long kept = Arrays.stream(wanted).filter(other -> columns.adjacent(column, other)).count();
        best = kept > most ? column : best;
        most = Math.max(most, kept);
      }
    }
    return best;
  }

  /** Skips the columns that are taken or of a lower colour. */
  private int firstFree(int[] images, int from, long color) {
    int k = from;
    while (k < images.length
        && (pairs.rowOfColumn()[images[k]] >= 0 || columnColor[images[k]] < color)) {
      k++;
    }
    return k;
  }

  private static int[] byColor(int[] nodes, long[] color) {
    LongArrays.quickSortIndirect(nodes, color, 0, nodes.length);
    return nodes;
  }
}
