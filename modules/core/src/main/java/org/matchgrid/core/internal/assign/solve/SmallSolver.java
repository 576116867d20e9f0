package org.matchgrid.core.internal.assign.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.assign.CostRows;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.Solution;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.engine.RunCosts;
import org.matchgrid.core.internal.match.Vectors;

/**
 * Solves a table that fits a cache, in workspace that it keeps for the next one: column reduction,
 * two rounds of bids, then shortest augmenting paths (Jonker and Volgenant).
 *
 * <p>It minimises. An assigned row always has a column of least cost plus price, and unless the
 * table is square a free column's price is 0. One thread at a time may use it.
 */
public final class SmallSolver {
  private static final double NEVER = Double.POSITIVE_INFINITY;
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

  /**
   * Solves a table with no more rows than columns. Returns null if it has no full assignment or the
   * control stops.
   */
  @Nullable Solution solve(Table table, Goal goal, Control control) {
    load(table.whole(), -goal.sign());
    optOut = -goal.optOut();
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
    return solution(-goal.sign());
  }

  private void load(CostRows table, double sign) {
    rows = table.rows();
    columns = table.columns();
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
      double[] cells = table.cells(i, 0, columns, distance);
      // Each row grows by itself, so that one wide table does not widen all rows of later ones.
      if (cost[i].length < columns) {
        cost[i] = new double[columns];
      }
      double[] target = cost[i];
      for (int j = 0; j < columns; j++) {
        double cell = sign * cells[j];
        target[j] = cell == -NEVER ? NEVER : cell;
      }
    }
    Arrays.fill(price, 0, columns, 0);
    Arrays.fill(owner, 0, columns, FREE);
    Arrays.fill(mate, 0, rows, FREE);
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

  private Solution solution(double sign) {
    int[] columnOfRow = new int[rows];
    double[] cells = new double[rows];
    for (int i = 0; i < rows; i++) {
      columnOfRow[i] = Math.max(FREE, mate[i]);
      cells[i] = mate[i] < 0 ? 0 : sign * cost[i][mate[i]];
    }
    double[] prices = Arrays.copyOf(price, columns);
    Vectors.shift(prices, Math.max(0, -Vectors.least(prices)));
    return new Solution(columnOfRow, cells, Double.NaN, true, prices, RunCosts.NONE);
  }
}
