package org.matchgrid.core.internal.exact;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * The best matching of all rows of a matrix that has at least as many columns.
 *
 * @param pairs the optimum; failing that, a largest matching, or any at the time limit
 * @param price at least 0, and 0 on free columns; null unless the pairs are optimal
 */
record FullMatching(Pairs pairs, double @Nullable [] price) {
  /** Solves, from the pairs and prices of {@code start} if there is one. */
  static FullMatching solve(
      RowBlock weights,
      @Nullable Start start,
      Magnitudes magnitudes,
      boolean feasible,
      boolean lean,
      Control control) {
    Offsets offsets = magnitudes.largest() < Offsets.HUGE ? null : Offsets.of(weights);
    Market market = Market.open(offsets == null ? weights : offsets.reduced());
    MarketSolver solver =
        new MarketSolver(market, new Terms(magnitudes.whole(), lean), feasible, control);
    boolean solved;
    if (start == null) {
      solved = solver.start() && solver.sharpen();
    } else {
      start.copyTo(market);
      if (offsets != null) {
        Vectors.add(market.price(), -1, offsets.ofColumn());
      }
      solved = !Settling.hasEmptyRow(weights) && solver.resume() && solver.sharpen();
    }
    if (!solved) {
      return new FullMatching(control.stopped() ? market.pairs() : solver.largest(), null);
    }
    if (offsets != null) {
      Vectors.add(market.price(), 1, offsets.ofColumn());
    }
    if (!market.hasSpareColumns()) {
      Vectors.shift(market.price(), -Vectors.least(market.price()));
    }
    return new FullMatching(market.pairs(), market.price());
  }
}
