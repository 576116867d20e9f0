package org.matchgrid.core.internal.solver.capacity;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.kernel.select.Scanner;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Winds up a solve at its time limit: rows with room take their best columns with room. */
final class Filling {
  private static final int WIDTH = 16;

  private final Terms terms;
  private final long[] rowLoads;
  private final long[] columnLoads;
  private final IntArrayList rows;
  private final IntArrayList columns;
  private final LongArrayList amounts;
  private final DoubleArrayList weights;

  private Filling(Terms terms, Shares shares) {
    this.terms = terms;
    rowLoads = shares.rowLoads();
    columnLoads = shares.columnLoads();
    rows = new IntArrayList(shares.rowOfPair());
    columns = new IntArrayList(shares.pairs().column(), 0, shares.size());
    amounts = new LongArrayList(shares.amount());
    weights = new DoubleArrayList(shares.pairs().value(), 0, shares.size());
  }

  /** Returns a flow's pairs and as many more as there is time to find. */
  static Shares of(Spread spread, Terms terms, Flow flow) {
    Shares shares = flow.shares();
    Filling filling = new Filling(terms, shares);
    Scanner scanner = new Scanner(spread);
    long[] most = terms.rows().most();
    double[] prices = flow.columns().value().clone();
    for (int before = -1; shares.size() > before && !spread.control().shouldStop(); ) {
      before = shares.size();
      Arrays.setAll(prices, j -> filling.roomIn(j) > 0 ? prices[j] : Double.POSITIVE_INFINITY);
      int[] open =
          IntStream.range(0, most.length).filter(i -> filling.rowLoads[i] < most[i]).toArray();
      int width = WIDTH + (int) terms.pairsOfRow();
      for (Picked piece : scanner.best(open, spread.sign(), prices.clone(), width)) {
        filling.take(piece, shares);
      }
      shares = filling.shares();
    }
    return shares;
  }

  private long roomIn(int j) {
    return terms.columns().most()[j] - columnLoads[j];
  }

  private void take(Picked piece, Shares held) {
    RowBlock lists = piece.entries();
    for (int k = 0; k < piece.rows().length; k++) {
      int i = piece.rows()[k];
      for (int e = lists.start()[k]; e < lists.start()[k + 1]; e++) {
        int j = lists.column()[e];
        long room = Math.min(terms.rows().most()[i] - rowLoads[i], roomIn(j));
        long amount = Math.min(terms.pairMost(), room);
        if (amount > 0 && lists.value()[e] >= terms.goal().optOut() && held.find(i, j) < 0) {
          rows.add(i);
          columns.add(j);
          amounts.add(amount);
          weights.add(lists.value()[e]);
          rowLoads[i] += amount;
          columnLoads[j] += amount;
        }
      }
    }
  }

  private Shares shares() {
    return Shares.of(
        rowLoads.length,
        columnLoads.length,
        rows.elements(),
        columns.elements(),
        amounts.toLongArray(),
        weights.elements());
  }
}
