package org.matchgrid.core.internal.kernel.survey;

import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Draws rows into the cache just before they are scanned. A scan is full of branches that cannot be
 * predicted, so it waits for one row at a time; a loop without branches waits for many at once.
 */
public final class Prefetch {
  /** Keeps the compiler from dropping the reads. Threads may race on it, as nobody uses it. */
  private double sink;

  /** Touches the first and last entries of {@code rows[from]} up to {@code rows[to]}. */
  public void rows(RowBlock whole, int[] rows, int from, int to) {
    int[] start = whole.start();
    int last = whole.entries() - 1;
    double sum = sink;
    for (int k = from; k < to && last >= 0; k++) {
      int first = Math.min(start[rows[k]], last);
      int end = Math.max(start[rows[k] + 1] - 1, 0);
      sum +=
          (whole.column()[first] + whole.column()[end])
              + (whole.value()[first] + whole.value()[end]);
    }
    sink = sum;
  }
}
