package org.matchgrid.grid.internal.store;

import java.util.Arrays;

/**
 * How the entries of a stream are spread over its rows, counted in at most 65,536 bins of equally
 * many rows. Not thread-safe.
 */
final class Profile {
  private static final int BIN_BITS = 16;

  /** How far, as a part of its share, a member's run may move to end where a stripe does. */
  private static final double RUN_SLACK = 0.02;

  /** The same for a block within a run. */
  private static final double BLOCK_SLACK = 0.2;

  private final int rows;
  private final int shift;
  private final long[] entries;

  Profile(int rows) {
    this.rows = rows;
    shift = shift(rows);
    entries = new long[(int) (((long) rows + (1 << shift) - 1) >> shift)];
  }

  private static int shift(int rows) {
    return Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(rows) - BIN_BITS);
  }

  /** Returns the first row of the bin that holds a row. */
  static int binStart(int row, int rows) {
    return row >> shift(rows) << shift(rows);
  }

  int bins() {
    return entries.length;
  }

  int bin(int row) {
    return row >> shift;
  }

  int firstRow(int bin) {
    return (int) Math.min(rows, (long) bin << shift);
  }

  void count(int row) {
    entries[row >> shift]++;
  }

  /** Counts the entries between two rows that begin a bin or end the matrix. */
  long entries(int firstRow, int endRow) {
    return Arrays.stream(entries, bin(firstRow), endRow == rows ? bins() : bin(endRow)).sum();
  }

  /**
   * Returns the first row of each of some blocks of like size, and then the number of rows. Where
   * one bin is larger than a block, several blocks begin at its first row.
   *
   * @param stripes ascending first rows of bins; a cut near one moves there, so that the entries of
   *     a stripe are read for one block only
   */
  int[] cuts(int blocks, int members, int[] stripes) {
    long[] before = new long[bins() + 1];
    for (int bin = 0; bin < bins(); bin++) {
      int binRows = firstRow(bin + 1) - firstRow(bin);
      before[bin + 1] = before[bin] + Footprint.ofBlock(binRows, entries[bin]);
    }
    double block = (double) before[bins()] / blocks;
    double runSlack = Math.min(BLOCK_SLACK * block, RUN_SLACK * block * blocks / members);
    int[] cuts = new int[blocks + 1];
    int bin = 0;
    int stripe = 0;
    for (int k = 1; k < blocks; k++) {
      double wanted = k * block;
      boolean endsRun = Shares.member(k, blocks, members) > Shares.member(k - 1, blocks, members);
      double slack = endsRun ? runSlack : BLOCK_SLACK * block;
      while (before[bin + 1] <= wanted) {
        bin++;
      }
      while (stripe + 1 < stripes.length && before[bin(stripes[stripe])] < wanted - slack) {
        stripe++;
      }
      boolean near = Math.abs(before[bin(stripes[stripe])] - wanted) <= slack;
      cuts[k] = Math.max(cuts[k - 1], near ? stripes[stripe] : firstRow(bin));
    }
    cuts[blocks] = rows;
    return cuts;
  }
}
