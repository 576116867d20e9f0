package org.matchgrid.core.internal.kernel.path;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.matchgrid.core.internal.kernel.survey.Zones;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * One search for a shortest augmenting path: Dijkstra's algorithm on the slacks, cut off at the
 * nearest free column seen so far, as in Duff and Koster's MC64. It costs what it touches, as the
 * workspace is cleaned entry by entry.
 *
 * <p>Most columns are reached over entries without slack, so the search goes level by level, and a
 * level is a plain queue. Its rows are read in batches and without a branch that depends on an
 * entry, which lets their cache misses overlap. Further columns enter the heap only when a level is
 * spent, and most never do. So does a {@link LongRow}, at the distance of its second best column,
 * as otherwise every search that touches it would pay for all of it.
 *
 * <p>A search that is kept to one of the {@link Zones} gives up if it would have to leave it.
 */
final class Search {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** A batch ends after so many entries, as the rest is wasted once a path is found. */
  private static final int BATCH_ENTRIES = 96;

  /** A row is long from so many times the mean. */
  private static final int LONG_ROW = 32;

  private final boolean optional;
  private final byte zone;
  private final byte[] zoneOfColumns;
  private final int longRow;

  private final Int2ObjectOpenHashMap<LongRow> longRows = new Int2ObjectOpenHashMap<>();
  private final RowBlock weights;
  private final Solution solution;
  private long searches;

  private final int[] start;
  private final int[] column;
  private final double[] weight;
  private final double[] profit;
  private final double[] price;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;

  private final double[] distance;
  private final int[] reachedFrom;
  private final ColumnHeap heap = new ColumnHeap();

  /** The columns whose distance is final, in its order. */
  private int[] ready = new int[256];

  private int readyCount;

  /** Each time that a column came nearer but not to the level: the column and its distance. */
  private int[] further = new int[256];

  private double[] furtherAt = new double[256];
  private int furtherCount;
  private int heaped;

  /** The entries of a batch that seem to shorten a path: row and column, and the distance. */
  private long[] offers = new long[256];

  private double[] offeredAt = new double[256];

  /** The distance of the columns that are being scanned. */
  private double level;

  /** The length of the best path so far, and its last row and column. */
  private double limit;

  private int lastRow;
  private int lastColumn;

  /** The work of all searches so far, in the measure of {@link RowBlock#size}. */
  long work;

  long pops;
  long scans;

  /** Prepares searches that may go anywhere. */
  Search(RowBlock weights, Solution solution) {
    this(
        weights,
        solution,
        Zones.BORDER,
        new byte[0],
        Vectors.filled(solution.columns(), FAR),
        new int[solution.columns()]);
  }

  private Search(
      RowBlock weights,
      Solution solution,
      byte zone,
      byte[] zoneOfColumns,
      double[] distance,
      int[] reachedFrom) {
    this.zone = zone;
    this.zoneOfColumns = zoneOfColumns;
    this.distance = distance;
    this.reachedFrom = reachedFrom;
    optional = solution.rows() > 0 && !solution.cover().row()[0];
    longRow =
        (int) Math.min(Integer.MAX_VALUE, LONG_ROW * weights.size() / Math.max(1, weights.rows()));
    this.weights = weights;
    this.solution = solution;
    start = weights.start();
    column = weights.column();
    weight = weights.value();
    profit = solution.profit();
    price = solution.price();
    columnOfRow = solution.pairs().columnOfRow();
    rowOfColumn = solution.pairs().rowOfColumn();
  }

  /** Returns searches within a zone, which use that zone's part of this one's workspace. */
  Search within(int inner, Zones zones) {
    return new Search(weights, solution, (byte) inner, zones.ofColumns(), distance, reachedFrom);
  }

  /**
   * Matches a free row, and returns the length of its path: infinity if there is none, and NaN if
   * the search would have to leave its zone.
   */
  double augment(int root) {
    limit = FAR;
    level = 0;
    searches++;
    heap.clear();
    readyCount = 0;
    furtherCount = 0;
    heaped = 0;
    take(read(root, 0, 0));
    int done = 0;
    while (level < limit && (done < readyCount || nextLevel())) {
      int count = 0;
      long until = work + BATCH_ENTRIES;
      while (done < readyCount && work < until) {
        int i = rowOfColumn[ready[done++]];
        if (start[i + 1] - start[i] < longRow) {
          count = read(i, level, count);
        } else {
          putOff(i);
        }
      }
      take(count);
    }
    scans += done;
    if (limit < FAR && lastColumn >= 0 && !isOwn(lastColumn)) {
      limit = Double.NaN;
    } else if (limit < FAR) {
      movePrices(root, limit > 0 ? done : 0);
      flipPath(root);
    }
    clean();
    return limit;
  }

  private boolean isOwn(int j) {
    return zone == Zones.BORDER || zoneOfColumns[j >> Zones.GROUP_BITS] == zone;
  }

  /** Forgets what is known of long rows. Call it whenever anything else has changed a price. */
  void restart() {
    longRows.clear();
    work = 0;
    pops = 0;
    scans = 0;
  }

  private void putOff(int i) {
    work += 4;
    mayEndAt(i, level);
    LongRow known = longRows.get(i);
    heap.push(level + (known == null ? 0 : Math.max(0, profit[i] - known.second)), ~i);
  }

  /** Reads a long row's list, and the whole of it only if the search gets as far as the rest. */
  private void readLong(int i) {
    double reached = distance[columnOfRow[i]];
    LongRow row = longRows.get(i);
    if (row == null) {
      row = new LongRow(weights, solution, i);
      longRows.put(i, row);
    }
    if (row.size <= 1 || row.readBy == searches) {
      row.renew();
      take(read(i, reached, 0));
    } else {
      row.readBy = searches;
      row.review();
      take(read(i, row.column, row.weight, 0, row.size, reached, 0));
      heap.push(Math.max(level, reached + (profit[i] - row.rest)), ~i);
    }
  }

  /** A row that need not be matched can end a path by using up its profit. */
  private void mayEndAt(int i, double reached) {
    if (optional && reached + Math.max(0, profit[i]) < limit) {
      limit = reached + Math.max(0, profit[i]);
      lastRow = i;
      lastColumn = -1;
    }
  }

  /** Adds a row's offers to so many, and returns how many there are then. */
  private int read(int i, double reached, int offered) {
    return read(i, column, weight, start[i], start[i + 1], reached, offered);
  }

  private int read(
      int i, int[] columns, double[] values, int from, int to, double reached, int offered) {
    work += to - from + 4;
    if (offered + to - from > offers.length) {
      offers = Arrays.copyOf(offers, 2 * (offered + to - from));
      offeredAt = Arrays.copyOf(offeredAt, offers.length);
    }
    mayEndAt(i, reached);
    double base = profit[i] - (level - reached);
    long row = (long) i << 32;
    int count = offered;
    for (int e = from; e < to; e++) {
      int j = columns[e];
      double slack = (price[j] - values[e]) + base;
      // Rounding can make a slack slightly negative, and distances must never fall.
      double next = level + 0.5 * (slack + Math.abs(slack));
      offers[count] = row | j;
      offeredAt[count] = next;
      count += (int) ((signed(next - distance[j]) & signed(next - limit)) >>> 63);
    }
    return count;
  }

  private static long signed(double difference) {
    return Double.doubleToRawLongBits(difference);
  }

  private void take(int offered) {
    ready = IntArrays.grow(ready, readyCount + offered);
    if (furtherCount + offered > further.length) {
      further = Arrays.copyOf(further, 2 * (furtherCount + offered));
      furtherAt = Arrays.copyOf(furtherAt, further.length);
    }
    int near = readyCount;
    int far = furtherCount;
    for (int k = 0; k < offered; k++) {
      int j = (int) offers[k];
      double next = offeredAt[k];
      if (next < distance[j]) {
        if (rowOfColumn[j] >= 0 && isOwn(j)) {
          distance[j] = next;
          reachedFrom[j] = (int) (offers[k] >>> 32);
          int beyond = (int) (signed(level - next) >>> 63);
          ready[near] = j;
          further[far] = j;
          furtherAt[far] = next;
          near += 1 - beyond;
          far += beyond;
        } else if (next < limit) {
          limit = next;
          lastRow = (int) (offers[k] >>> 32);
          lastColumn = j;
        }
      }
    }
    readyCount = near;
    furtherCount = far;
  }

  /** Readies the nearest columns or reads a long row; false if all is beyond the limit. */
  private boolean nextLevel() {
    for (; heaped < furtherCount; heaped++) {
      if (furtherAt[heaped] < limit && furtherAt[heaped] == distance[further[heaped]]) {
        heap.push(furtherAt[heaped], further[heaped]);
      }
    }
    int before = readyCount;
    for (double key = heap.leastKey();
        key < limit && (readyCount == before || key == level);
        key = heap.leastKey()) {
      int j = heap.pop();
      work += 4;
      pops++;
      if (j < 0) {
        level = key;
        readLong(~j);
        return true;
      }
      if (key == distance[j]) {
        level = key;
        ready = IntArrays.grow(ready, readyCount + 1);
        ready[readyCount++] = j;
      }
    }
    return readyCount > before;
  }

  private void movePrices(int root, int scanned) {
    profit[root] -= limit;
    for (int k = 0; k < scanned; k++) {
      int j = ready[k];
      double rise = limit - distance[j];
      price[j] += rise;
      profit[rowOfColumn[j]] -= rise;
    }
  }

  private void flipPath(int root) {
    int i = lastRow;
    int j = lastColumn;
    while (true) {
      if (start[i + 1] - start[i] >= longRow && longRows.containsKey(i)) {
        longRows.get(i).second = FAR;
      }
      int released = columnOfRow[i];
      columnOfRow[i] = j;
      if (j >= 0) {
        rowOfColumn[j] = i;
      } else {
        profit[i] = 0;
      }
      if (i == root) {
        return;
      }
      j = released;
      i = reachedFrom[j];
    }
  }

  private void clean() {
    for (int k = 0; k < readyCount; k++) {
      distance[ready[k]] = FAR;
    }
    for (int k = 0; k < furtherCount; k++) {
      distance[further[k]] = FAR;
    }
  }
}
