package org.matchgrid.core.internal.kernel.round;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import org.matchgrid.core.internal.kernel.round.WeightedRows.Site;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * A round in which rows bid, reduced to the highest bid for each column.
 *
 * <p>A row that loses its column to a row of the same block answers within the visit, which saves a
 * superstep each time. That is sound because the column will cost at least the block's own offer,
 * whoever wins it. The visit changes nothing but its reply, so it may run twice.
 *
 * @param bidders the free rows, ascending
 */
record RowBids(News news, int[] bidders, BidRule rule) implements Superstep<RowBlock, Bids> {
  /** The entries that answers may scan, beyond as many as the block has, to keep a visit short. */
  private static final int SPARE_SCANS = 20_000;

  @Override
  public void update(Replica replica) {
    news.applyTo(replica);
  }

  @Override
  public Bids visit(RowBlock block, Replica replica) {
    RowBlock weights = Site.of(block, replica).weights();
    Solution solution = replica.get(Solution.class);
    int first = block.firstRow();
    int end = first + block.rows();
    IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
    int found = Arrays.binarySearch(bidders, first);
    for (int k = found < 0 ? ~found : found; k < bidders.length && bidders[k] < end; k++) {
      queue.enqueue(bidders[k]);
    }
    Bids bids = new Bids();
    Choice choice = new Choice();
    long scans = (long) weights.entries() + weights.rows() + SPARE_SCANS;
    while (!queue.isEmpty() && scans > 0) {
      int row = queue.dequeueInt();
      scans -= 1 + weights.start()[row - first + 1] - weights.start()[row - first];
      rule.bid(weights, row, solution, bids, choice);
      if (choice.column >= 0) {
        int loser = bids.leaderOf(choice.column, solution.pairs().rowOfColumn()[choice.column]);
        if (!bids.isBeaten(choice.column, choice.offer, row)) {
          continue;
        }
        if (loser >= first && loser < end && solution.wantsColumn(loser)) {
          queue.enqueue(loser);
        }
      }
      bids.add(row, choice);
    }
    return bids;
  }

  @Override
  public Bids merge(Bids left, Bids right) {
    return left.merge(right);
  }
}
