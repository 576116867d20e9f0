package org.matchgrid.core.internal.kernel.survey;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * How every row stands under some prices.
 *
 * @param best each row's largest weight less price, or minus infinity
 * @param held the weight of each row's pair: 0 for a free row, and NaN if the pair is no entry
 */
public record Review(double[] best, double[] held) {
  /** Scans every entry once, but for those that have both ends in the cover, if one is given. */
  public static Review of(
      WeightedRows weights, Pairs pairs, double[] price, @Nullable Cover cover) {
    RowScan.Table table = new Scan(pairs.columnOfRow(), price, cover).run(weights);
    return new Review(table.first(), table.second());
  }

  /** Returns {@link #held} alone, for columns that need not form a matching. */
  public static double[] held(WeightedRows weights, int[] columnOfRow) {
    return new Scan(columnOfRow, null, null).run(weights).second();
  }

  /** Returns those pairs of another matrix that are entries of this one, and share no column. */
  public static Pairs surviving(WeightedRows weights, int[] columnOfRow) {
    Pairs pairs = Pairs.none(weights.rows(), weights.columns());
    double[] held = held(weights, columnOfRow);
    for (int i = 0; i < held.length; i++) {
      int j = columnOfRow[i];
      if (j >= 0 && !Double.isNaN(held[i]) && pairs.rowOfColumn()[j] < 0) {
        pairs.link(i, j);
      }
    }
    return pairs;
  }

  private record Scan(int[] columnOfRow, double @Nullable [] price, @Nullable Cover cover)
      implements RowScan {
    @Override
    public void fill(RowBlock weights, int from, int to, Table table) {
      for (int i = from; i < to; i++) {
        int row = weights.firstRow() + i;
        if (price != null) {
          table.first()[i] =
              best(weights, i, price, cover != null && cover.row()[row] ? cover.column() : null);
        }
        if (columnOfRow[row] >= 0) {
          int e = weights.find(i, columnOfRow[row]);
          table.second()[i] = e < 0 ? Double.NaN : weights.value()[e];
        }
      }
    }
  }

  private static double best(RowBlock weights, int i, double[] price, boolean @Nullable [] barred) {
    double best = Double.NEGATIVE_INFINITY;
    for (int e = weights.start()[i], end = weights.start()[i + 1]; e < end; e++) {
      double worth = weights.value()[e] - price[weights.column()[e]];
      best = worth > best && (barred == null || !barred[weights.column()[e]]) ? worth : best;
    }
    return best;
  }
}
