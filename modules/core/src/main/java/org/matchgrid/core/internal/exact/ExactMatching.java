package org.matchgrid.core.internal.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.cardinality.Covers;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.MatchResult;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * The heaviest of the largest matchings, with its proof, for finite weights of any sign and a
 * matrix of any shape. Threads do not change the result, and integer weights up to 2^53 / n are
 * solved without rounding.
 *
 * <p>It first hopes that the smaller side can be matched in full. If not, a vertex cover splits the
 * matrix into two parts of which that is true: the covered rows with the uncovered columns, and the
 * covered columns with the uncovered rows. Entries with both ends in the cover are in no largest
 * matching.
 */
public final class ExactMatching {
  private final RowBlock weights;
  private final Magnitudes magnitudes;
  private final boolean lean;
  private final Control control;

  private ExactMatching(RowBlock weights, Magnitudes magnitudes, boolean lean, Control control) {
    this.weights = weights;
    this.lean = lean;
    this.magnitudes = magnitudes;
    this.control = control;
  }

  /** Solves from scratch. At the time limit the result is a valid matching with a bound. */
  public static MatchResult solve(RowBlock weights, Control control) {
    return run(weights, null, null, control);
  }

  /** Solves from the pairs and column duals of a similar problem, which are not changed. */
  public static MatchResult solve(
      RowBlock weights, int[] columnOfRow, double[] columnDuals, Control control) {
    return run(weights, null, Start.of(weights, columnOfRow, columnDuals), control);
  }

  /**
   * Solves the core of a larger matrix, with a proof that uses that matrix's canonical cover.
   *
   * @param weights entries that include a largest matching of the larger matrix
   * @param columnDuals null to solve from scratch, which ignores {@code columnOfRow}
   */
  public static MatchResult solve(
      RowBlock weights,
      Cover cover,
      int[] columnOfRow,
      double @Nullable [] columnDuals,
      Control control) {
    Start start = columnDuals == null ? null : Start.of(weights, columnOfRow, columnDuals);
    return run(weights, cover, start, control);
  }

  private static MatchResult run(
      RowBlock weights, @Nullable Cover cover, @Nullable Start start, Control control) {
    Magnitudes magnitudes = Magnitudes.of(weights, control);
    double factor = magnitudes.safeFactor();
    RowBlock safe = factor == 1 ? weights : weights.withValues(times(weights.value(), factor));
    Start from = factor == 1 ? start : null;
    boolean isCore = cover != null;
    Found found;
    if (weights.rows() <= weights.columns()) {
      found = new ExactMatching(safe, magnitudes, isCore, control).solveWide(cover, from);
    } else {
      ExactMatching wide = new ExactMatching(safe.transposed(), magnitudes, isCore, control);
      found =
          wide.solveWide(
                  cover == null ? null : cover.transposed(),
                  from == null ? null : from.transposed())
              .transposed();
    }
    return result(weights, found, 1 / factor, control);
  }

  /** Pairs and, if they are optimal, a cover and the duals of the vertices outside it. */
  private record Found(Pairs pairs, @Nullable Cover cover, double[] u, double[] v) {
    static Found stopped(Pairs pairs) {
      return new Found(pairs, null, new double[0], new double[0]);
    }

    Found transposed() {
      return new Found(pairs.transposed(), cover == null ? null : cover.transposed(), v, u);
    }
  }

  private Found solveWide(@Nullable Cover known, @Nullable Start start) {
    int rows = weights.rows();
    int columns = weights.columns();
    if (known != null && Cover.indices(known.row(), false).length > 0) {
      return solveParts(known, start, Pairs.none(rows, columns));
    }
    FullMatching full =
        FullMatching.solve(weights, start, magnitudes, known != null, lean, control);
    if (full.price() != null) {
      return new Found(full.pairs(), Cover.allRows(rows, columns), new double[rows], full.price());
    }
    Cover cover = Covers.fromFreeRows(weights, full.pairs(), control);
    return cover == null ? Found.stopped(full.pairs()) : solveParts(cover, start, full.pairs());
  }

  private Found solveParts(Cover cover, @Nullable Start start, Pairs fallback) {
    int rows = weights.rows();
    int columns = weights.columns();
    Found found =
        new Found(Pairs.none(rows, columns), cover, new double[rows], new double[columns]);
    boolean solved =
        solvePart(Part.of(weights, cover, true), start, found)
            && solvePart(
                Part.of(weights, cover, false).transposed(),
                start == null ? null : start.transposed(),
                found.transposed());
    return solved ? found : Found.stopped(fallback);
  }

  private boolean solvePart(Part part, @Nullable Start start, Found into) {
    Start within = start == null ? null : part.within(start);
    FullMatching full = FullMatching.solve(part.weights(), within, magnitudes, true, lean, control);
    double[] price = full.price();
    if (price == null) {
      return false;
    }
    for (int i = 0; i < part.rows().length; i++) {
      into.pairs().link(part.rows()[i], part.columns()[full.pairs().columnOfRow()[i]]);
    }
    for (int j = 0; j < price.length; j++) {
      into.v()[part.columns()[j]] = price[j];
    }
    return true;
  }

  /**
   * Takes the duals inside the cover from the pairs, so that each pair is tight to the last bit.
   */
  private static MatchResult result(RowBlock weights, Found found, double factor, Control control) {
    int[] columnOfRow = found.pairs().columnOfRow();
    double[] matched = Vectors.matchedValues(weights, columnOfRow, control);
    double objective = Vectors.sum(matched);
    Cover cover = found.cover();
    if (cover == null) {
      return MatchResult.unproved(found.pairs(), weights.entries(), objective, rowBound(weights));
    }
    double[] u = factor == 1 ? found.u() : times(found.u(), factor);
    double[] v = factor == 1 ? found.v() : times(found.v(), factor);
    for (int i = 0; i < u.length; i++) {
      if (cover.row()[i]) {
        u[i] = matched[i] - v[columnOfRow[i]];
      } else if (columnOfRow[i] >= 0) {
        v[columnOfRow[i]] = matched[i] - u[i];
      }
    }
    if (!Double.isFinite(objective) || (factor != 1 && !(finite(u) && finite(v)))) {
      throw new InputException("the values are so large that their sum overflows; scale them down");
    }
    return MatchResult.proved(found.pairs(), weights.entries(), objective, new Proof(cover, u, v));
  }

  /** Returns a weight that no matching beats: each row's best entry, or nothing if that is more. */
  static double rowBound(RowBlock weights) {
    double[] best = new double[weights.rows()];
    for (int i = 0; i < best.length; i++) {
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        best[i] = Math.max(best[i], weights.value()[e]);
      }
    }
    return Vectors.sum(best);
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  private static boolean finite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }
}
