package org.matchgrid.core.internal.solver.weighted;

import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.kernel.select.Scanner;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;

/**
 * A largest matching of a table with forbidden pairs, without gathering it: a core is matched, and
 * the rows outside its cover are asked for columns outside it until they have none. An auction
 * would never end on rows that cannot all be assigned, so this comes first.
 */
public final class CoverPricing {
  private static final int WIDTH = 8;

  private CoverPricing() {}

  /** Returns a largest matching and its canonical cover. */
  public static Largest solve(Spread spread) {
    Control control = spread.control();
    Pairs pairs = Pairs.none(spread.rows(), spread.columns());
    Scanner scanner = new Scanner(spread);
    RowBlock core = RowBuilder.empty(spread.rows(), spread.columns());
    while (true) {
      Largest largest = LargestMatching.solve(core, pairs, control);
      Cover cover = largest.cover();
      if (cover == null) {
        return largest;
      }
      // A free column ends a path at once, so it is preferred.
      double[] prices = new double[spread.columns()];
      for (int j = 0; j < prices.length; j++) {
        prices[j] =
            cover.column()[j] ? Double.POSITIVE_INFINITY : pairs.rowOfColumn()[j] < 0 ? 0 : 1;
      }
      RowBlock grown =
          Picked.addTo(core, scanner.best(Cover.indices(cover.row(), false), 0, prices, WIDTH));
      if (control.stopped()) {
        return new Largest(pairs, null);
      }
      if (grown.entries() == core.entries()) {
        return largest;
      }
      core = grown;
    }
  }
}
