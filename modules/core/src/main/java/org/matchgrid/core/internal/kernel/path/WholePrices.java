package org.matchgrid.core.internal.kernel.path;

import java.util.Arrays;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Rounds an auction's prices for whole weights to whole numbers, so that no later step rounds.
 *
 * <p>A row that is within epsilon of its best column has its best once all prices are cut at the
 * same fraction, unless that of its column lies within epsilon above the cut. Fractions crowd
 * together, so there is usually a cut that spoils no pair long before epsilon is one over the rows.
 */
public final class WholePrices {
  private static final int BINS = 1 << 12;

  private WholePrices() {}

  /** The middle of the widest run of fractions that the fewest prices have, and its width. */
  private record Cut(double fraction, double emptyWidth) {}

  /** Returns whether {@link #round} would spoil no pair that is within epsilon of the best. */
  public static boolean canBeCut(double[] price, double epsilon) {
    return cut(price).emptyWidth > 2.5 * epsilon;
  }

  /** Rounds in place. Whole prices stay as they are. */
  public static void round(double[] price) {
    if (!Vectors.whole(price, price.length)) {
      double cut = cut(price).fraction;
      for (int j = 0; j < price.length; j++) {
        double floor = Math.floor(price[j]);
        price[j] = price[j] - floor > cut ? floor + 1 : floor;
      }
    }
  }

  private static Cut cut(double[] price) {
    int[] count = new int[Math.min(BINS, 4 * price.length + 4)];
    for (double each : price) {
      count[Math.min(count.length - 1, (int) ((each - Math.floor(each)) * count.length))]++;
    }
    int fewest = Arrays.stream(count).min().orElseThrow();
    int widest = 0;
    int end = 0;
    for (int bin = 0, run = 0; bin < count.length; bin++) {
      run = count[bin] == fewest ? run + 1 : 0;
      if (run > widest) {
        widest = run;
        end = bin + 1;
      }
    }
    return new Cut(
        (end - widest / 2.0) / count.length, fewest == 0 ? (double) widest / count.length : 0);
  }
}
