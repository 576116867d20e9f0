package org.matchgrid.core.internal.sparse;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * A few rows that one thread scans together, so that each tile of column data is fetched once for
 * all of them. This is the one row scan; threads and the grid both come here.
 */
public final class RowGroup {
  private static final int TILE_NUMBERS = 1 << 15;
  private static final int LEAST_TILE = 512;

  /** The depth from which column data is dear enough to share among rows. */
  private static final int DEEP = 4;

  private final Rows block;
  private final Seeker[] seekers;
  private final int[] rows;
  private final long salt;
  private int size;
  private double[] buffer = {};

  /**
   * Prepares scans of a block.
   *
   * @param most the rows that may be scanned together, and so start at the same column
   * @param salt decides where each row starts, so that rows with ties find different columns; with
   *     0 all start at their first
   */
  public RowGroup(Rows block, int most, long salt, Supplier<? extends Seeker> maker) {
    this.block = block;
    this.salt = salt;
    rows = new int[block.depth() < DEEP ? 1 : Math.max(1, most)];
    seekers = new Seeker[rows.length];
    Arrays.setAll(seekers, k -> maker.get());
  }

  /** Scans the rows that have the places from {@code from} up to {@code to} on a list, in order. */
  public void scan(int from, int to, IntUnaryOperator rowAt) {
    for (int first = from; first < to; first += size) {
      size = Math.min(rows.length, to - first);
      for (int k = 0; k < size; k++) {
        rows[k] = rowAt.applyAsInt(first + k);
        seekers[k].open(rows[k]);
      }
      block.scan(this);
      for (int k = 0; k < size; k++) {
        seekers[k].close(rows[k]);
      }
    }
  }

  public int size() {
    return size;
  }

  public int row(int k) {
    return rows[k];
  }

  public Seeker seeker(int k) {
    return seekers[k];
  }

  /** Returns room for a row of cells. */
  public double[] buffer() {
    if (buffer.length < block.columns()) {
      buffer = new double[block.columns()];
    }
    return buffer;
  }

  /** Returns where among {@code count} places a row starts; it differs from scan to scan. */
  public int start(int k, int count) {
    if (salt == 0) {
      return 0;
    }
    long mixed = HashCommon.murmurHash3(salt * 0x9E3779B97F4A7C15L + rows[k]);
    return (int) (((mixed >>> 32) * count) >>> 32);
  }

  /** Offers every cell, from a random column round to the one before it. */
  void scanTiles(DenseRows dense) {
    int start = start(0, dense.columns());
    scanTiles(dense, start, dense.columns());
    scanTiles(dense, 0, start);
  }

  private void scanTiles(DenseRows dense, int from, int end) {
    int tile = Math.max(LEAST_TILE, TILE_NUMBERS / dense.depth());

    for (int to; from < end; from = to) {
      to = from + Math.min(tile, end - from);
      for (int k = 0; k < size; k++) {
        if (!seekers[k].isComplete()) {
          double[] room = dense.isStored() ? buffer : buffer();
          seekers[k].offer(dense.cells(rows[k], from, to, room), from, to);
        }
      }
    }
  }
}
