package org.matchgrid.core.internal.kernel.bid;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.Tuning;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Bertsekas's auction, which moves prices close to the optimum far more cheaply than long searches
 * do. Its result is only a start for the exact finish, so it works on slacks rounded to whole
 * units.
 *
 * <p>Rows bid for columns. Most of a phase goes to its last few rows, each of which raises all
 * prices on its way to a distant free column. So in that tail the free columns bid for rows in
 * turn, and the two sides meet halfway. Any earlier, they would only undo each other's work. Spare
 * columns end each phase by bidding until they have a row or cost nothing.
 */
public final class Auction {
  private static final int TURNS_A_PASS = 256;
  private static final int SHORTEST_TURN = 1 << 10;
  private static final int LONGEST_TURN = 1 << 20;

  private final RowBlock weights;
  private final Solution solution;
  private final Control control;
  private final double unit;
  private final Packing packing;
  private final long[] columnWords;

  /** If there are spare columns, the units by which each price can fall. */
  private final long @Nullable [] room;

  private final Bidders rows;
  private @Nullable Bidders columns;
  private boolean columnsInLine;
  private int free;
  private long tailWork;
  private long columnWork;

  /** Starts from a solution with complementary slackness; {@code unit} is a power of two. */
  public Auction(RowBlock weights, Solution solution, double unit, Control control) {
    this.weights = weights;
    this.solution = solution;
    this.control = control;
    this.unit = unit;
    packing = Packing.of(solution.columns());
    columnWords = new long[solution.columns()];
    Arrays.setAll(columnWords, j -> solution.pairs().rowOfColumn()[j] + 1L);
    room = solution.hasSpareColumns() ? inUnits(solution.price()) : null;
    long[] rowWords = new long[solution.rows()];
    long[] entries = new long[weights.entries() + 1];
    control.forRows(weights, (from, to) -> round(from, to, entries, rowWords));
    int[] start = weights.start().clone();
    rows = new Bidders(packing, weights.fitsCache(), start, entries, rowWords, columnWords);
    free = rows.lineUp();
  }

  private long[] inUnits(double[] prices) {
    long[] units = new long[prices.length];
    Arrays.setAll(units, j -> Math.min((long) (prices[j] / unit), packing.mostUnits()));
    return units;
  }

  private void round(int from, int to, long[] entries, long[] rowWords) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
    double perUnit = 1 / unit;
    long mostUnits = packing.mostUnits();
    double most = (double) mostUnits;
    for (int i = from; i < to; i++) {
      double profit = solution.profit()[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        double slack = ((price[column[e]] - weight[e]) + profit) * perUnit;
        entries[e] = packing.word(slack < most ? Math.max(0, (long) slack) : mostUnits, column[e]);
      }
      rowWords[i] = solution.pairs().columnOfRow()[i] + 1L;
    }
  }

  /**
   * Bids until nobody has to, for at most so many passes. A phase that is over its budget can be
   * resumed, unless it has {@link #overflowed}.
   */
  public Outcome bid(long epsilon, double passes) {
    long step = Math.min(epsilon, packing.mostUnits());
    double until = work() + passes * weights.size();
    long shortest = Math.max(SHORTEST_TURN, Math.min(LONGEST_TURN, weights.size() / TURNS_A_PASS));
    long turn = shortest;
    while ((free > 0 || sparesWait()) && !overflowed()) {
      if (control.shouldStop()) {
        return Outcome.OUT_OF_TIME;
      }
      if (work() > until) {
        return Outcome.OVER_BUDGET;
      }
      control.progress("bidding", solution.rows() - free, solution.rows());
      int before = free;
      free -= rows.bid(step, turn);
      if (free == 0 ? sparesWait() : columnsHelp(turn)) {
        bidColumns(step, turn);
      }
      // Equal turns can undo each other for ever.
      turn = free < before ? shortest : Math.min(LONGEST_TURN, turn + turn / 8);
    }
    return overflowed() ? Outcome.OVER_BUDGET : Outcome.DONE;
  }

  private boolean sparesWait() {
    if (columnsInLine || room == null) {
      return room != null && !Objects.requireNonNull(columns).isIdle();
    }
    for (int j = 0; j < room.length; j++) {
      if (packing.index(columnWords[j]) == 0 && packing.units(columnWords[j]) > -room[j]) {
        return true;
      }
    }
    return false;
  }

  /** Counts a turn of the rows, and returns whether they are in a tail that columns shorten. */
  private boolean columnsHelp(long turn) {
    if (free > Math.max(Tuning.TAIL_ROWS, solution.rows() / Tuning.TAIL_SHARE)) {
      return false;
    }
    tailWork += turn;
    return rows.entries() <= (long) Tuning.SHORT_ROW * solution.rows()
        && tailWork
            >= (columns == null ? Tuning.COPY_PASSES : Tuning.LINE_UP_PASSES) * weights.size()
        && columnWork <= Tuning.COLUMN_PASSES * weights.size()
        && !rows.overflowed();
  }

  private void bidColumns(long epsilon, long turn) {
    if (columns == null) {
      columns = rows.opposite(room);
    }
    if (!columnsInLine) {
      columns.lineUp();
      columnsInLine = true;
    }
    long before = columns.work();
    free -= columns.bid(epsilon, turn);
    columnWork += columns.work() - before;
  }

  private long work() {
    return rows.work() + columnWork;
  }

  /** Returns whether a price would have left the range of the words, which ends the auction. */
  public boolean overflowed() {
    return rows.overflowed() || (columns != null && columns.overflowed());
  }

  /**
   * Goes from a finished phase to one with a smaller epsilon, by freeing the rows that are further
   * than that from their best column. If rows are long, it also drops the entries that are many
   * times the old epsilon behind. The exact finish still sees them all.
   */
  public void nextPhase(long oldEpsilon, long epsilon) {
    if (columns != null) {
      columns.passCloseCalls(rows);
    }
    if (rows.entries() >= (long) Tuning.LONG_ROW * solution.rows()
        && oldEpsilon <= packing.mostUnits() / Tuning.REACH) {
      rows.shorten(Tuning.REACH * oldEpsilon);
      columns = null;
    }
    free = rows.release(epsilon);
    columnsInLine = false;
    tailWork = 0;
  }

  /** Returns about how many rows are short of their best column. */
  public int closeCalls() {
    return rows.closeCalls();
  }

  /** Hands the pairs and prices back to the solution, whose profits are then stale. */
  public void close() {
    int[] columnOfRow = solution.pairs().columnOfRow();
    double[] price = solution.price();
    Arrays.fill(columnOfRow, -1);
    for (int j = 0; j < columnWords.length; j++) {
      int owner = packing.index(columnWords[j]) - 1;
      price[j] += (double) packing.units(columnWords[j]) * unit;
      solution.pairs().rowOfColumn()[j] = owner;
      if (owner >= 0) {
        columnOfRow[owner] = j;
      } else if (room != null && price[j] < unit) {
        price[j] = 0;
      }
    }
  }
}
