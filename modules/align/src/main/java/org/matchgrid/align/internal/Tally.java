package org.matchgrid.align.internal;

/** Sums of positive votes for a few of many columns. One thread uses it, row after row. */
final class Tally {
  private final float[] votes;
  private final int[] columns;
  private int size;

  Tally(int columnCount) {
    votes = new float[columnCount];
    columns = new int[columnCount + 1];
  }

  /** Adds a vote above 0. Whether the column is new is unpredictable, so nothing branches on it. */
  void add(int column, float vote) {
    float before = votes[column];
    columns[size] = column;
    size += (Float.floatToRawIntBits(before) - 1) >>> 31;
    votes[column] = before + vote;
  }

  /** Returns the number of columns that have votes. */
  int size() {
    return size;
  }

  int column(int position) {
    return columns[position];
  }

  float votes(int position) {
    return votes[columns[position]];
  }

  void clear() {
    for (int k = 0; k < size; k++) {
      votes[columns[k]] = 0;
    }
    size = 0;
  }
}
