package org.matchgrid.core.internal.solver.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.kernel.select.Scanner;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;

/**
 * A largest matching of a table with forbidden pairs, without gathering it: a core is matched, and
 * the rows outside its cover are asked for columns outside it until they have none. An auction
 * would never end on rows that cannot all be assigned, so this comes first.
 */
public final class CoverPricing {
  private static final int WIDTH = 8;

  /** A round fills about one of so many parts of the room that is left. */
  private static final int PARTS = 3;

  private CoverPricing() {}

  /** Returns a largest matching and its canonical cover. */
  public static Largest solve(Spread spread) {
    Pairs pairs = Pairs.none(spread.rows(), spread.columns());
    // A free column ends a path at once, so it is preferred.
    IntToDoubleFunction price = j -> pairs.rowOfColumn()[j] < 0 ? 0 : 1;
    return solve(
        spread, new Pricing(spread, spread.columns(), Long.MAX_VALUE), pairs, 0, price, WIDTH);
  }

  /**
   * Does the same from some pairs of a core, and adds to both. The cover is null if time or room
   * ran out.
   *
   * @param width how many entries a row adds in a round: its best by {@code sign * cell - price}
   */
  static Largest solve(
      Spread spread,
      Pricing pricing,
      Pairs pairs,
      double sign,
      IntToDoubleFunction price,
      int width) {
    Scanner scanner = new Scanner(spread);
    while (true) {
      Largest largest = LargestMatching.solve(pricing.core(), pairs, spread.control());
      Cover cover = largest.cover();
      if (cover == null || cover.isSmallerSide()) {
        return largest;
      }
      double[] prices = new double[spread.columns()];
      Arrays.setAll(
          prices, j -> cover.column()[j] ? Double.POSITIVE_INFINITY : price.applyAsDouble(j));
      int before = pricing.core().entries();
      List<Picked> found = scanner.best(Cover.indices(cover.row(), false), sign, prices, width);
      // Long rows nearly all have such a column, and a part of them serves as well.
      long every = 1 + PARTS * Picked.count(found) / Math.max(1, pricing.room());
      if (!pricing.add(found.stream().map(piece -> piece.thinned(every)).toList())
          || spread.control().stopped()) {
        return new Largest(pairs, null);
      }
      if (pricing.core().entries() == before) {
        return largest;
      }
    }
  }
}
