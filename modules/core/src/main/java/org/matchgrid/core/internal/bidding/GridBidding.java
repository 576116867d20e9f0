package org.matchgrid.core.internal.bidding;

import java.util.Arrays;

/**
 * Bidding on a grid, one superstep a round. Every member keeps a replica of the market, and each
 * round brings it only the bids that won in the round before. A column's entries lie in many
 * blocks, so columns do not bid here, and searches do their part.
 */
final class GridBidding extends Bidding {
  /** A search takes about this many supersteps, and the time of one more for so many columns. */
  private static final double SEARCH_STEPS = 16;

  private static final double COLUMNS_PER_STEP = 500;

  GridBidding(WeightedRows weights, Market market) {
    super(weights, market);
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
    pairs += won.countFreeColumns(market);
    bidders.addAll(won.applyTo(market));
    bidders.removeIf(bidder -> !market.isBidder(bidder));
    news = new News.Won(won);
  }

  @Override
  double effortOfRound() {
    return 1 / (SEARCH_STEPS + weights.columns() / COLUMNS_PER_STEP);
  }
}
