package org.matchgrid.core.internal.kernel.round;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Bidding in this process. Threads work out a batch of bids from the same prices, and one thread
 * carries them out in order; a row whose bid has been overtaken meanwhile bids again at once. A
 * round with few bidders skips the threads. Batches do not depend on the number of threads, so
 * neither does the result.
 */
final class ThreadBidding extends Bidding {
  private static final int BATCH = 1 << 14;
  private static final int TASK = 256;
  private static final int FEWEST_FOR_THREADS = 2048;

  /** When over one row in so many waits, they bid in the order in which they lie in memory. */
  private static final int SPARSE = 16;

  /** A search takes about as long as this many bids of each row. */
  private static final double SEARCH_BIDS = 16;

  private final RowBlock byRows;
  private @Nullable RowBlock byColumns;
  private final Control control;
  private final Prefetch prefetch = new Prefetch();
  private final Choice choice = new Choice();
  private final int[] column;
  private final double[] offer;
  private final double[] kept;
  private IntArrayList outbid = new IntArrayList();

  ThreadBidding(WeightedRows weights, RowBlock whole, Solution solution) {
    super(weights, solution);
    byRows = whole;
    control = weights.control();
    column = new int[Math.min(BATCH, Math.max(weights.rows(), weights.columns()))];
    offer = new double[column.length];
    kept = new double[column.length];
  }

  @Override
  double effortOfRound() {
    return waiting() / (SEARCH_BIDS * byRows.rows());
  }

  @Override
  void bidOnce(BidRule rule) {
    RowBlock entries = reversed ? byColumns() : byRows;
    news = null;
    if (bidders.size() > entries.rows() / SPARSE) {
      bidders = side.bidders();
    }
    int next = 0;
    while (bidders.size() - next >= FEWEST_FOR_THREADS) {
      int count = Math.min(BATCH, bidders.size() - next);
      batch(entries, rule, next, count);
      next += count;
    }
    while (next < bidders.size()) {
      int end = Math.min(next + TASK, bidders.size());
      prefetch.rows(entries, bidders.elements(), next, end);
      for (; next < end; next++) {
        bidNow(entries, rule, bidders.getInt(next));
      }
    }
    IntArrayList done = bidders;
    bidders = outbid;
    outbid = done;
    outbid.clear();
  }

  private void batch(RowBlock entries, BidRule rule, int first, int count) {
    int[] rows = bidders.elements();
    control.parallel(
        (count + TASK - 1) / TASK,
        task -> {
          Choice own = new Choice();
          int end = Math.min(count, (task + 1) * TASK);
          prefetch.rows(entries, rows, first + task * TASK, first + end);
          for (int k = task * TASK; k < end; k++) {
            rule.bid(entries, rows[first + k], side, null, own);
            column[k] = own.column;
            offer[k] = own.offer;
            kept[k] = own.kept;
          }
        });
    for (int k = 0; k < count; k++) {
      int row = rows[first + k];
      if (column[k] < 0 || side.isBeaten(column[k], offer[k], row)) {
        accept(row, column[k], offer[k], kept[k]);
      } else {
        bidNow(entries, rule, row);
      }
    }
  }

  private void bidNow(RowBlock entries, BidRule rule, int row) {
    rule.bid(entries, row, side, null, choice);
    accept(row, choice.column, choice.offer, choice.kept);
  }

  private void accept(int row, int wanted, double offered, double profit) {
    int loser = side.accept(row, wanted, offered, profit);
    if (loser < 0) {
      pairs += wanted < 0 ? 0 : 1;
    } else if (side.wantsColumn(loser)) {
      outbid.add(loser);
    }
  }

  private RowBlock byColumns() {
    if (byColumns == null) {
      byColumns = byRows.transposed();
    }
    return byColumns;
  }
}
