package org.matchgrid.core.internal.assign;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * A few rows that one thread scans together, so that each tile of column data is fetched once for
 * all of them. This is the one row scan; threads and the grid both come here.
 */
public final class RowGroup {
  private static final int TILE_NUMBERS = 1 << 15;
  private static final int LEAST_TILE = 512;

  /** Rows of a group start at the same column, so they must not outnumber a shortlist. */
  private static final int MOST_ROWS = 16;

  private final Question question;
  private final Prices prices;
  private final Shortlist[] lists;
  private final double[] buffer;
  private int first;
  private int size;

  /** The buffer has a place for each column, and is this group's alone while it scans. */
  RowGroup(Question question, Prices prices, int depth, double[] buffer) {
    this.question = question;
    this.prices = prices;
    this.buffer = buffer;
    lists = new Shortlist[depth < 4 ? 1 : Math.min(MOST_ROWS, question.width() / 2)];
    Arrays.setAll(lists, k -> new Shortlist(question, prices));
  }

  /** Answers the question's rows from position {@code from} up to {@code to}, into slots. */
  void answer(CostRows block, int from, int to, Candidates answers, int firstSlot) {
    for (first = from; first < to; first += size) {
      size = Math.min(lists.length, to - first);
      for (int k = 0; k < size; k++) {
        lists[k].open(question.floors()[first + k]);
      }
      block.scan(this);
      for (int k = 0; k < size; k++) {
        lists[k].moveTo(answers, firstSlot + first - from + k);
      }
    }
  }

  public int size() {
    return size;
  }

  public int row(int k) {
    return question.rows()[first + k];
  }

  public Shortlist list(int k) {
    return lists[k];
  }

  public double sign() {
    return question.sign();
  }

  public Prices prices() {
    return prices;
  }

  public double[] buffer() {
    return buffer;
  }

  /** Returns where among {@code count} places a row starts; it differs from scan to scan. */
  public int start(int k, int count) {
    long mixed = HashCommon.murmurHash3(question.salt() * 0x9E3779B97F4A7C15L + row(k));
    return (int) (((mixed >>> 32) * count) >>> 32);
  }

  /** Offers every cell, from a random column round to the one before it. */
  void scanTiles(CostRows block) {
    int start = start(0, block.columns());
    scanTiles(block, start, block.columns());
    scanTiles(block, 0, start);
  }

  private void scanTiles(CostRows block, int from, int end) {
    int tile = Math.max(LEAST_TILE, TILE_NUMBERS / block.depth());
    for (int to; from < end; from = to) {
      to = from + Math.min(tile, end - from);
      for (int k = 0; k < size; k++) {
        if (!lists[k].isComplete()) {
          lists[k].offer(block.cells(row(k), from, to, buffer), from, to);
        }
      }
    }
  }
}
