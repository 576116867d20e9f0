package org.matchgrid.core.internal.exact;

import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Pairs and duals to start from. They may be stale in any way: that only costs time. */
record Start(Pairs pairs, double[] rowDuals, double[] columnDuals) {
  /** Keeps the pairs that can be, and finds the row duals that go with the column duals. */
  static Start of(RowBlock weights, int[] columnOfRow, double[] columnDuals) {
    Pairs pairs = Pairs.none(weights.rows(), weights.columns());
    double[] prices = new double[weights.columns()];
    for (int j = 0; j < prices.length; j++) {
      prices[j] = Math.abs(columnDuals[j]) < 0x1p1000 ? columnDuals[j] : 0;
    }
    double[] rowDuals = new double[weights.rows()];
    for (int i = 0; i < rowDuals.length; i++) {
      int j = columnOfRow[i];
      int e = j < 0 ? -1 : weights.find(i, j);
      if (e >= 0 && pairs.rowOfColumn()[j] < 0) {
        pairs.link(i, j);
        rowDuals[i] = weights.value()[e] - prices[j];
      }
    }
    return new Start(pairs, rowDuals, prices);
  }

  Start transposed() {
    return new Start(pairs.transposed(), columnDuals, rowDuals);
  }

  void copyTo(Market market) {
    System.arraycopy(pairs.columnOfRow(), 0, market.pairs().columnOfRow(), 0, rowDuals.length);
    System.arraycopy(pairs.rowOfColumn(), 0, market.pairs().rowOfColumn(), 0, columnDuals.length);
    System.arraycopy(columnDuals, 0, market.price(), 0, columnDuals.length);
    if (market.hasSpareColumns()) {
      Vectors.raise(market.price(), new double[columnDuals.length]);
    }
  }
}
