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
    if (proof == null) {
      return result;
    }
    Logarithms duals = separated(weights, proof);
    Range span = span(duals.u, duals.v);
    if (isNarrow(span)) {
      return scaled(result, duals, middle(span), control);
    }
    Logarithms narrowest = narrowest(weights, result.pairs(), duals.v);
    centreComponents(weights, narrowest.u, narrowest.v);
    return scaled(result, narrowest, 0, control);
  }

  /** Adds to a result the factors of these duals once centred, or a note on why they do not fit. */
  public static MatchResult scaled(MatchResult result, Logarithms duals, Control control) {
    return scaled(result, duals, middle(span(duals.u, duals.v)), control);
  }

  private static MatchResult scaled(
      MatchResult result, Logarithms duals, double middle, Control control) {
    Factors factors = factors(duals.u, duals.v, middle, control);
    if (factors != null) {
      return result.with(factors);
    }
    Range span = span(duals.u, duals.v);
    long decades = Math.round(Math.max(span.most() - middle, middle - span.least()) / Math.log(10));
    return result.withNote(
        "There is no scaling, as its factors would have to reach 1e"
            + decades
            + ", which a double cannot hold. The duals give it in logarithms.");
  }

  /** Returns {@code exp(-u)} and {@code exp(-v)}, or null if one of them would not fit. */
  public static @Nullable Factors factors(double[] u, double[] v, Control control) {
    return factors(u, v, 0, control);
  }

  private static @Nullable Factors factors(double[] u, double[] v, double middle, Control control) {
    AtomicBoolean tooWide = new AtomicBoolean();
    Factors factors = new Factors(new double[u.length], new double[v.length]);
    control.forRange(
        Math.max(u.length, v.length),
        (from, to) -> {
          if (!exponentiate(u, -middle, factors.row(), from, to)
              || !exponentiate(v, middle, factors.column(), from, to)) {
            tooWide.set(true);
          }
        });
    return tooWide.get() ? null : factors;
  }

  private static boolean exponentiate(
      double[] duals, double origin, double[] factors, int from, int to) {
    for (int k = from, end = Math.min(to, duals.length); k < end; k++) {
      double exponent = origin - duals[k];
      if (!(Math.abs(exponent) <= FITS)) {
        return false;
      }
      factors[k] = Exponential.of(exponent);
    }
    return true;
  }

  /** Shifts one part against the other until entries with both ends in the cover hold too. */
  private static Logarithms separated(RowBlock weights, Proof proof) {
    Cover cover = proof.cover();
    if (!cover.hasBothSides()) {
      return new Logarithms(proof.u(), proof.v());
    }
    double[] u = proof.rowDuals();
    double[] v = proof.columnDuals();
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
    return new Logarithms(u, v);
  }

  /** Returns whether duals, once centred, give factors that nobody would want narrower. */
  static boolean isNarrow(double[] u, double[] v) {
    return isNarrow(span(u, v));
  }

  private static boolean isNarrow(Range span) {
    return span.most() - span.least() <= 2 * NARROW;
  }

  /** Returns the range of the column duals and the negated row duals. */
  private static Range span(double[] u, double[] v) {
    Range rows = Range.of(u);
    Range columns = Range.of(v);
    return new Range(
        Math.min(columns.least(), -rows.most()), Math.max(columns.most(), -rows.least()));
  }

  private static double middle(Range span) {
    return (span.least() + span.most()) / 2;
  }

  /** Balances the duals of all rows against those of all columns, in place. */
  static void centre(double[] u, double[] v) {
    double middle = middle(span(u, v));
    Vectors.shift(u, middle);
    Vectors.shift(v, -middle);
  }

  /** Returns the least duals with {@code v >= 0} and {@code u <= 0}, which are the narrowest. */
  private static Logarithms narrowest(RowBlock weights, Pairs pairs, double[] price) {
    double[] v = new double[price.length];
    for (int e = 0, end = weights.entries(); e < end; e++) {
      int j = weights.column()[e];
      v[j] = Math.max(v[j], weights.value()[e]);
    }
    LeastPrices.raise(weights, pairs, price, v);
    double[] u = new double[weights.rows()];
    for (int i = 0; i < u.length; i++) {
      int mate = pairs.columnOfRow()[i];
      u[i] = mate < 0 ? 0 : weights.cell(i, mate) - v[mate];
    }
    return new Logarithms(u, v);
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
}
