package org.matchgrid.core.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.SparseMatrix;

/**
 * Consecutive rows of a sparse matrix, compressed by rows. Every kernel is written against it; a
 * whole matrix is the block that starts at row 0. Nobody writes to its arrays once it is shared.
 *
 * <p>Local row {@code i} is row {@code firstRow + i} of the matrix and has the entries from {@code
 * start[i]} up to {@code start[i + 1]}, with {@code start[0] == 0}. No column occurs twice in a
 * row. Columns ascend within a row in blocks that come from a {@link SparseMatrix}.
 *
 * @param value signed, and possibly zero; for a complex matrix, the moduli
 */
public record RowBlock(int firstRow, int columns, int[] start, int[] column, double[] value)
    implements SparseRows {

  private static final int SAMPLE = 64;
  private static final int NEAR = 1024;

  /** Returns all rows of a matrix, without a copy if it is a {@link SparseMatrix}. */
  public static RowBlock of(EntrySource matrix) {
    return ((CompressedMatrix) SparseMatrix.from(matrix)).block();
  }

  @Override
  public int rows() {
    return start.length - 1;
  }

  /** Returns the number of entries in this block; the arrays may be longer. */
  public int entries() {
    return start[start.length - 1];
  }

  @Override
  public long bytes() {
    return 4L * start.length + 12L * entries();
  }

  /** Returns the work of one pass, the unit of all budgets; a row counts as four entries. */
  public long size() {
    return (long) entries() + 4L * rows();
  }

  /** Returns whether the block is small enough to stay in a processor's caches. */
  public boolean fitsCache() {
    return size() < 1 << 20;
  }

  /** Returns whether it fits the cache or is banded, so that next rows are quick to reach. */
  public boolean isLocal() {
    return fitsCache() || isBanded();
  }

  /** Returns whether a sample shows that next rows have near columns. */
  public boolean isBanded() {
    int near = 0;
    for (int k = 0; k < SAMPLE && rows() > 1; k++) {
      int i = (int) ((rows() - 1L) * k / SAMPLE);
      boolean close = start[i] < start[i + 1] && start[i + 1] < start[i + 2];
      for (int e = start[i], f = start[i + 1]; close && f < start[i + 2] && e < start[i + 1]; ) {
        close = Math.abs(column[e++] - column[f++]) < NEAR;
      }
      near += close ? 1 : 0;
    }
    return 2 * near > SAMPLE;
  }

  @Override
  public boolean isStored() {
    return true;
  }

  @Override
  public long work() {
    return Shape.sparse(rows(), columns, entries()).work();
  }

  @Override
  public double cell(int row, int wanted) {
    int e = find(row - firstRow, wanted);
    return e < 0 ? Double.POSITIVE_INFINITY : value[e];
  }

  @Override
  public RowBlock listed(int from, int to) {
    return this;
  }

  @Override
  public void scan(RowGroup group) {
    int from = start[group.row(0) - firstRow];
    int to = start[group.row(0) - firstRow + 1];
    int middle = from + group.start(0, to - from);
    group.seeker(0).offer(column, value, middle, to);
    if (middle > from) {
      group.seeker(0).offer(column, value, from, middle);
    }
  }

  @Override
  public Census census(int from, int to) {
    return Census.of(value, start[from - firstRow], start[to - firstRow]);
  }

  /** Returns the same pattern with other values. */
  public RowBlock withValues(double[] values) {
    return new RowBlock(firstRow, columns, start, column, values);
  }

  /** Returns the position of a local row's entry in a column, or -1. It scans the row. */
  public int find(int localRow, int wanted) {
    for (int e = start[localRow], end = start[localRow + 1]; e < end; e++) {
      if (column[e] == wanted) {
        return e;
      }
    }
    return -1;
  }

  /** Returns the columns as rows; its column indices are this block's local rows, ascending. */
  public RowBlock transposed() {
    int entries = entries();
    int[] next = new int[columns + 2];
    for (int e = 0; e < entries; e++) {
      next[column[e] + 2]++;
    }
    for (int j = 2; j < next.length; j++) {
      next[j] += next[j - 1];
    }
    int[] row = new int[entries];
    double[] moved = new double[entries];
    for (int i = 0; i < rows(); i++) {
      for (int e = start[i]; e < start[i + 1]; e++) {
        int at = next[column[e] + 1]++;
        row[at] = i;
        moved[at] = value[e];
      }
    }
    return new RowBlock(0, rows(), Arrays.copyOf(next, columns + 1), row, moved);
  }

  /** Counts the stored zeros. */
  public int zeros() {
    int zeros = 0;
    for (int e = 0, entries = entries(); e < entries; e++) {
      zeros += value[e] == 0 ? 1 : 0;
    }
    return zeros;
  }

  /** Returns this block without its stored zeros; itself if it has none. */
  public RowBlock withoutZeros() {
    int zeros = zeros();
    if (zeros == 0) {
      return this;
    }
    int[] keptStart = new int[start.length];
    int[] keptColumn = new int[entries() - zeros];
    double[] keptValue = new double[entries() - zeros];
    int kept = 0;
    for (int i = 0; i < rows(); i++) {
      for (int e = start[i]; e < start[i + 1]; e++) {
        if (value[e] != 0) {
          keptColumn[kept] = column[e];
          keptValue[kept++] = value[e];
        }
      }
      keptStart[i + 1] = kept;
    }
    return new RowBlock(firstRow, columns, keptStart, keptColumn, keptValue);
  }

  /** Copies the local rows from {@code from} up to {@code to}. */
  public RowBlock slice(int from, int to) {
    int[] slicedStart = new int[to - from + 1];
    Arrays.setAll(slicedStart, i -> start[from + i] - start[from]);
    return new RowBlock(
        firstRow + from,
        columns,
        slicedStart,
        Arrays.copyOfRange(column, start[from], start[to]),
        Arrays.copyOfRange(value, start[from], start[to]));
  }

  @Override
  public int[] cuts(int parts) {
    int[] cuts = new int[parts + 1];
    long work = (long) entries() + rows();
    for (int part = 1; part <= parts; part++) {
      long wanted = work * part / parts;
      int low = cuts[part - 1];
      int high = rows();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if ((long) start[middle] + middle < wanted) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      cuts[part] = low;
    }
    return cuts;
  }

  /** Copies the rows into {@code parts} blocks of like size, some of which may have no rows. */
  public List<RowBlock> split(int parts) {
    int[] cuts = cuts(parts);
    List<RowBlock> blocks = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      blocks.add(slice(cuts[part], cuts[part + 1]));
    }
    return blocks;
  }
}
