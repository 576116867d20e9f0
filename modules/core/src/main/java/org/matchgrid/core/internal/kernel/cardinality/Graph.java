package org.matchgrid.core.internal.kernel.cardinality;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Control;

/** A pattern that can be read by rows and by columns. */
public record Graph(Pattern byRows, Pattern byColumns) {
  /** Entries between two looks at the clock. */
  private static final int SLICE = 1 << 16;

  /** Transposes on all threads, with the same result on any number. Null if the time is up. */
  public static @Nullable Graph of(Pattern byRows, Control control) {
    int columns = byRows.columns();
    // Each part counts for all columns, so more parts than entries a column would not pay.
    int parts = Math.max(1, Math.min(control.threads(), byRows.entries() / (columns + SLICE)));
    int slices = 1 + byRows.entries() / SLICE / parts;
    int[] cuts = byRows.asBlock().cuts(parts * slices);
    int[][] next = new int[parts][];
    control.parallel(
        parts,
        part -> {
          next[part] = new int[columns];
          for (int k = part * slices; k < (part + 1) * slices && !control.shouldStop(); k++) {
            count(byRows, cuts[k], cuts[k + 1], next[part]);
          }
        });
    int[] start = offsets(next, control);
    int[] row = new int[byRows.entries()];
    control.parallel(
        parts,
        part -> {
          for (int k = part * slices; k < (part + 1) * slices && !control.shouldStop(); k++) {
            scatter(byRows, cuts[k], cuts[k + 1], next[part], row);
          }
        });
    return control.stopped() ? null : new Graph(byRows, new Pattern(byRows.rows(), start, row));
  }

  /** Returns a view with rows and columns swapped. */
  public Graph transposed() {
    return new Graph(byColumns, byRows);
  }

  private static void count(Pattern byRows, int from, int to, int[] count) {
    int[] column = byRows.column();
    for (int e = byRows.start()[from], end = byRows.start()[to]; e < end; e++) {
      count[column[e]]++;
    }
  }

  /** Turns each part's counts into the places of its first entries; returns the column starts. */
  private static int[] offsets(int[][] next, Control control) {
    int columns = next[0].length;
    int[] start = new int[columns + 1];
    control.forRange(
        columns,
        (from, to) -> {
          for (int[] count : next) {
            for (int j = from; j < to; j++) {
              int before = start[j + 1];
              start[j + 1] += count[j];
              count[j] = before;
            }
          }
        });
    Pattern.accumulate(start);
    control.forRange(
        columns,
        (from, to) -> {
          for (int[] place : next) {
            for (int j = from; j < to; j++) {
              place[j] += start[j];
            }
          }
        });
    return start;
  }

  private static void scatter(Pattern byRows, int from, int to, int[] next, int[] row) {
    int[] start = byRows.start();
    int[] column = byRows.column();
    for (int i = from; i < to; i++) {
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        row[next[column[e]]++] = i;
      }
    }
  }
}
