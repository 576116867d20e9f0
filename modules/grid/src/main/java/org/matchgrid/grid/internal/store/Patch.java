package org.matchgrid.grid.internal.store;

import java.util.Arrays;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.UpdateMode;

/** Merges changes into a copy of a block. They begin at its first row, and may have more. */
final class Patch {
  private final RowBlock block;
  private final int[] column;
  private final double[] value;
  private int read;
  private int written;

  private Patch(RowBlock block, int mostEntries) {
    this.block = block;
    column = new int[mostEntries];
    value = new double[mostEntries];
  }

  static RowBlock apply(RowBlock block, RowBlock changes, UpdateMode mode) {
    return new Patch(block, block.entries() + changes.entries()).merge(changes, mode);
  }

  private RowBlock merge(RowBlock changes, UpdateMode mode) {
    int[] start = new int[changes.rows() + 1];
    for (int i = 0; i < changes.rows(); i++) {
      int end = block.start()[Math.min(i + 1, block.rows())];
      for (int c = changes.start()[i]; c < changes.start()[i + 1]; c++) {
        int j = changes.column()[c];
        int at = Arrays.binarySearch(block.column(), read, end, j);
        keepUpTo(at < 0 ? ~at : at);
        double old = at < 0 ? 0 : block.value()[read++];
        double fresh = changes.value()[c] + (mode == UpdateMode.ADD ? old : 0);
        if (!Double.isFinite(fresh)) {
          throw new InputException(
              "adding to row "
                  + (block.firstRow() + i)
                  + ", column "
                  + j
                  + " (counted from 0) gives an infinite magnitude");
        }
        if (fresh != 0 || mode == UpdateMode.SET_KEEPING_ZEROS) {
          column[written] = j;
          value[written++] = fresh;
        }
      }
      keepUpTo(end);
      start[i + 1] = written;
    }
    return new RowBlock(
        block.firstRow(),
        changes.columns(),
        start,
        Arrays.copyOf(column, written),
        Arrays.copyOf(value, written));
  }

  private void keepUpTo(int end) {
    System.arraycopy(block.column(), read, column, written, end - read);
    System.arraycopy(block.value(), read, value, written, end - read);
    written += end - read;
    read = end;
  }
}
