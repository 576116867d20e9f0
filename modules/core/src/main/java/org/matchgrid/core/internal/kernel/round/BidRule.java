package org.matchgrid.core.internal.kernel.round;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.RowBlock;

/** How a free row chooses a column and an offer. Many threads call it at once. */
public interface BidRule extends Serializable {
  /**
   * Fills {@code choice} with an offer that beats the column's owner, or withdraws it. The offer
   * must stay a sound one when other columns become dearer.
   *
   * @param row a row of the matrix that lies in the block {@code weights}
   * @param pending the block's bids that the solution does not show yet, if any
   */
  void bid(RowBlock weights, int row, Solution solution, @Nullable Bids pending, Choice choice);
}
