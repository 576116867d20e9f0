package org.matchgrid.core.internal.kernel.bid;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.Tuning;
import org.matchgrid.core.internal.kernel.path.Slackness;
import org.matchgrid.core.internal.kernel.survey.Zones;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Team;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Bertsekas's auction, which moves prices close to the optimum far more cheaply than long searches
 * do. Its result is only a start for the exact finish, so it works on slacks rounded to whole
 * units.
 *
 * <p>Rows bid for columns. Most of a phase goes to its last few rows, each of which raises all
 * prices on its way to a distant free column. So in that tail the free columns bid for rows in
 * turn, and the two sides meet halfway. Spare columns end each phase by bidding until they have a
 * row or are the cheapest.
 */
public final class Auction {
  private static final int FEWEST_KEPT = 4;
  private static final int TURNS_A_PASS = 256;
  private static final int SHORTEST_TURN = 1 << 10;
  private static final int LONGEST_TURN = 1 << 20;

  private final RowBlock weights;
  private final Solution solution;
  private final Zones zones;
  private final Control control;
  private final double unit;
  private final Packing packing;
  private final long[] columnWords;

  /** If there are more than a few spare columns, the units by which each price can fall. */
  private final long @Nullable [] room;

  private final Crew rows;
  private @Nullable Crew columns;

  /** The entries by column, if they were copied before the columns came to bid. */
  private @Nullable Side byColumn;

  private boolean columnsInLine;
  private int free;

  /** The price, in units, that counts as 0. */
  private long floor;

  private boolean floorLifted;
  private boolean sparesAreDear;
  private long tailWork;
  private long columnWork;

  /**
   * Starts from a solution with complementary slackness.
   *
   * @param unit a power of two
   * @param reach the slack from which entries are left out, except in rows that have few under it
   */
  public Auction(
      RowBlock weights,
      Solution solution,
      Zones zones,
      double unit,
      double reach,
      Control control) {
    this.zones = zones;
    this.weights = weights;
    this.solution = solution;
    this.control = control;
    this.unit = unit;
    packing = Packing.of(solution.columns());
    columnWords = new long[solution.columns()];
    Arrays.setAll(columnWords, j -> solution.pairs().rowOfColumn()[j] + 1L);
    room =
        solution.columns() - solution.rows() > Tuning.SEARCHED_SPARES
            ? inUnits(solution.price())
            : null;
    long[] rowWords = new long[solution.rows()];
    int[] start = lengths(reach);
    long[] entries = new long[start[solution.rows()] + 1];
    control.forRows(weights, (from, to) -> round(from, to, reach, start, entries, rowWords));
    Side byRow = new Side(packing, start, entries, rowWords, columnWords);
    rows = crew(byRow, true);
    free = rows.lineUp(0);
  }

  private Crew crew(Side side, boolean forRows) {
    int count = zones.count();
    byte[] groups = count == 0 ? new byte[0] : forRows ? zones.ofRows() : zones.ofColumns();
    return new Crew(side, count, groups, forRows, weights.fitsCache(), forRows ? null : room);
  }

  private long[] inUnits(double[] prices) {
    long[] units = new long[prices.length];
    Arrays.setAll(units, j -> Math.min((long) (prices[j] / unit), packing.mostUnits()));
    return units;
  }

  /** Returns where each row's kept entries start. */
  private int[] lengths(double reach) {
    int[] start = weights.start().clone();
    if (reach < Double.POSITIVE_INFINITY) {
      control.forRows(weights, (from, to) -> count(from, to, reach, start));
      for (int i = 0; i < solution.rows(); i++) {
        start[i + 1] += start[i];
      }
    }
    return start;
  }

  private void count(int from, int to, double reach, int[] lengths) {
    for (int i = from; i < to; i++) {
      int near = Slackness.countUnder(weights, solution, i, reach);
      lengths[i + 1] = near < FEWEST_KEPT ? weights.start()[i + 1] - weights.start()[i] : near;
    }
  }

  private void round(int from, int to, double reach, int[] kept, long[] entries, long[] rowWords) {
    int[] start = weights.start();
    int[] column = weights.column();
    double[] weight = weights.value();
    double[] price = solution.price();
    double perUnit = 1 / unit;
    long mostUnits = packing.mostUnits();
    double most = (double) mostUnits;
    for (int i = from; i < to; i++) {
      double profit = solution.profit()[i];
      boolean all = kept[i + 1] - kept[i] == start[i + 1] - start[i];
      double bar = all ? Double.POSITIVE_INFINITY : reach;
      for (int e = start[i], at = kept[i], end = kept[i + 1]; at < end; e++) {
        double slack = (price[column[e]] - weight[e]) + profit;
        double units = Math.abs(slack * perUnit);
        entries[at] = packing.word(units < most ? (long) units : mostUnits, column[e]);
        at += Slackness.under(slack, bar);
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
    double until = work() + passes * size();
    if (zones.count() == 0 && !isInTail()) {
      // While the rows bid alone, a second thread can copy the entries for the columns.
      boolean copies = byColumn == null && rowsAreShort() && control.threadsFor(size()) > 1;
      control.parallel(copies ? 2 : 1, task -> bidOrCopy(task, step, until));
    }
    Team.lead(Math.max(1, zones.count()), control, team -> takeTurns(step, until, team));
    if (control.stopped()) {
      return Outcome.OUT_OF_TIME;
    }
    return overflowed() || isBidding() ? Outcome.OVER_BUDGET : Outcome.DONE;
  }

  private boolean isBidding() {
    return free > 0 || sparesWait();
  }

  private boolean isInTail() {
    return free <= Math.max(Tuning.TAIL_ROWS, solution.rows() / Tuning.TAIL_SHARE);
  }

  private boolean rowsAreShort() {
    return rows.side.entries() <= (long) Tuning.SHORT_ROW * solution.rows();
  }

  private void bidOrCopy(int task, long epsilon, double until) {
    if (task > 0) {
      byColumn = rows.side.opposite();
      return;
    }
    while (!isInTail() && mayGoOn(until)) {
      bidRows(epsilon, shortestTurn(), Team.ALONE);
    }
  }

  private long shortestTurn() {
    return Math.max(SHORTEST_TURN, Math.min(LONGEST_TURN, size() / TURNS_A_PASS));
  }

  private boolean mayGoOn(double until) {
    control.progress("bidding", solution.rows() - free, solution.rows());
    return !overflowed() && work() <= until && !control.shouldStop();
  }

  private void takeTurns(long epsilon, double until, Team team) {
    long turn = shortestTurn();
    while (isBidding() && mayGoOn(until)) {
      int before = free;
      long worked = rows.work();
      bidRows(epsilon, turn, team);
      if (free <= 0 ? sparesWait() : columnsHelp(rows.work() - worked)) {
        bidColumns(epsilon, turn, team);
      }
      // Equal turns can undo each other for ever.
      turn = free < before ? shortestTurn() : Math.min(LONGEST_TURN, turn + turn / 8);
    }
  }

  private void bidRows(long epsilon, long turn, Team team) {
    free -= rows.bid(epsilon, turn, columnsInLine, team);
    free = rows.isIdle() ? 0 : free;
  }

  /** Returns, once all rows have a column, whether a free one is dearer than one that is taken. */
  private boolean sparesWait() {
    if (room == null) {
      return false;
    }
    if (!floorLifted) {
      floorLifted = true;
      columnsInLine = false;
      sparesAreDear = liftFloor(room);
    }
    return columnsInLine ? !Objects.requireNonNull(columns).isIdle() : sparesAreDear;
  }

  /**
   * Prices drift up in each phase. Lowering them all until a spare column costs nothing would take
   * many passes, so what counts as nothing follows them instead (Bertsekas and Castañón).
   */
  private boolean liftFloor(long[] below) {
    long least = Long.MAX_VALUE;
    for (int j = 0; j < below.length; j++) {
      if (packing.index(columnWords[j]) > 0) {
        least = Math.min(least, below[j] + packing.units(columnWords[j]));
      }
    }
    floor = Math.max(floor, least);
    boolean dear = false;
    for (int j = 0; j < below.length; j++) {
      if (packing.index(columnWords[j]) == 0) {
        dear |= packing.units(columnWords[j]) > floor - below[j];
        columnWords[j] = Math.max(columnWords[j], packing.word(floor - below[j], 0));
      }
    }
    return dear;
  }

  /** Counts a turn of the rows, and returns whether they are in a tail that columns shorten. */
  private boolean columnsHelp(long turn) {
    if (!isInTail()) {
      return false;
    }
    tailWork += turn;
    return rowsAreShort()
        && tailWork >= (columns == null ? Tuning.COPY_PASSES : Tuning.LINE_UP_PASSES) * size()
        && !rows.overflowed();
  }

  private void bidColumns(long epsilon, long turn, Team team) {
    if (columns == null) {
      byColumn = byColumn == null ? rows.side.opposite() : byColumn;
      columns = crew(byColumn, false);
    }
    if (!columnsInLine) {
      columns.lineUp(floor);
      columnsInLine = true;
    }
    long before = columns.work();
    free -= columns.bid(epsilon, turn, free > 0, team);
    columnWork += columns.work() - before;
  }

  /** Returns the work of a pass over the entries that are left. */
  private long size() {
    return rows.side.entries() + 4L * solution.rows();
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
      columns.side.passCloseCalls(rows.side);
    }
    if (rows.side.entries() >= (long) Tuning.LONG_ROW * solution.rows()
        && oldEpsilon <= packing.mostUnits() / Tuning.REACH
        && rows.side.shareBeyond(Tuning.REACH * oldEpsilon) > Tuning.DROPPED_SHARE) {
      rows.side.shorten(Tuning.REACH * oldEpsilon);
      columns = null;
      byColumn = null;
    }
    rows.side.release(epsilon, control);
    free = rows.lineUp(0);
    floorLifted = false;
    columnsInLine = false;
    tailWork = 0;
  }

  /** Returns the number of rows that wait for a column. */
  public int free() {
    return free;
  }

  /** Returns whether prices have moved so far that a slack which was capped may have been taken. */
  public boolean holdsCappedEntry() {
    long least = 0;
    long most = 0;
    for (long word : columnWords) {
      least = Math.min(least, word);
      most = Math.max(most, word);
    }
    return packing.units(most) - packing.units(least) > packing.mostUnits() / 2;
  }

  /** Returns about how many rows are short of their best column. */
  public int closeCalls() {
    return rows.side.countCloseCalls();
  }

  /** Returns the prices that the solution would get. */
  public double[] prices() {
    double[] price = solution.price().clone();
    for (int j = 0; j < price.length; j++) {
      price[j] += (double) (packing.units(columnWords[j]) - floor) * unit;
    }
    return price;
  }

  /** Hands the pairs and prices back to the solution, whose profits are then stale. */
  public void close() {
    int[] columnOfRow = solution.pairs().columnOfRow();
    double[] price = solution.price();
    Arrays.fill(columnOfRow, -1);
    for (int j = 0; j < columnWords.length; j++) {
      int owner = packing.index(columnWords[j]) - 1;
      price[j] += (double) (packing.units(columnWords[j]) - floor) * unit;
      solution.pairs().rowOfColumn()[j] = owner;
      if (owner >= 0) {
        columnOfRow[owner] = j;
      } else if (room != null && price[j] < unit) {
        price[j] = 0;
      }
    }
    if (room == null && solution.hasSpareColumns()) {
      Vectors.shift(price, -Vectors.least(price));
    }
  }
}
