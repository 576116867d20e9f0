package org.matchgrid.core.internal.bidding;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Bertsekas's bid: a row raises the price of its best column until that is epsilon worse than its
 * second best.
 *
 * @param leap the least that a row adds when it must be matched and has one column. It adds the
 *     whole price if that is more, so that a long chain of such rows settles in few bids.
 */
public record Increment(double epsilon, double leap) implements BidRule {
  @Override
  public void bid(RowBlock weights, int row, Market market, @Nullable Bids pending, Choice choice) {
    boolean[] barred = market.cover().row()[row] ? market.cover().column() : null;
    choice.scan(weights, row - weights.firstRow(), market.price(), barred, pending);
    if (!market.cover().row()[row]) {
      if (choice.best < epsilon) {
        choice.withdraw();
        return;
      }
      choice.kept = Math.max(choice.second - epsilon, 0);
    } else if (choice.second == Double.NEGATIVE_INFINITY) {
      choice.kept = choice.best - Math.max(leap, choice.weight - choice.best) - epsilon;
    } else {
      choice.kept = choice.second - epsilon;
    }
    // Rounding must not swallow the raise, or two rows could take turns for ever.
    choice.offer =
        Math.max(choice.weight - choice.kept, Math.nextUp(market.price()[choice.column]));
  }
}
