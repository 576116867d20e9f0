package org.matchgrid.core.internal.solver.scaling;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.path.LeastPrices;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Factors;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.DisjointSets;
import org.matchgrid.core.internal.sparse.Range;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Turns the duals of logarithmic weights into scaling factors that fit a double.
 *
 * <p>Adding a constant to the column duals of a connected component and taking it from its row
 * duals changes no scaled entry. Narrow duals are only centred. Wide ones are first replaced by the
 * narrowest that exist, so a scaling is left out only if none fits.
 */
public final class Scalings {
  /** Duals within this of 0 give factors that nobody would want narrower. */
  private static final double NARROW = 64;

  /** Duals within this of 0 give factors that are normal doubles. */
  private static final double FITS = 708;

  private Scalings() {}

  /** Duals that hold on every entry, whatever its place in the cover. */
  public record Logarithms(double[] u, double[] v) {}

  /** Adds to a proved result its scaling, or a note on why it has none. */
  public static MatchResult scaled(MatchResult result, RowBlock weights, Control control) {
    Proof proof = result.proof();
    return proof == null
        ? result
        : scaled(result, logarithms(weights, result.pairs(), proof), control);
  }

  /** Adds to a result whose column duals are all 0 its scaling. */
  public static MatchResult ofFavourites(MatchResult result, Proof proof, Control control) {
    double[] u = proof.rowDuals();
    double[] v = proof.columnDuals();
    centre(u, v);
    return scaled(result, new Logarithms(u, v), control);
  }

  /** Adds to a result the factors of these duals, or a note on why they do not fit. */
  public static MatchResult scaled(MatchResult result, Logarithms duals, Control control) {
    Factors factors = factors(duals.u, duals.v, control);
    if (factors != null) {
      return result.with(factors);
    }
    long decades = Math.round(width(duals.u, duals.v) / Math.log(10));
    return result.withNote(
        "There is no scaling, as its factors would have to reach 1e"
            + decades
            + ", which a double cannot hold. The duals give it in logarithms.");
  }

  /** Returns {@code exp(-u)} and {@code exp(-v)}, or null if one of them would not fit. */
  public static @Nullable Factors factors(double[] u, double[] v, Control control) {
    AtomicBoolean tooWide = new AtomicBoolean();
    Factors factors = new Factors(new double[u.length], new double[v.length]);
    control.forRange(
        Math.max(u.length, v.length),
        (from, to) -> {
          if (!exponentiate(u, factors.row(), from, to)
              || !exponentiate(v, factors.column(), from, to)) {
            tooWide.set(true);
          }
        });
    return tooWide.get() ? null : factors;
  }

  private static boolean exponentiate(double[] duals, double[] factors, int from, int to) {
    for (int k = from; k < Math.min(to, duals.length); k++) {
      if (!(Math.abs(duals[k]) <= FITS)) {
        return false;
      }
      // Most columns of an easy matrix have the same dual.
      factors[k] = k > from && duals[k] == duals[k - 1] ? factors[k - 1] : Math.exp(-duals[k]);
    }
    return true;
  }

  /** Returns the logarithms of a balanced scaling, negated. */
  private static Logarithms logarithms(RowBlock weights, Pairs pairs, Proof proof) {
    double[] u = proof.rowDuals();
    double[] v = proof.columnDuals();
    separateParts(weights, proof.cover(), u, v);
    if (centre(u, v) <= NARROW) {
      return new Logarithms(u, v);
    }
    narrow(weights, pairs, u, v);
    centreComponents(weights, u, v);
    return new Logarithms(u, v);
  }

  /** Shifts one part against the other until entries with both ends in the cover hold too. */
  private static void separateParts(RowBlock weights, Cover cover, double[] u, double[] v) {
    if (!cover.hasBothSides()) {
      return;
    }
    double shift = 0;
    for (int i = 0; i < u.length; i++) {
      for (int e = weights.start()[i]; cover.row()[i] && e < weights.start()[i + 1]; e++) {
        int j = weights.column()[e];
        if (cover.column()[j]) {
          shift = Math.max(shift, weights.value()[e] - u[i] - v[j]);
        }
      }
    }
    for (int i = 0; i < u.length; i++) {
      u[i] -= cover.row()[i] ? 0 : shift;
    }
    for (int j = 0; j < v.length; j++) {
      v[j] += cover.column()[j] ? shift : 0;
    }
  }

  /** Returns whether duals, once centred, give factors that nobody would want narrower. */
  static boolean isNarrow(double[] u, double[] v) {
    double low = Math.min(Vectors.least(v), -Vectors.most(u));
    return Math.max(Vectors.most(v), -Vectors.least(u)) - low <= 2 * NARROW;
  }

  /**
   * Balances the duals of all rows against those of all columns in place, and returns their width.
   */
  public static double centre(double[] u, double[] v) {
    Range rows = Range.of(u);
    Range columns = Range.of(v);
    double low = Math.min(columns.least(), -rows.most());
    double high = Math.max(columns.most(), -rows.least());
    Vectors.shift(u, (low + high) / 2);
    Vectors.shift(v, -(low + high) / 2);
    return (high - low) / 2;
  }

  /** Takes the least duals with {@code v >= 0} and {@code u <= 0}, which are the narrowest. */
  private static void narrow(RowBlock weights, Pairs pairs, double[] u, double[] v) {
    double[] least = new double[v.length];
    for (int i = 0; i < u.length; i++) {
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        int j = weights.column()[e];
        least[j] = Math.max(least[j], weights.value()[e]);
      }
    }
    LeastPrices.raise(weights, pairs, v, least);
    System.arraycopy(least, 0, v, 0, v.length);
    for (int i = 0; i < u.length; i++) {
      int mate = pairs.columnOfRow()[i];
      u[i] = mate < 0 ? 0 : weights.value()[weights.find(i, mate)] - v[mate];
    }
  }

  private static void centreComponents(RowBlock weights, double[] u, double[] v) {
    int rows = u.length;
    int vertices = rows + v.length;
    DisjointSets components = new DisjointSets(vertices);
    for (int i = 0; i < rows; i++) {
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        components.join(i, rows + weights.column()[e]);
      }
    }
    double[] low = Vectors.filled(vertices, Double.POSITIVE_INFINITY);
    double[] high = Vectors.filled(vertices, Double.NEGATIVE_INFINITY);
    for (int k = 0; k < vertices; k++) {
      int root = components.root(k);
      low[root] = Math.min(low[root], k < rows ? -u[k] : v[k - rows]);
      high[root] = Math.max(high[root], k < rows ? -u[k] : v[k - rows]);
    }
    for (int k = 0; k < vertices; k++) {
      int root = components.root(k);
      if (k < rows) {
        u[k] += (low[root] + high[root]) / 2;
      } else {
        v[k - rows] -= (low[root] + high[root]) / 2;
      }
    }
  }

  private static double width(double[] u, double[] v) {
    return Math.max(Vectors.magnitude(u), Vectors.magnitude(v));
  }
}
