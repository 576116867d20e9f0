package org.matchgrid.core.internal.assign;

import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.internal.engine.RunCosts;
import org.matchgrid.core.internal.match.Vectors;

/**
 * What {@link RowSolver} found. It owns its arrays.
 *
 * @param columnOfRow -1 where a row opted out, or time ran out before any full assignment
 * @param cells the cell of each row's pair, and 0 without one
 * @param bound a total that no assignment beats, counting rows that opt out; infinite if unknown
 * @param prices of the columns, the least being 0; the columns' duals if {@code optimal}
 */
public record Solution(
    int[] columnOfRow,
    double[] cells,
    double bound,
    boolean optimal,
    double[] prices,
    RunCosts costs)
    implements Serializable {

  /** Copies the state of a solve; the bound is a weight. */
  static Solution of(Book book, double bound, boolean optimal) {
    int[] columnOfRow = new int[book.rows];
    double[] cells = new double[book.rows];
    for (int i = 0; i < book.rows; i++) {
      boolean paired = book.mate[i] >= 0 && book.mate[i] < book.realColumns;
      columnOfRow[i] = paired ? book.mate[i] : -1;
      cells[i] = paired ? book.goal.sign() * book.mateWeight[i] : 0;
    }
    double[] all = book.prices.toArray();
    double least = Vectors.least(all);
    double[] prices = Arrays.stream(all, 0, book.realColumns).map(each -> each - least).toArray();
    return new Solution(
        columnOfRow, cells, book.goal.sign() * bound, optimal, prices, RunCosts.NONE);
  }

  /** Returns what each row's choice is worth to it at these prices: the duals, if optimal. */
  public double[] rowDuals(Goal goal) {
    double[] duals = new double[cells.length];
    for (int i = 0; i < duals.length; i++) {
      int j = columnOfRow[i];
      duals[i] = j < 0 ? goal.optOut() : goal.sign() * cells[i] - prices[j];
    }
    return duals;
  }

  /** Returns this solution for the table whose rows and columns were solved in some order. */
  public Solution renumbered(int[] rowOrder, int[] columnOrder) {
    int[] mates = new int[rowOrder.length];
    double[] rowCells = new double[rowOrder.length];
    double[] columnPrices = new double[columnOrder.length];
    for (int i = 0; i < rowOrder.length; i++) {
      mates[rowOrder[i]] = columnOfRow[i] < 0 ? -1 : columnOrder[columnOfRow[i]];
      rowCells[rowOrder[i]] = cells[i];
    }
    for (int j = 0; j < columnOrder.length; j++) {
      columnPrices[columnOrder[j]] = prices[j];
    }
    return new Solution(mates, rowCells, bound, optimal, columnPrices, costs);
  }

  Solution with(RunCosts spent) {
    return new Solution(columnOfRow, cells, bound, optimal, prices, spent);
  }
}
