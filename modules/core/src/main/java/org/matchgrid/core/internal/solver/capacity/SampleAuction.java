package org.matchgrid.core.internal.solver.capacity;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.flow.Choices;
import org.matchgrid.core.internal.kernel.flow.SeatAuction;
import org.matchgrid.core.internal.model.Quota;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Spread;

/**
 * Guesses prices where many rows share each column. A sample of the rows, bidding for as large a
 * share of each column, comes to about the same prices as all would, and does the early phases of
 * the auction for them.
 */
final class SampleAuction {
  private static final int STRIDE = 8;

  /** The fewest rows of a sample that a column must have for its price to mean something. */
  private static final int LEAST_CROWD = 16;

  private SampleAuction() {}

  /** Returns an auction to start from, or null if the columns have too few rows. */
  static @Nullable SeatAuction run(Spread spread, Terms terms, long entries) {
    long bidders = Arrays.stream(terms.rows().most()).filter(most -> most > 0).count();
    double crowd = Math.min(terms.transposed().pairsOfRow(), bidders / (spread.columns() + 1.0));
    if (crowd < STRIDE * LEAST_CROWD || terms.rows().total() > Quota.MOST_MASS) {
      return null;
    }
    SplittableRandom random = new SplittableRandom(spread.control().seed() + bidders);
    long[] least = terms.rows().least().clone();
    long[] most = terms.rows().most().clone();
    for (int i = 0; i < most.length; i++) {
      if (random.nextInt(STRIDE) > 0) {
        least[i] = 0;
        most[i] = 0;
      }
    }
    double share = (double) Quota.sum(most) / terms.rows().total();
    long[] seats = scaled(terms.columns().most(), share);
    long[] needed = scaled(terms.columns().least(), share);
    Arrays.setAll(needed, j -> Math.min(needed[j], seats[j]));
    Terms sample =
        new Terms(new Quota(least, most), new Quota(needed, seats), terms.pairMost(), terms.goal());
    Choices choices = new Choices(spread, sample, entries);
    SeatAuction auction = new SeatAuction(spread, sample, choices, run(spread, sample, entries));
    auction.run(false);
    return auction;
  }

  /** Rounds so that the sum is kept; a column keeps at least one seat, and so gets a price. */
  private static long[] scaled(long[] counts, double share) {
    long[] scaled = new long[counts.length];
    double carried = 0.5;
    for (int j = 0; j < counts.length; j++) {
      double exact = Math.min(counts[j], Quota.MOST_MASS) * share + carried;
      scaled[j] = counts[j] == 0 ? 0 : Math.max(1, (long) exact);
      carried = exact - scaled[j];
    }
    return scaled;
  }
}
