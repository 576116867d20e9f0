package org.matchgrid.core.internal.solver.heavy;

import java.io.Serializable;
import org.matchgrid.core.internal.model.Pairs;

/**
 * A matching whose pairs are being exchanged.
 *
 * @param held the weight of each row's pair, or 0 for a free row
 * @param price what bidding made of each column; it stays as it is
 */
record Holdings(Pairs pairs, double[] held, double[] price) implements Serializable {
  Holdings copy() {
    return new Holdings(pairs.copy(), held.clone(), price);
  }

  /** Returns the weight less price of a row's pair, or minus infinity for a free row. */
  double profit(int row) {
    int column = pairs.columnOfRow()[row];
    return column < 0 ? Double.NEGATIVE_INFINITY : held[row] - price[column];
  }

  /** Carries out cycles that share no vertex. */
  void apply(Cycle[] cycles) {
    for (Cycle cycle : cycles) {
      move(cycle.rival(), pairs.columnOfRow()[cycle.row()], cycle.rivalWeight());
      move(cycle.row(), cycle.column(), cycle.weight());
    }
  }

  private void move(int row, int column, double weight) {
    if (row >= 0) {
      pairs.columnOfRow()[row] = column;
      held[row] = weight;
    }
    if (column >= 0) {
      pairs.rowOfColumn()[column] = row;
    }
  }
}
