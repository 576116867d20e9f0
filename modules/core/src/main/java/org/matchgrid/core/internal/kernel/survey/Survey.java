package org.matchgrid.core.internal.kernel.survey;

import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * A first look at the weights. All of its single numbers are 0 for a matrix without entries.
 *
 * @param favourite each row's heaviest column, or -1
 * @param rowHeaviest the weight in that column, or minus infinity
 * @param spread the mean distance between a row's heaviest and lightest weights
 */
public record Survey(
    int[] favourite, double[] rowHeaviest, double lightest, double heaviest, double spread) {

  /** Scans every entry once. */
  public static Survey of(WeightedRows weights) {
    RowScan.Table table = new Extremes().run(weights);
    double lightest = Double.POSITIVE_INFINITY;
    double heaviest = Double.NEGATIVE_INFINITY;
    double spreads = 0;
    int used = 0;
    for (int i = 0; i < weights.rows(); i++) {
      if (table.column()[i] >= 0) {
        heaviest = Math.max(heaviest, table.first()[i]);
        lightest = Math.min(lightest, table.second()[i]);
        spreads += table.first()[i] - table.second()[i];
        used++;
      }
    }
    return used == 0
        ? new Survey(table.column(), table.first(), 0, 0, 0)
        : new Survey(table.column(), table.first(), lightest, heaviest, spreads / used);
  }

  /** Returns the largest absolute weight. */
  public double magnitude() {
    return Math.max(-lightest, heaviest);
  }

  /** Returns the range of the weights, or a positive number of their size if all are equal. */
  public double range() {
    return heaviest > lightest ? heaviest - lightest : Math.max(1, magnitude());
  }

  /** Gives each free row in turn its heaviest column, if that is free. */
  public Pairs claim(Pairs pairs) {
    for (int i = 0; i < favourite.length; i++) {
      if (favourite[i] >= 0
          && pairs.columnOfRow()[i] < 0
          && pairs.rowOfColumn()[favourite[i]] < 0) {
        pairs.link(i, favourite[i]);
      }
    }
    return pairs;
  }

  /** Finds each row's heaviest column, then its heaviest and its lightest weight. */
  private record Extremes() implements RowScan {
    @Override
    public void fill(RowBlock weights, int from, int to, Table table) {
      int[] start = weights.start();
      double[] value = weights.value();
      for (int i = from; i < to; i++) {
        double heaviest = Double.NEGATIVE_INFINITY;
        double lightest = Double.POSITIVE_INFINITY;
        int at = -1;
        for (int e = start[i], end = start[i + 1]; e < end; e++) {
          if (value[e] > heaviest) {
            heaviest = value[e];
            at = e;
          }
          if (value[e] < lightest) {
            lightest = value[e];
          }
        }
        table.column()[i] = at < 0 ? -1 : weights.column()[at];
        table.first()[i] = heaviest;
        table.second()[i] = lightest;
      }
    }
  }
}
