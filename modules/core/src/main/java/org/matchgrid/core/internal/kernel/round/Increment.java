package org.matchgrid.core.internal.kernel.round;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Bertsekas's bid: a row raises the price of its best column until that is epsilon worse than its
 * second best.
 *
 * @param leap the least that a row adds when it must be matched and has one column. It adds the
 *     whole price if that is more, so that a long chain of such rows settles in few bids.
 */
public record Increment(double epsilon, double leap) implements BidRule {
  @Override
  public void bid(
      RowBlock weights, int row, Solution solution, @Nullable Bids pending, Choice choice) {
    boolean[] barred = solution.cover().row()[row] ? solution.cover().column() : null;
    choice.scan(weights, row - weights.firstRow(), solution.price(), barred, pending);
    if (!solution.cover().row()[row]) {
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
        Math.max(choice.weight - choice.kept, Math.nextUp(solution.price()[choice.column]));
  }
}
