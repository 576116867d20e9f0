package org.matchgrid.core.internal.kernel.flow;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;

/** All that the coordinator of a search on the members holds: loads, duals and the pairs in use. */
final class Ledger extends Vertices {
  private final Long2LongOpenHashMap amounts = new Long2LongOpenHashMap();
  private final Long2DoubleOpenHashMap weights = new Long2DoubleOpenHashMap();

  /** Takes a flow's prices and its amounts, which must fit the capacities. */
  Ledger(Terms terms, Flow flow) {
    super(terms, flow.columns().rank(), flow.columns().value());
    Shares shares = flow.shares();
    int[] row = shares.rowOfPair();
    for (int k = 0; k < row.length; k++) {
      move(
          row[k], rows + shares.pairs().column()[k], shares.amount()[k], shares.pairs().value()[k]);
    }
  }

  private static long key(int v, int other) {
    return ((long) Math.min(v, other) << 32) + Math.max(v, other);
  }

  long amount(int v, int other) {
    return amounts.get(key(v, other));
  }

  void move(int v, int other, long change, double weight) {
    long key = key(v, other);
    load[v] += change;
    load[other] += change;
    weights.put(key, weight);
    if (amounts.addTo(key, change) + change == 0) {
      amounts.remove(key);
      weights.remove(key);
    }
  }

  /** Returns the pairs, or only those that are used to their own capacity. */
  Shares shares(boolean onlyFilled) {
    int[] row = new int[amounts.size()];
    int[] column = new int[row.length];
    long[] amount = new long[row.length];
    double[] weight = new double[row.length];
    int size = 0;
    for (Long2LongMap.Entry pair : amounts.long2LongEntrySet()) {
      row[size] = (int) (pair.getLongKey() >> 32);
      column[size] = (int) pair.getLongKey() - rows;
      amount[size] = pair.getLongValue();
      weight[size] = weights.get(pair.getLongKey());
      size += !onlyFilled || pair.getLongValue() == pairMost ? 1 : 0;
    }
    return Shares.of(rows, count - rows, row, column, Arrays.copyOf(amount, size), weight);
  }

  Flow flow() {
    return new Flow(shares(false), duals(0, rows), duals(rows, count));
  }
}
