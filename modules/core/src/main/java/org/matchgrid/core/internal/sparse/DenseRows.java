package org.matchgrid.core.internal.sparse;

/** Rows that have a cell in every column. A new source of costs implements this. */
public interface DenseRows extends Rows {
  /**
   * Returns an array that holds a row's cells from column {@code from} up to {@code to}, each at
   * the index of its column. That is stored data, or else {@code buffer}, filled in.
   */
  double[] cells(int row, int from, int to, double[] buffer);

  @Override
  default long work() {
    return (long) columns() * depth();
  }

  @Override
  default void scan(RowGroup group) {
    group.scanTiles(this);
  }

  @Override
  default Census census(int from, int to) {
    return Census.of(this, from, to);
  }
}
