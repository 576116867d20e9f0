package org.matchgrid.core.internal.dispatch;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Method;
import org.matchgrid.core.internal.kernel.survey.Review;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.GraftSwitches;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.solver.bottleneck.Bottleneck;
import org.matchgrid.core.internal.solver.cardinality.Cardinality;
import org.matchgrid.core.internal.solver.scaling.Scalings;
import org.matchgrid.core.internal.solver.symmetric.SymmetricForm;
import org.matchgrid.core.internal.solver.symmetric.Symmetry;
import org.matchgrid.core.internal.solver.weighted.Favourites;
import org.matchgrid.core.internal.solver.weighted.SparseSolver;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Runs the chosen method on a matrix that is whole in this process. */
public final class LocalMatch {
  private final RowBlock matchable;
  private final MatchOptions options;
  private final Weighting weighting;
  private final Control control;

  /** Made on first use, as the quickest ways to a result need none. */
  private @Nullable RowBlock weights;

  private LocalMatch(RowBlock matchable, MatchOptions options, Control control) {
    this.matchable = matchable;
    this.options = options;
    this.control = control;
    Weighting plain = Weighting.of(options);
    weighting =
        options.equilibrate() ? plain.equilibrated(Weighting.largestQuotients(matchable)) : plain;
  }

  /** Returns the matching, without its costs. */
  public static MatchResult solve(
      CompressedMatrix matrix, MatchOptions options, @Nullable WarmStart start, Control control) {
    RowBlock matchable = options.keepZeros() ? matrix.block() : matrix.nonzeros();
    LocalMatch match = new LocalMatch(matchable, options, control);
    if (!options.symmetric()) {
      return match.solve(start);
    }
    WeightedRows rows = WeightedRows.local(match.weights(), control);
    Symmetry.require(rows, Weighting.of(options).logarithmic());
    return SymmetricForm.of(match.solve(start), rows);
  }

  /** Runs tree grafting with some of its ideas switched off, to measure what each is worth. */
  public static MatchResult graft(RowBlock pattern, GraftSwitches switches, Control control) {
    return Cardinality.solve(pattern, Method.GRAFT, null, switches, control);
  }

  private MatchResult solve(@Nullable WarmStart start) {
    return switch (options.objective()) {
      case PRODUCT, SUM -> weighted(start);
      case BOTTLENECK -> Bottleneck.solve(weights(), control);
      case CARDINALITY -> Cardinality.solve(matchable, options.method(), surviving(start), control);
    };
  }

  private int @Nullable [] surviving(@Nullable WarmStart start) {
    return start == null
        ? null
        : Review.surviving(WeightedRows.local(matchable, control), start.columnOfRow())
            .columnOfRow();
  }

  private MatchResult weighted(@Nullable WarmStart start) {
    MatchResult easy = favourites();
    if (easy != null) {
      return easy;
    }
    if (options.method() != Method.EXACT) {
      WeightedRows rows = WeightedRows.local(weights(), control);
      return new Approximation(rows, matchable.entries(), options).solve(options.method(), start);
    }
    MatchResult result = SparseSolver.solve(weights(), Goal.of(weighting), start, control);
    return weighting.logarithmic() ? Scalings.scaled(result, weights(), control) : result;
  }

  /**
   * Returns the result if every row can have its largest entry. It holds what the method gives on
   * any other matrix, and no more.
   */
  private @Nullable MatchResult favourites() {
    MatchResult result =
        options.equilibrate()
            ? null
            : Favourites.solve(matchable, weighting.logarithmic(), control);
    Proof proof = result == null ? null : result.proof();
    if (result == null || proof == null) {
      return null;
    }
    MatchResult bounded =
        MatchResult.unproved(result.pairs(), result.entries(), result.objective(), result.bound());
    return switch (options.method()) {
      case EXACT -> scaled(result.withGap(0, Goal.of(weighting)), proof);
      case AUCTION -> scaled(bounded.withPrices(proof.v()), proof);
      default -> bounded;
    };
  }

  /** Returns null if the rows alone cannot carry the scaling; with the columns it may still fit. */
  private @Nullable MatchResult scaled(MatchResult result, Proof favourites) {
    if (!weighting.logarithmic()) {
      return result;
    }
    MatchResult scaled =
        Scalings.scaled(result, new Scalings.Logarithms(favourites.u(), favourites.v()), control);
    return scaled.factors() == null ? null : scaled;
  }

  private RowBlock weights() {
    if (weights == null) {
      weights = Weighing.weights(weighting, matchable, control);
    }
    return weights;
  }
}
