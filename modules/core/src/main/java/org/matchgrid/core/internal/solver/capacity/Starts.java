package org.matchgrid.core.internal.solver.capacity;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Turns what an earlier solve left into something to start from. */
final class Starts {
  private Starts() {}

  /** Keeps of a flow, whose shares have their weights, what fits the entries and the capacities. */
  static Flow usable(Flow start, Terms terms) {
    double[] prices = start.columns().value().clone();
    Arrays.setAll(prices, j -> Math.abs(prices[j]) < Terms.HUGE / 2 ? prices[j] : 0);
    Shares shares = fitting(start.shares(), terms, Double::isFinite);
    return new Flow(shares, start.rows(), new Duals(start.columns().rank(), prices));
  }

  /**
   * Returns the pairs with some weights, each once, and as much of them as the capacities allow.
   */
  static Shares fitting(Shares shares, Terms terms, DoublePredicate wanted) {
    RowBlock pairs = shares.pairs();
    long[] rowRoom = terms.rows().most().clone();
    long[] columnRoom = terms.columns().most().clone();
    int[] row = shares.rowOfPair();
    int[] column = new int[row.length];
    long[] amount = new long[row.length];
    double[] weight = new double[row.length];
    int count = 0;
    for (int k = 0; k < row.length; k++) {
      int i = row[k];
      int j = pairs.column()[k];
      long room = Math.min(terms.pairMost(), Math.min(rowRoom[i], columnRoom[j]));
      boolean again = k > pairs.start()[i] && pairs.column()[k - 1] == j;
      if (room > 0 && !again && wanted.test(pairs.value()[k])) {
        row[count] = i;
        column[count] = j;
        weight[count] = pairs.value()[k];
        amount[count] = Math.min(room, shares.amount()[k]);
        rowRoom[i] -= amount[count];
        columnRoom[j] -= amount[count++];
      }
    }
    return Shares.of(
        pairs.rows(), pairs.columns(), row, column, Arrays.copyOf(amount, count), weight);
  }
}
