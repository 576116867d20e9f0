package org.matchgrid.core.internal.solver.weighted;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.proof.Gap;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.Vectors;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * Solves a table that fits a cache, in workspace that it keeps for the next one: column reduction,
 * two rounds of bids, then shortest augmenting paths (Jonker and Volgenant).
 *
 * <p>It repeats the general solver's steps and check on plain arrays, because at these sizes the
 * general ones spend their time on setting up: they take 12 times as long at 10 by 10, and 2.7
 * times at 50 by 50.
 *
 * <p>It minimises. An assigned row always has a column of least cost plus price, and unless the
 * table is square a free column's price is 0. One thread at a time may use it.
 */
public final class SmallSolver {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Sums of larger costs could overflow. */
  private static final double LARGEST = 0x1p960;

  private static final int FREE = -1;
  private static final int OPTED_OUT = -2;

  /** A longer bid, relative to the costs at stake, would leave a huge cost in the prices. */
  private static final double LONGEST_BID = 4096;

  private double[][] cost = new double[0][];
  private double[] price = new double[0];
  private double[] distance = new double[0];
  private int[] via = new int[0];
  private int[] order = new int[0];
  private int[] owner = new int[0];
  private int[] mate = new int[0];
  private int rows;
  private int columns;
  private double optOut;
  private long entries;

  /**
   * Returns the proved optimum. Returns null if the smaller side has no full assignment, a cost is
   * NaN or huge, the gap is too wide, or the control stops.
   */
  public @Nullable MatchResult solve(Table table, Goal goal, Control control) {
    boolean tall = table.rows() > table.columns();
    optOut = -goal.optOut();
    if (!load(table, -goal.sign(), tall) || (goal.optional() && Math.abs(optOut) > LARGEST)) {
      return null;
    }
    if (rows == columns && !goal.optional() && !reduceColumns()) {
      return null;
    }
    for (int round = 0, bids = 4 * rows; round < 2; round++) {
      for (int i = 0; i < rows; i++) {
        for (int row = i; row >= 0 && mate[row] == FREE && bids > 0; bids--) {
          row = bid(row);
        }
      }
    }
    for (int i = 0; i < rows; i++) {
      if (mate[i] == FREE && (control.shouldStop() || !augment(i))) {
        return null;
      }
    }
    MatchResult result = checked(goal);
    return result != null && tall ? result.transposed() : result;
  }

  private boolean load(Table table, double sign, boolean tall) {
    rows = Math.min(table.rows(), table.columns());
    columns = Math.max(table.rows(), table.columns());
    entries = (long) rows * columns;
    if (columns > price.length) {
      price = new double[columns];
      distance = new double[columns];
      via = new int[columns];
      order = new int[columns];
      owner = new int[columns];
    }
    if (rows > cost.length) {
      cost = new double[rows][0];
      mate = new int[rows];
    }
    for (int i = 0; i < rows; i++) {

      // Each row grows by itself, so that one wide table does not widen all rows of later ones.
      if (cost[i].length < columns) {
        cost[i] = new double[columns];
      }
      double[] target = cost[i];
      for (int j = 0; j < columns; j++) {
        double cell = sign * (tall ? table.get(j, i) : table.get(i, j));
        if (Math.abs(cell) <= LARGEST) {
          target[j] = cell;
        } else if (Double.isInfinite(cell)) {
          target[j] = NEVER;
          entries--;
        } else {
          return false;
        }
      }
    }
    Arrays.fill(price, 0, columns, 0);
    Arrays.fill(owner, 0, columns, FREE);
    Arrays.fill(mate, 0, rows, FREE);
    return true;
  }

  /** Prices each column so that its cheapest row pays nothing. Returns false if one has no row. */
  private boolean reduceColumns() {
    double[] least = distance;
    Arrays.fill(least, 0, columns, NEVER);
    for (int i = 0; i < rows; i++) {
      double[] row = cost[i];
      for (int j = 0; j < columns; j++) {
        least[j] = Math.min(least[j], row[j]);
      }
    }
    for (int j = 0; j < columns; j++) {
      if (least[j] == NEVER) {
        return false;
      }
      price[j] = -least[j];
    }
    return true;
  }

  /** Lets a row take its best column at the price of its second best; returns who lost it. */
  private int bid(int i) {
    double[] row = cost[i];
    double best = optOut;
    double second = NEVER;
    int chosen = OPTED_OUT;
    for (int j = 0; j < columns; j++) {
      double value = row[j] + price[j];
      if (value <= second) {
        boolean better = value < best || (value == best && owner[j] == FREE && value < NEVER);
        second = better ? best : value;
        chosen = better ? j : chosen;
        best = better ? value : best;
      }
    }
    if (chosen < 0) {
      mate[i] = best < NEVER ? OPTED_OUT : FREE;
      return FREE;
    }
    int loser = owner[chosen];
    double stake = Math.abs(row[chosen]) + Math.abs(price[chosen]);
    boolean modest = second - best <= LONGEST_BID * stake;
    if (loser != FREE && (second == best || !modest)) {
      return FREE;
    }
    price[chosen] += modest ? second - best : 0;
    owner[chosen] = i;
    mate[i] = chosen;
    if (loser != FREE) {
      mate[loser] = FREE;
    }
    return loser;
  }

  /** Assigns a free row by Dijkstra's search; {@code order} has the unsettled columns first. */
  private boolean augment(int root) {
    for (int j = 0; j < columns; j++) {
      order[j] = j;
      distance[j] = NEVER;
    }
    int open = columns;
    int leaver = root;
    double exit = NEVER;
    double offset = 0;
    for (int i = root; ; ) {
      if (offset + optOut < exit) {
        exit = offset + optOut;
        leaver = i;
      }
      int at = relax(i, offset, open);
      double nearest = at < 0 ? NEVER : distance[order[at]];
      if (exit <= nearest) {
        if (exit < NEVER) {
          flip(root, leaver, OPTED_OUT, exit, open);
        }
        return exit < NEVER;
      }
      int j = order[at];
      if (owner[j] == FREE) {
        flip(root, via[j], j, nearest, open);
        return true;
      }
      order[at] = order[--open];
      order[open] = j;
      i = owner[j];
      offset = nearest - (cost[i][j] + price[j]);
    }
  }

  /** Reaches the open columns from a row; returns where the nearest is, a free one among equals. */
  private int relax(int i, double offset, int open) {
    double[] row = cost[i];
    double nearest = Double.MAX_VALUE;
    int at = -1;
    for (int k = 0; k < open; k++) {
      int j = order[k];
      double reached = offset + (row[j] + price[j]);
      double known = distance[j];
      if (reached < known) {
        known = reached;
        distance[j] = reached;
        via[j] = i;
      }
      if (known <= nearest && (known < nearest || owner[j] == FREE)) {
        nearest = known;
        at = k;
      }
    }
    return at;
  }

  /** Raises the settled columns' prices and moves each row on the path to the next column. */
  private void flip(int root, int last, int end, double length, int open) {
    for (int k = open; k < columns; k++) {
      price[order[k]] += Math.max(0, length - distance[order[k]]);
    }
    for (int i = last, j = end; ; i = via[j]) {
      int left = mate[i];
      mate[i] = j;
      if (j >= 0) {
        owner[j] = i;
      }
      if (i == root) {
        return;
      }
      j = left;
    }
  }

  /** Measures the {@link Gap}, and returns the result if that is narrow by any measure. */
  private @Nullable MatchResult checked(Goal goal) {
    Solution solution = Solution.open(rows, columns);
    double[] prices = solution.price();
    System.arraycopy(price, 0, prices, 0, columns);
    Vectors.shift(prices, Math.max(0, -Vectors.least(prices)));
    double[] held = solution.profit();
    double gap = 0;
    double worst = 0;
    double allowed = 0;
    for (int i = 0; i < rows; i++) {
      if (mate[i] >= 0) {
        solution.pairs().link(i, mate[i]);
        held[i] = -cost[i][mate[i]];
        allowed += Gap.allowance(held[i]);
      }
      double regret = regret(i, prices);
      gap += regret;
      worst = regret > worst ? regret : worst;
    }
    for (int j = 0; j < columns; j++) {
      gap += owner[j] == FREE ? prices[j] : 0;
    }
    gap = Gap.roundedUp(gap, (long) rows + columns);
    if (gap > allowed || gap >= 1 || Conclusion.hidesSmallChoices(goal, worst, held)) {
      return null;
    }
    double objective = goal.sign() * Vectors.sum(held) + 0.0;
    solution.tighten(held, goal.optOut());
    return MatchResult.proved(solution.pairs(), entries, objective, Proof.of(solution, goal))
        .withGap(gap, goal);
  }

  private double regret(int i, double[] prices) {
    double[] row = cost[i];
    double ownCost = mate[i] < 0 ? optOut : row[mate[i]];
    double ownPrice = mate[i] < 0 ? 0 : prices[mate[i]];
    if (ownCost > optOut) {
      return NEVER;
    }
    double own = ownCost + ownPrice;
    double regret = optOut <= own ? Math.max(0, Gap.excess(-optOut, 0, -ownCost, ownPrice)) : 0;
    for (int j = 0; j < columns; j++) {
      if (row[j] + prices[j] <= own && j != mate[i]) {
        regret = Math.max(regret, Gap.excess(-row[j], prices[j], -ownCost, ownPrice));
      }
    }
    return regret;
  }
}
