package org.matchgrid.python.internal;

import org.matchgrid.core.Matching;
import org.matchgrid.core.assign.Costs;

/** Reads an assignment's pairs in one call, where Python would need a call for each. */
public final class PairLists {
  private PairLists() {}

  /** Returns the cost of each pair, in the order of the rows. */
  public static double[] costs(Costs costs, Matching matching) {
    int[] columnOfRow = matching.columnOfRow();
    double[] each = new double[matching.matched()];
    int pair = 0;
    for (int row = 0; row < columnOfRow.length; row++) {
      if (columnOfRow[row] != Matching.UNMATCHED) {
        each[pair++] = costs.get(row, columnOfRow[row]);
      }
    }
    return each;
  }

  /**
   * Returns each row's column or -1, and then the number of forbidden pairs. If the diagonal costs
   * the same, pair for pair, it is given instead: SciPy's users count on that for a constant table.
   */
  public static long[] asInSciPy(Costs costs, Matching matching) {
    int[] columnOfRow = matching.columnOfRow();
    int rows = columnOfRow.length;
    long[] answer = new long[rows + 1];
    boolean diagonal = tiesWithDiagonal(costs, columnOfRow);
    for (int row = 0; row < rows; row++) {
      int onDiagonal = row < matching.matched() ? row : Matching.UNMATCHED;
      answer[row] = diagonal ? onDiagonal : columnOfRow[row];
    }
    answer[rows] = (long) rows * matching.columns() - matching.entries();
    return answer;
  }

  private static boolean tiesWithDiagonal(Costs costs, int[] columnOfRow) {
    int pair = 0;
    for (int row = 0; row < columnOfRow.length; row++) {
      if (columnOfRow[row] != Matching.UNMATCHED) {
        if (costs.get(row, columnOfRow[row]) != costs.get(pair, pair)) {
          return false;
        }
        pair++;
      }
    }
    return true;
  }
}
