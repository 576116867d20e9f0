package org.matchgrid.core.internal.kernel.path;

import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import java.util.Arrays;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Finds the highest prices, none above the present ones, that prove a core's optimum.
 *
 * <p>Any duals of the core would prove that, but these move least, so most ceilings still hold. And
 * they move down: a row that ties over many columns then lowers its own mate once, where raising
 * the others would take a round for each shortlist of them. It is Dijkstra's search from all
 * columns at once, with the core's duals as potentials; the free columns act as one, the cheapest.
 */
public final class Lowering {
  private final double[] price;
  private final double[] dual;
  private final double[] key;
  private final DoubleHeapIndirectPriorityQueue queue;

  private Lowering(double[] present, double[] dual) {
    price = Arrays.copyOf(present, present.length + 1);
    this.dual = Arrays.copyOf(dual, present.length + 1);
    price[present.length] = Vectors.least(present);
    key = new double[price.length];
    queue = new DoubleHeapIndirectPriorityQueue(key);
  }

  /**
   * Returns the new prices.
   *
   * @param optimum assigns every row
   * @param dual the columns' duals that prove it, 0 on free columns
   */
  public static double[] of(
      RowBlock core, Pairs optimum, double[] mateWeight, double[] dual, double[] present) {
    return new Lowering(present, dual).run(core.transposed(), optimum, mateWeight);
  }

  private double[] run(RowBlock byColumn, Pairs optimum, double[] mateWeight) {
    int[] mate = optimum.columnOfRow();
    int[] owner = optimum.rowOfColumn();
    int free = owner.length;
    for (int j = 0; j <= free; j++) {
      key[j] = price[j] - dual[j];
      if (j < free ? owner[j] >= 0 : mate.length < free) {
        queue.enqueue(j);
      }
    }
    while (!queue.isEmpty()) {
      int j = queue.dequeue();
      if (j < free) {
        lower(free, price[j]);
        relax(byColumn, j, mate, mateWeight);
        continue;
      }
      for (int f = 0; f < free; f++) {
        if (owner[f] < 0) {
          price[f] = price[free];
          relax(byColumn, f, mate, mateWeight);
        }
      }
    }
    return Arrays.copyOf(price, free);
  }

  /** Makes each row that has an entry in a column like its mate no less. */
  private void relax(RowBlock byColumn, int j, int[] mate, double[] mateWeight) {
    for (int e = byColumn.start()[j], end = byColumn.start()[j + 1]; e < end; e++) {
      int i = byColumn.column()[e];
      lower(mate[i], price[j] + (mateWeight[i] - byColumn.value()[e]));
    }
  }

  private void lower(int j, double atMost) {
    if (atMost < price[j] && queue.contains(j)) {
      price[j] = atMost;
      key[j] = atMost - dual[j];
      queue.changed(j);
    }
  }
}
