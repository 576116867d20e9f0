package org.matchgrid.core.assign;

/**
 * The proof of an {@link Allocation}: a cut, as a <em>rank</em> for each row and column, and duals.
 * Do not implement it.
 *
 * <p>Ranks prove the minimums and the number of pairs. A row or column of rank 1 or more is full,
 * one of rank 0 has at least its minimum, and one of rank -1 at most that. A pair whose ranks add
 * up to more than 1 is unused, and one whose ranks add up to less is used to its capacity. Under a
 * maximum cost, read 0 for that 1.
 *
 * <p>Duals prove the total among the other pairs. With {@code w} the negated cost, or the value
 * when maximising, each less that of a maximum cost, {@code u[i] + v[j] >= w} where a pair could be
 * used more and {@code <= w} where it is used. A dual is positive only where the rank allows no
 * more load, and negative only where it allows no less.
 *
 * <p>The columns' ranks and duals are the least there are, so they say <em>what one more seat is
 * worth</em>. At rank 0, it betters the total by the dual, if that is positive. At rank 1 it makes
 * one more pair, and at rank 2 one that a row lacks of its minimum (under a maximum cost, that is
 * rank 1); the total is then bettered by the dual, which may be negative. At rank -1 it is worth
 * nothing. For a row the same reading is an upper bound.
 */
public interface AllocationCertificate {
  /** Returns each row's rank. */
  int[] rowRanks();

  /** Returns each column's rank. */
  int[] columnRanks();

  /** Returns {@code u}. */
  double[] rowDuals();

  /** Returns {@code v}. */
  double[] columnDuals();

  /** Returns what to add to each of {@code u} where 53 bits prove too little; mostly no numbers. */
  double[] rowCorrections();

  /** Returns the same for {@code v}. */
  double[] columnCorrections();

  /**
   * Returns the rows' ranks in a bottleneck's second cut, and otherwise none. The pairs that are
   * better than the objective cannot carry enough across it. A bottleneck's other ranks and its
   * duals are those of the pairs that are no worse than the objective.
   */
  int[] betterRowRanks();

  /** Returns the columns' ranks in a bottleneck's second cut, and otherwise none. */
  int[] betterColumnRanks();

  /**
   * Returns the rows' ranks in a bottleneck's cut of all allowed pairs, which shows that worse ones
   * would not carry more; otherwise none.
   */
  int[] overallRowRanks();

  /** Returns the columns' ranks in a bottleneck's cut of all allowed pairs, and otherwise none. */
  int[] overallColumnRanks();
}
