package org.matchgrid.core.internal.kernel.round;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.sparse.RowBlock;

/** A row's best column and what the row would pay for it. One thread reuses it for many rows. */
public final class Choice {
  /** The best column, or -1 if there is none. */
  public int column;

  /** The weight of the entry in that column. */
  public double weight;

  /** The largest weight less price. */
  double best;

  /** The second largest weight less price. */
  double second;

  /** The price that the row offers. */
  public double offer;

  /** The profit that the row keeps. */
  public double kept;

  /**
   * Finds the two best entries of a local row.
   *
   * @param barred the columns to pass over, if any
   * @param pending bids that have raised some prices beyond {@code price}, if any
   */
  void scan(
      RowBlock weights,
      int localRow,
      double[] price,
      boolean @Nullable [] barred,
      @Nullable Bids pending) {
    int[] columns = weights.column();
    double[] values = weights.value();
    double first = Double.NEGATIVE_INFINITY;
    double next = Double.NEGATIVE_INFINITY;
    int at = -1;
    for (int e = weights.start()[localRow], end = weights.start()[localRow + 1]; e < end; e++) {
      int j = columns[e];
      double value = values[e] - price[j];
      if (value > next && (barred == null || !barred[j])) {
        if (pending != null) {
          value = values[e] - pending.priceOf(j, price[j]);
        }
        if (value > first) {
          next = first;
          first = value;
          at = e;
        } else if (value > next) {
          next = value;
        }
      }
    }
    best = first;
    second = next;
    column = at < 0 ? -1 : columns[at];
    weight = at < 0 ? 0 : values[at];
  }

  /** Makes this the choice of a row that stays free. */
  public void withdraw() {
    column = -1;
    kept = 0;
  }
}
