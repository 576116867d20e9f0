package org.matchgrid.core.internal.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.engine.Control;

/**
 * Bertsekas's auction on a square market, which moves prices close to the optimum far more cheaply
 * than long searches do. Its result is only a start for the exact finish, so it works on slacks
 * rounded to whole units.
 *
 * <p>Rows bid for columns. Most of a phase goes to its last few rows, each of which raises all
 * prices on its way to a distant free column. So in that tail the free columns bid for rows in
 * turn, and the two sides meet halfway. Any earlier, they would only undo each other's work.
 */
final class Auction {
  private static final int LONG_ROW = 12;
  private static final int REACH = 12;

  /** The tail of a phase starts when one row in so many is free, or only a handful. */
  private static final int TAIL_SHARE = 512;

  private static final int HANDFUL = 32;

  /** The passes that a tail takes before it is worth copying the entries for the columns. */
  private static final double COPY_PASSES = 0.4;

  /** The passes that it takes before it is worth finding the free columns. */
  private static final double LINE_UP_PASSES = 0.05;

  /** The passes that columns may bid in all. After that prices only rise, so the auction ends. */
  private static final double COLUMN_PASSES = 24;

  private static final int TURNS_A_PASS = 256;
  private static final int SHORTEST_TURN = 1 << 10;
  private static final int LONGEST_TURN = 1 << 20;

  /** How a phase ended. */
  enum End {
    ALL_MATCHED,
    /** The work is used up, or the time. The phase can be resumed. */
    PAUSED,
    /** A price has left the range of the words. */
    OVERFLOW
  }

  private final Market market;
  private final Control control;
  private final double unit;
  private final boolean lean;
  private final Packing packing;
  private final long[] columnWords;
  private final Bidders rows;
  private @Nullable Bidders columns;
  private boolean columnsInLine;
  private int free;
  private long tailWork;
  private long columnWork;

  /** Starts from a settled market; {@code unit} is a power of two. If lean, only rows bid. */
  Auction(Market market, double unit, boolean lean, Control control) {
    this.lean = lean;
    this.market = market;
    this.control = control;
    this.unit = unit;
    packing = Packing.of(market.rows());
    columnWords = new long[market.rows()];
    long[] rowWords = new long[market.rows()];
    long[] entries = new long[market.weights().entries() + 1];
    control.forRows(market.weights(), (from, to) -> round(from, to, entries, rowWords));
    int[] start = market.weights().start().clone();
    rows = new Bidders(packing, market.fitsCache(), start, entries, rowWords, columnWords);
    free = rows.lineUp();
  }

  private void round(int from, int to, long[] entries, long[] rowWords) {
    int[] start = market.weights().start();
    int[] column = market.weights().column();
    double[] weight = market.weights().value();
    double[] price = market.price();
    double perUnit = 1 / unit;
    long mostUnits = packing.mostUnits();
    double most = (double) mostUnits;
    for (int i = from; i < to; i++) {
      double profit = market.profit()[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        double slack = ((price[column[e]] - weight[e]) + profit) * perUnit;
        entries[e] = packing.word(slack < most ? Math.max(0, (long) slack) : mostUnits, column[e]);
      }
      rowWords[i] = market.pairs().columnOfRow()[i] + 1L;
      columnWords[i] = market.pairs().rowOfColumn()[i] + 1L;
    }
  }

  /** Bids until all rows are matched, for at most so many passes over the market. */
  End bid(long epsilon, double passes) {
    long step = Math.min(epsilon, packing.mostUnits());
    long before = work();
    long shortest = Math.max(SHORTEST_TURN, Math.min(LONGEST_TURN, market.size() / TURNS_A_PASS));
    long turn = shortest;
    while (free > 0 && !overflowed()) {
      if (work() - before > passes * market.size() || control.shouldStop()) {
        return End.PAUSED;
      }
      control.progress("bidding", market.rows() - free, market.rows());
      int gained = rows.bid(step, turn);
      free -= gained;
      if (free > 0 && free <= Math.max(HANDFUL, market.rows() / TAIL_SHARE)) {
        tailWork += turn;
        gained += bidColumns(step, turn);
      }
      // Equal turns can undo each other for ever.
      turn = gained > 0 ? shortest : Math.min(LONGEST_TURN, turn + turn / 8);
    }
    return overflowed() ? End.OVERFLOW : End.ALL_MATCHED;
  }

  /** Gives the columns a turn if that pays, and returns how many more pairs there are. */
  private int bidColumns(long epsilon, long turn) {
    // Between long rows paths are short, and a copy of their entries would be large.
    if (lean
        || rows.entries() > (long) Bidders.UNSURE_ENTRIES * market.rows()
        || tailWork < (columns == null ? COPY_PASSES : LINE_UP_PASSES) * market.size()
        || columnWork > COLUMN_PASSES * market.size()
        || rows.overflowed()) {
      return 0;
    }
    if (columns == null) {
      columns = rows.opposite();
    }
    if (!columnsInLine) {
      columns.lineUp();
      columnsInLine = true;
    }
    long before = columns.work();
    int gained = columns.bid(epsilon, turn);
    columnWork += columns.work() - before;
    free -= gained;
    return gained;
  }

  private long work() {
    return rows.work() + columnWork;
  }

  private boolean overflowed() {
    return rows.overflowed() || (columns != null && columns.overflowed());
  }

  /**
   * Goes from a finished phase to one with a smaller epsilon, by freeing the rows that are further
   * than that from their best column. If rows are long, it also drops the entries that are many
   * times the old epsilon behind. Later phases hardly ever need one, and the exact finish still
   * sees them all.
   */
  void nextPhase(long oldEpsilon, long epsilon) {
    if (columns != null) {
      columns.passCloseCalls(rows);
    }
    if (rows.entries() >= (long) LONG_ROW * market.rows()
        && oldEpsilon <= packing.mostUnits() / REACH) {
      rows.shorten(REACH * oldEpsilon);
      columns = null;
    }
    free = rows.release(epsilon);
    columnsInLine = false;
    tailWork = 0;
  }

  /** Returns about how many rows are short of their best column. */
  int closeCalls() {
    return rows.closeCalls();
  }

  /** Hands the pairs and prices back to the market, which is then no longer settled. */
  void close() {
    int[] columnOfRow = market.pairs().columnOfRow();
    Arrays.fill(columnOfRow, -1);
    for (int j = 0; j < columnWords.length; j++) {
      int owner = packing.index(columnWords[j]) - 1;
      market.price()[j] += (double) packing.units(columnWords[j]) * unit;
      market.pairs().rowOfColumn()[j] = owner;
      if (owner >= 0) {
        columnOfRow[owner] = j;
      }
    }
  }
}
