package org.matchgrid.core.internal.kernel.replica;

import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The scales of a problem's weights, from which bidding takes its steps. Adding a constant to a row
 * changes no choice, so range and leads are measured within rows.
 *
 * @param range the most by which a row's best choice beats another
 * @param leastBest the lightest of the rows' heaviest weights
 * @param leads how many rows' best choice beats the next lighter by each power of two
 */
public record Profile(
    double lightest, double heaviest, double range, double leastBest, boolean whole, int[] leads)
    implements Serializable {
  /** Measures a member's rows, which may all stay free at some weight. */
  static Profile of(RowBlock rows, double optOut) {
    double lightest = Double.POSITIVE_INFINITY;
    double heaviest = Share.LOWEST;
    double leastBest = Double.POSITIVE_INFINITY;
    double range = 0;
    int[] leads = new int[2 * Double.MAX_EXPONENT + 2];
    for (int i = 0; i < rows.rows(); i++) {
      double best = optOut;
      double next = Share.LOWEST;
      double worst = Double.POSITIVE_INFINITY;
      for (int e = rows.start()[i], end = rows.start()[i + 1]; e < end; e++) {
        double weight = rows.value()[e];
        if (weight > next && weight != best) {
          next = Math.min(weight, best);
          best = Math.max(weight, best);
        }
        worst = weight < worst ? weight : worst;
      }
      if (worst <= best) {
        worst = optOut > Share.LOWEST ? optOut : worst;
        lightest = Math.min(lightest, worst);
        heaviest = Math.max(heaviest, best);
        leastBest = Math.min(leastBest, best);
        range = Math.max(range, best - worst);
      }
      if (next > Share.LOWEST && best > optOut) {
        leads[Math.getExponent(best - next) + Double.MAX_EXPONENT]++;
      }
    }
    boolean whole = optOut == Math.rint(optOut) && Vectors.whole(rows.value(), rows.entries());
    return new Profile(lightest, heaviest, range, leastBest, whole, leads);
  }

  Profile and(Profile other) {
    int[] both = new int[leads.length];
    Arrays.setAll(both, k -> leads[k] + other.leads[k]);
    return new Profile(
        Math.min(lightest, other.lightest),
        Math.max(heaviest, other.heaviest),
        Math.max(range, other.range),
        Math.min(leastBest, other.leastBest),
        whole && other.whole,
        both);
  }

  /** Returns the largest magnitude, or 0 if there is no entry. */
  public double magnitude() {
    return Math.max(0, Math.max(-lightest, heaviest));
  }

  /** Returns about the lead that a share of the rows stay under; infinite if no row has one. */
  public double lead(double share) {
    double left = share * Arrays.stream(leads).sum();
    for (int k = 0; k < leads.length; k++) {
      left -= leads[k];
      if (left < 0) {
        return Math.scalb(1.5, k - Double.MAX_EXPONENT);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
