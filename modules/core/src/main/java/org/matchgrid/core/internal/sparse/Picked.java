package org.matchgrid.core.internal.sparse;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some entries of some rows, as a scan returns them.
 *
 * @param rows the row of the problem that each row of {@code entries} stands for, ascending
 * @param entries with their weights
 * @param ceiling for each row, a worth that none of its other entries had, if the scan tells
 */
public record Picked(int[] rows, RowBlock entries, double[] ceiling) implements Serializable {

  /** Returns all entries of a whole matrix. */
  public static Picked of(RowBlock matrix) {
    return new Picked(IntStream.range(0, matrix.rows()).toArray(), matrix, new double[0]);
  }

  /** Returns the entries of pairs, given the weight of each row's. */
  public static Picked ofPairs(int[] columnOfRow, double[] weight, int columns) {
    RowBuilder pairs = new RowBuilder(weight.length, columns, weight.length);
    for (int i = 0; i < weight.length; i++) {
      if (columnOfRow[i] >= 0) {
        pairs.add(columnOfRow[i], weight[i]);
      }
      pairs.endRow();
    }
    return of(pairs.build());
  }

  /** Returns a whole matrix with the entries of some pieces added, but for those that it has. */
  public static RowBlock addTo(RowBlock matrix, List<Picked> pieces) {
    int[] start = new int[matrix.rows() + 1];
    for (Picked piece : pieces) {
      for (int k = 0; k < piece.rows.length; k++) {
        start[piece.rows[k] + 1] += piece.entries.start()[k + 1] - piece.entries.start()[k];
      }
    }
    for (int i = 0; i < matrix.rows(); i++) {
      start[i + 1] += Math.addExact(start[i], matrix.start()[i + 1] - matrix.start()[i]);
    }
    int most = start[matrix.rows()];
    RowBlock all = new RowBlock(0, matrix.columns(), start, new int[most], new double[most]);
    int[] next = start.clone();
    for (int i = 0, to; i < matrix.rows(); i = to) {
      // Rows that gain nothing are copied together.
      int shift = start[i] - matrix.start()[i];
      for (to = i + 1; to < matrix.rows() && start[to] - matrix.start()[to] == shift; ) {
        to++;
      }
      next[to - 1] = copy(matrix, i, to, all, start[i]);
    }
    for (Picked piece : pieces) {
      for (int k = 0; k < piece.rows.length; k++) {
        next[piece.rows[k]] = copy(piece.entries, k, k + 1, all, next[piece.rows[k]]);
      }
    }
    dropRepeats(all);
    return all;
  }

  private static int copy(RowBlock source, int fromRow, int toRow, RowBlock target, int at) {
    int from = source.start()[fromRow];
    int length = source.start()[toRow] - from;
    System.arraycopy(source.column(), from, target.column(), at, length);
    System.arraycopy(source.value(), from, target.value(), at, length);
    return at + length;
  }

  private static void dropRepeats(RowBlock all) {
    int[] seenBy = new int[all.columns()];
    int kept = 0;
    for (int i = 0, e = 0; i < all.rows(); i++) {
      for (int end = all.start()[i + 1]; e < end; e++) {
        int j = all.column()[e];
        if (seenBy[j] != i + 1) {
          seenBy[j] = i + 1;
          all.column()[kept] = j;
          all.value()[kept++] = all.value()[e];
        }
      }
      all.start()[i + 1] = kept;
    }
  }

  /** Returns the first entry and every so-manyth after it, without ceilings if it drops any. */
  public Picked thinned(long every) {
    if (every == 1) {
      return this;
    }
    RowBuilder kept =
        new RowBuilder(rows.length, entries.columns(), (int) (1 + entries.entries() / every));
    for (int k = 0; k < rows.length; k++) {
      for (int e = entries.start()[k]; e < entries.start()[k + 1]; e++) {
        if (e % every == 0) {
          kept.add(entries.column()[e], entries.value()[e]);
        }
      }
      kept.endRow();
    }
    return new Picked(rows, kept.build(), new double[0]);
  }

  /** Counts the entries of some pieces. */
  public static long count(List<Picked> pieces) {
    return pieces.stream().mapToLong(piece -> piece.entries.entries()).sum();
  }

  /** Returns the pieces of two lists in one. */
  public static List<Picked> concat(List<Picked> some, List<Picked> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }
}
