package org.matchgrid.core.internal.kernel.flow;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Shares;

/**
 * What an auction has handed out. A <em>lot</em> is the amount that one row holds of one column,
 * with the price up to which it would keep it. A row's lots are in a list and a column's in a heap,
 * the lowest bid on top. Lot 0 stands for none.
 */
final class Lots {
  /** Each row's first lot, and each lot's successor. */
  final int[] first;

  int[] next;
  int[] row;
  int[] column;
  long[] amount;
  double[] weight;

  /** The sum of each column's lots. */
  final long[] load;

  private final int[][] heap;
  private final double[][] bids;
  private final int[] size;
  private int[] previous;
  private int[] place;
  private int made;
  private int free;

  Lots(int rows, int columns) {
    first = new int[rows];
    load = new long[columns];
    heap = new int[columns][];
    bids = new double[columns][];
    size = new int[columns];
    Arrays.fill(heap, new int[0]);
    Arrays.fill(bids, new double[0]);
    int room = rows + 16;
    next = new int[room];
    previous = new int[room];
    place = new int[room];
    row = new int[room];
    column = new int[room];
    amount = new long[room];
    weight = new double[room];
  }

  void clear() {
    Arrays.fill(first, 0);
    Arrays.fill(load, 0);
    Arrays.fill(size, 0);
    made = 0;
    free = 0;
  }

  /** Returns the lot with the lowest bid in a column that has one. */
  int lowest(int j) {
    return heap[j][0];
  }

  double lowestBid(int j) {
    return bids[j][0];
  }

  void add(int i, int j, long units, double itsWeight, double bid) {
    int lot = free != 0 ? free : ++made;
    if (lot == next.length) {
      grow();
    }
    free = free != 0 ? next[lot] : 0;
    row[lot] = i;
    column[lot] = j;
    amount[lot] = units;
    weight[lot] = itsWeight;
    previous[lot] = 0;
    next[lot] = first[i];
    previous[first[i]] = lot;
    first[i] = lot;
    load[j] += units;
    if (size[j] == heap[j].length) {
      heap[j] = Arrays.copyOf(heap[j], 2 * size[j] + 2);
      bids[j] = Arrays.copyOf(bids[j], heap[j].length);
    }
    int[] lots = heap[j];
    double[] keys = bids[j];
    int at = size[j]++;
    for (int up = (at - 1) >> 1; at > 0 && keys[up] > bid; at = up, up = (at - 1) >> 1) {
      put(lots, keys, at, lots[up], keys[up]);
    }
    put(lots, keys, at, lot, bid);
  }

  private void grow() {
    int room = 2 * next.length;
    next = Arrays.copyOf(next, room);
    previous = Arrays.copyOf(previous, room);
    place = Arrays.copyOf(place, room);
    row = Arrays.copyOf(row, room);
    column = Arrays.copyOf(column, room);
    amount = Arrays.copyOf(amount, room);
    weight = Arrays.copyOf(weight, room);
  }

  /** Changes a lot's amount. Only the lowest of a column may come to nothing. */
  void change(int lot, long units) {
    int j = column[lot];
    amount[lot] += units;
    load[j] += units;
    if (amount[lot] > 0) {
      return;
    }
    int last = --size[j];
    sink(j, 0, heap[j][last], bids[j][last]);
    previous[next[lot]] = previous[lot];
    if (previous[lot] == 0) {
      first[row[lot]] = next[lot];
    } else {
      next[previous[lot]] = next[lot];
    }
    next[lot] = free;
    free = lot;
  }

  /** Raises a lot's bid to at least some height, and returns whether it was its column's lowest. */
  boolean raise(int lot, double bid) {
    int at = place[lot];
    if (bid <= bids[column[lot]][at]) {
      return false;
    }
    sink(column[lot], at, lot, bid);
    return at == 0;
  }

  private void sink(int j, int from, int lot, double bid) {
    int[] lots = heap[j];
    double[] keys = bids[j];
    int at = from;
    for (int child = 2 * at + 1; child < size[j]; at = child, child = 2 * at + 1) {
      child += child + 1 < size[j] && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= bid) {
        break;
      }
      put(lots, keys, at, lots[child], keys[child]);
    }
    put(lots, keys, at, lot, bid);
  }

  private void put(int[] lots, double[] keys, int at, int lot, double bid) {
    lots[at] = lot;
    keys[at] = bid;
    place[lot] = at;
  }

  Shares shares() {
    int count = Arrays.stream(size).sum();
    int[] rows = new int[count];
    int[] columns = new int[count];
    long[] amounts = new long[count];
    double[] weights = new double[count];
    for (int i = 0, k = 0; i < first.length; i++) {
      for (int lot = first[i]; lot != 0; lot = next[lot], k++) {
        rows[k] = i;
        columns[k] = column[lot];
        amounts[k] = amount[lot];
        weights[k] = weight[lot];
      }
    }
    return Shares.of(first.length, load.length, rows, columns, amounts, weights);
  }
}
