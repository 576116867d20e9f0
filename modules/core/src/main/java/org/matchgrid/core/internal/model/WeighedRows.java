package org.matchgrid.core.internal.model;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowGroup;
import org.matchgrid.core.internal.sparse.Seeker;
import org.matchgrid.core.internal.sparse.SparseRows;

/**
 * The weights of stored magnitudes, worked out as they are read, so that a member needs no second
 * copy. Most entries lose by far, so a scan takes a logarithm only if a cheap ceiling could win.
 */
record WeighedRows(RowBlock stored, Weighting weighting) implements SparseRows {
  private static final double LN_2 = Math.log(2);

  /** On [1, 2], log2(x) exceeds x - 1 by less than this. */
  private static final double BULGE = 0.087;

  /** A double's bits, read as a number, are its exponent plus the fraction of its mantissa. */
  static double logCeiling(double value) {
    long bits = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    return bits * (LN_2 * 0x1p-52) + LN_2 * (BULGE - Double.MAX_EXPONENT);
  }

  @Override
  public int firstRow() {
    return stored.firstRow();
  }

  @Override
  public int rows() {
    return stored.rows();
  }

  @Override
  public int columns() {
    return stored.columns();
  }

  @Override
  public long bytes() {
    return stored.bytes();
  }

  @Override
  public long work() {
    return stored.work();
  }

  @Override
  public boolean isStored() {
    return true;
  }

  @Override
  public int[] cuts(int parts) {
    return stored.cuts(parts);
  }

  @Override
  public double cell(int row, int column) {
    int i = row - firstRow();
    int e = stored.find(i, column);
    return e < 0 || !isEntry(e) ? Double.POSITIVE_INFINITY : weight(e, i, equilibrated(i));
  }

  @Override
  public RowBlock listed(int from, int to) {
    RowBlock slice = stored.slice(from - firstRow(), to - firstRow());
    double[] cells = slice.value();
    int offset = stored.start()[from - firstRow()];
    weighting.fill(stored, from - firstRow(), to - firstRow(), cells, offset);
    for (int k = 0; k < cells.length; k++) {
      if (!isEntry(offset + k)) {
        cells[k] = Double.POSITIVE_INFINITY;
      }
    }
    return slice;
  }

  @Override
  public void scan(RowGroup group) {
    int i = group.row(0) - firstRow();
    int from = stored.start()[i];
    int length = stored.start()[i + 1] - from;
    double[] divided = equilibrated(i);
    boolean plainLogarithm = divided == null && weighting.logarithmic();
    Seeker seeker = group.seeker(0);
    for (int step = 0, at = group.start(0, length); step < length; step++) {
      int e = from + at;
      int j = stored.column()[e];
      boolean loses =
          plainLogarithm && logCeiling(stored.value()[e]) - seeker.prices().of(j) <= seeker.bar();
      if (!loses && isEntry(e)) {
        seeker.offer(j, weight(e, i, divided));
      }
      at = at + 1 == length ? 0 : at + 1;
    }
  }

  @Override
  public Census census(int from, int to) {
    int[] start = stored.start();
    return Census.ofAny(
        IntStream.range(start[from - firstRow()], start[to - firstRow()])
            .filter(this::isEntry)
            .count());
  }

  private boolean isEntry(int e) {
    return stored.value()[e] != 0 || weighting.keepZeros();
  }

  private double weight(int e, int i, double @Nullable [] divided) {
    if (divided != null) {
      return divided[e - stored.start()[i]];
    }
    double magnitude = Math.abs(stored.value()[e]);
    return weighting.logarithmic() ? Logarithm.of(magnitude) : magnitude;
  }

  /** Returns the weights of a local row, if they depend on more than each entry's own value. */
  private double @Nullable [] equilibrated(int i) {
    if (weighting.columnLargest() == null) {
      return null;
    }
    double[] weights = new double[stored.start()[i + 1] - stored.start()[i]];
    weighting.fill(stored, i, i + 1, weights, stored.start()[i]);
    return weights;
  }
}
