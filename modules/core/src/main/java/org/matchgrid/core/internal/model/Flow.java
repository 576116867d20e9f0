package org.matchgrid.core.internal.model;

import java.io.Serializable;

/**
 * An allocation under construction: amounts, and duals. Only the columns' values count as prices;
 * those of the rows follow from them, and leave out the {@linkplain Terms#reserve reserve}. Nobody
 * writes to its arrays.
 */
public record Flow(Shares shares, Duals rows, Duals columns) implements Serializable {
  /** Returns no pairs and no prices. */
  public static Flow none(int rows, int columns) {
    return new Flow(Shares.none(rows, columns), Duals.zero(rows), Duals.zero(columns));
  }

  public Flow with(Shares others) {
    return new Flow(others, rows, columns);
  }

  /** Returns a flow whose capacities are all 1 as a matching. What must be full is its cover. */
  public Solution solution(Terms terms) {
    Solution solution = Solution.open(rows.value().length, columns.value().length);
    boolean optional = terms.goal().optional();
    int[] row = shares.rowOfPair();
    for (int k = 0; k < row.length; k++) {
      solution.pairs().link(row[k], shares.pairs().column()[k]);
    }
    for (boolean ofRows : new boolean[] {true, false}) {
      Solution side = ofRows ? solution : solution.transposed();
      Duals duals = ofRows ? rows : columns;
      boolean[] covered = side.cover().row();
      for (int k = 0; k < covered.length; k++) {
        covered[k] = optional ? covered[k] : duals.rank()[k] > 0;
        side.profit()[k] =
            duals.value()[k] + duals.correction(k) + (covered[k] ? terms.reserve() : 0);
      }
    }
    return solution;
  }

  public Flow transposed() {
    return new Flow(shares.transposed(), columns, rows);
  }

  /** Returns what lies within some rows and columns, of which -1 stands for a new one. */
  public Flow picked(int[] rowOrder, int[] columnOrder) {
    return new Flow(
        shares.picked(rowOrder, columnOrder), rows.picked(rowOrder), columns.picked(columnOrder));
  }
}
