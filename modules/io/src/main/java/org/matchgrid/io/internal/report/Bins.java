package org.matchgrid.io.internal.report;

import org.matchgrid.core.EntrySink;

/** A matrix reduced to a grid of fixed size: the entries and the largest magnitude in each bin. */
final class Bins implements EntrySink {
  /** Two screen pixels a bin keep a lone entry visible. */
  private static final int MOST = Svg.SIDE / 2;

  int rows;
  int columns;
  int height = 1;
  int width = 1;
  long entries;
  double[] count = new double[1];
  double[] largest = new double[1];

  @Override
  public void start(int rows, int columns, long expectedEntries) {
    this.rows = rows;
    this.columns = columns;
    height = Math.max(1, Math.min(rows, MOST));
    width = Math.max(1, Math.min(columns, MOST));
    count = new double[height * width];
    largest = new double[height * width];
  }

  @Override
  public void add(int row, int column, double value) {
    int bin = (int) ((long) row * height / rows) * width + (int) ((long) column * width / columns);
    entries++;
    count[bin]++;
    largest[bin] = Math.max(largest[bin], Math.abs(value));
  }

  /** Returns whether a bin covers more than one cell. */
  boolean areCoarse() {
    return height < rows || width < columns;
  }
}
