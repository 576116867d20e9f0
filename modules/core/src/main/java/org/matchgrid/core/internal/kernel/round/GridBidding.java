package org.matchgrid.core.internal.kernel.round;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Solution;

/**
 * Bidding on a grid, one superstep a round. Every member keeps a replica of the solution, and each
 * round brings it only the bids that won in the round before. A column's entries lie in many
 * blocks, so columns do not bid here, and searches do their part.
 */
final class GridBidding extends Bidding {
  /** A search takes about this many supersteps, and the time of one more for so many columns. */
  private static final double SEARCH_STEPS = 16;

  private static final double COLUMNS_PER_STEP = 500;

  GridBidding(WeightedRows weights, Solution solution) {
    super(weights, solution);
  }

  @Override
  public boolean isStalled() {
    return reversed || super.isStalled();
  }

  @Override
  void bidOnce(BidRule rule) {
    int[] waiting = bidders.toIntArray();
    Arrays.sort(waiting);
    Bids won = weights.coordinator().superstep(new RowBids(lacking(), waiting, rule));
    pairs += won.countFreeColumns(solution);
    bidders.addAll(won.applyTo(solution));
    bidders.removeIf(bidder -> !solution.isBidder(bidder));
    news = new News.Won(won);
  }

  @Override
  double effortOfRound() {
    return 1 / (SEARCH_STEPS + weights.columns() / COLUMNS_PER_STEP);
  }
}
