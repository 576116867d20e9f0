package org.matchgrid.core.internal.kernel.replica;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The best offer for each of some columns: a bid, a path or a raise. This is all that members
 * reduce. The highest value wins, and of equal ones that of the lowest row.
 *
 * @param column ascending; a row's choice to opt out is the number of columns plus the row
 * @param row -1 where a column is only given up
 * @param gain for raises, by how much the row's entry outweighs its own; otherwise empty
 * @param queued the rows that the members have yet to scan
 * @param counted rows of a kind that each {@link Move} names
 */
record Offers(int[] column, double[] value, int[] row, double[] gain, int queued, int counted)
    implements Serializable {
  static final Offers NONE = blank(0, false, 0, 0);

  /** Returns room for so many offers. */
  static Offers blank(int size, boolean gains, int queued, int counted) {
    return new Offers(
        new int[size],
        new double[size],
        new int[size],
        new double[gains ? size : 0],
        queued,
        counted);
  }

  int size() {
    return column.length;
  }

  void set(int at, int wanted, double offered, int bidder) {
    column[at] = wanted;
    value[at] = offered;
    row[at] = bidder;
  }

  /** Returns whether an offer beats another for the same column. */
  static boolean beats(double value, int row, double otherValue, int otherRow) {
    return value > otherValue
        || (value == otherValue && Integer.compareUnsigned(row, otherRow) < 0);
  }

  /** Returns the winners of both lists, and changes neither. */
  Offers merge(Offers other) {
    boolean gains = gain.length + other.gain.length > 0;
    Offers all =
        blank(size() + other.size(), gains, queued + other.queued, counted + other.counted);
    int size = 0;
    for (int a = 0, b = 0; a < size() || b < other.size(); size++) {
      int mine = a < size() ? column[a] : Integer.MAX_VALUE;
      int theirs = b < other.size() ? other.column[b] : Integer.MAX_VALUE;
      boolean won =
          mine == theirs ? beats(value[a], row[a], other.value[b], other.row[b]) : mine < theirs;
      Offers winner = won ? this : other;
      int at = won ? a : b;
      all.set(size, winner.column[at], winner.value[at], winner.row[at]);
      if (gains) {
        all.gain[size] = winner.gain[at];
      }
      a += mine <= theirs ? 1 : 0;
      b += theirs <= mine ? 1 : 0;
    }
    return size == all.size() ? all : all.slice(0, size, true);
  }

  /** Returns the offers for one of some equal runs of columns; the first has the counts. */
  Offers part(int part, int parts, int columns) {
    int from = rank((long) columns * part / parts);
    int to = part + 1 == parts ? size() : rank(columns * (part + 1L) / parts);
    return slice(from, to, part == 0);
  }

  private int rank(long wanted) {
    int at = Arrays.binarySearch(column, (int) wanted);
    return at < 0 ? ~at : at;
  }

  private Offers slice(int from, int to, boolean counts) {
    return new Offers(
        Arrays.copyOfRange(column, from, to),
        Arrays.copyOfRange(value, from, to),
        Arrays.copyOfRange(row, from, to),
        gain.length == 0 ? gain : Arrays.copyOfRange(gain, from, to),
        counts ? queued : 0,
        counts ? counted : 0);
  }
}
