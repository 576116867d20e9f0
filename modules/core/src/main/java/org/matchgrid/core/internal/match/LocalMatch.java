package org.matchgrid.core.internal.match;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.exact.ExactMatching;
import org.matchgrid.core.internal.exact.Favourites;
import org.matchgrid.core.internal.matrix.CompressedMatrix;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Runs the chosen method on a matrix that is whole in this process. */
public final class LocalMatch {
  private LocalMatch() {}

  /** Returns the matching, without its costs. */
  public static MatchResult solve(
      CompressedMatrix matrix, MatchOptions options, @Nullable WarmStart start, Control control) {
    RowBlock matchable = options.keepZeros() ? matrix.block() : matrix.nonzeros();
    return exact(matchable, Weighting.of(options, matchable), start, control);
  }

  private static MatchResult exact(
      RowBlock matchable, Weighting weighting, @Nullable WarmStart start, Control control) {
    MatchResult result =
        weighting.columnLargest() == null
            ? Favourites.solve(matchable, weighting.logarithmic(), control)
            : null;
    Proof proof = result == null ? null : result.proof();
    if (result != null && proof != null) {
      return weighting.logarithmic() ? Scalings.ofFavourites(result, proof, control) : result;
    }
    RowBlock weights = weighting.ofMatchable(matchable, control);
    result =
        start == null || !start.hasDuals()
            ? ExactMatching.solve(weights, control)
            : ExactMatching.solve(weights, start.columnOfRow(), start.columnDuals(), control);
    return weighting.logarithmic() ? Scalings.scaled(result, weights, control) : result;
  }
}
