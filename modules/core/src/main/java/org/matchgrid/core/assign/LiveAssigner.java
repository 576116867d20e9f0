package org.matchgrid.core.assign;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.matchgrid.core.internal.dispatch.LiveDispatch;
import org.matchgrid.core.internal.solver.live.Roster;

/**
 * Keeps an assignment optimal while rows and columns are added, changed and removed: as many pairs
 * as possible, at the least total cost. A repair starts from the prices of the last one and touches
 * only what the changes reach. Among equal optima it keeps as many standing pairs as it can.
 *
 * <p>Changes wait until {@link #repair}, and are then repaired together. Keys are compared by
 * {@code equals}. Not thread-safe.
 *
 * @param <R> the key of a row
 * @param <C> the key of a column
 */
public final class LiveAssigner<R, C> {
  private final Roster<R, C> roster;

  private LiveAssigner(Roster<R, C> roster) {
    this.roster = roster;
  }

  /** Returns an empty assignment whose costs are the distances between positions. */
  public static <R, C> LiveAssigner<R, C> between(Metric metric, LiveOptions options) {
    return new LiveAssigner<>(new Roster<>(metric, options, LiveDispatch::duals));
  }

  /**
   * Returns an empty assignment whose costs a function gives, from the keys as they were last put.
   * An infinite cost forbids its pair. A pair's cost may change only if its row or its column is
   * put again before the next repair. Where the function throws or returns NaN, the row or the
   * column is {@linkplain #setAside set aside}.
   */
  public static <R, C> LiveAssigner<R, C> computed(
      ToDoubleBiFunction<? super R, ? super C> cost, LiveOptions options) {
    return new LiveAssigner<>(new Roster<>(cost, options, LiveDispatch::duals));
  }

  /**
   * Adds a row, or changes it.
   *
   * @throws org.matchgrid.core.InputException if its position is unusable; nothing then changes
   */
  public void putRow(R row, Party party) {
    roster.put(true, row, party);
  }

  /**
   * Adds a column, or changes it.
   *
   * @throws org.matchgrid.core.InputException if its position is unusable; nothing then changes
   */
  public void putColumn(C column, Party party) {
    roster.put(false, column, party);
  }

  /** Removes a row, and returns whether there was one. */
  public boolean removeRow(R row) {
    return roster.remove(true, row);
  }

  /** Removes a column, and returns whether there was one. */
  public boolean removeColumn(C column) {
    return roster.remove(false, column);
  }

  /**
   * Makes the next repair treat a pair as standing, as after a restart from stored pairs.
   *
   * @return false, with nothing changed, if the row or the column has not been put
   */
  public boolean restore(R row, C column) {
    return roster.restore(row, column);
  }

  /**
   * Makes the pairs optimal for all changes so far.
   *
   * @return the columns of each row whose pairs have changed; none for a row that has lost its
   *     pairs or was removed with them
   * @throws java.util.concurrent.CancellationException if the thread is interrupted; the pairs are
   *     then no optimum until the next repair
   */
  public Map<R, List<C>> repair() {
    return roster.repair();
  }

  /** Returns the columns of a row after the last repair, cheapest first. */
  public List<C> columnsOf(R row) {
    return roster.columnsOf(row);
  }

  /** Returns the rows of a column after the last repair, cheapest first. */
  public List<R> rowsOf(C column) {
    return roster.rowsOf(column);
  }

  /** Returns the columns of every row that has any after the last repair. */
  public Map<R, List<C>> pairs() {
    return roster.pairs();
  }

  /**
   * Returns the rows and columns that the last repair left out, as the cost function failed on
   * them. Of a failing pair, that is the one which fails with more of the others. It is tried again
   * when it or the other is put or removed.
   */
  public List<SetAside> setAside() {
    return roster.setAside();
  }

  /**
   * Proves the pairs optimal. That reads every row, and asks a cost function for every pair.
   *
   * @throws IllegalStateException if changes wait for a repair
   */
  public AssignmentSummary summary() {
    return roster.summary();
  }
}
