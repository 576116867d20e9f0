package org.matchgrid.core.internal.solver.weighted;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.proof.Certification;
import org.matchgrid.core.internal.proof.Certification.Attempt;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The heaviest of the largest matchings of stored weights of any sign and shape. Threads do not
 * change the result. It first hopes that the smaller side can be matched in full; if not, a largest
 * matching's cover splits the matrix into two {@link Parts} of which that is true.
 */
public final class SparseSolver {
  /** Huge weights are shrunk by this, so that sums along any path stay finite. */
  private static final double SHRINK = 0x1p-64;

  private final RowBlock weights;
  private final double optOut;
  private final Traits traits;
  private final Solution solution;
  private final Control control;
  private boolean mayGiveUp;

  private SparseSolver(
      RowBlock weights, double optOut, Traits traits, Solution solution, Control control) {
    this.weights = weights;
    this.optOut = optOut;
    this.traits = traits.with(optOut);
    this.solution = solution;
    this.control = control;
  }

  /** Returns the checked optimum, from an earlier result if there is one. */
  public static MatchResult solve(
      RowBlock weights, Goal goal, @Nullable WarmStart start, Control control) {
    boolean warm = start != null && start.hasDuals();
    Solution solution = Solution.open(weights.rows(), weights.columns());
    if (start != null && warm) {
      start.copyTo(solution, Entries.held(Spread.local(weights, 1, control), start.columnOfRow()));
    }
    return weights.rows() <= weights.columns()
        ? checked(weights, goal, solution, warm, control)
        : checked(weights.transposed(), goal, solution.transposed(), warm, control).transposed();
  }

  private static MatchResult checked(
      RowBlock weights, Goal goal, Solution solution, boolean warm, Control control) {
    Traits traits =
        goal.weighting().logarithmic() ? Traits.OF_LOGARITHMS : Traits.of(weights, control);
    SparseSolver solver = new SparseSolver(weights, goal.optOut(), traits, solution, control);
    solver.mayGiveUp = true;
    Outcome outcome = solver.search(warm);
    if (outcome == Outcome.OVER_BUDGET) {
      outcome = solver.refine(goal);
    }
    return Conclusion.of(
        Spread.local(weights, 1, control), goal, weights.entries(), solution, outcome);
  }

  /** Solves in place without a check, for a solution whose cover is the smaller side. */
  public static Outcome search(
      RowBlock weights, double optOut, Solution solution, boolean warm, Control control) {
    return new SparseSolver(weights, optOut, Traits.of(weights, control), solution, control)
        .search(warm);
  }

  /**
   * Solves in place without a check, for a cover that is known to be that of a largest matching.
   */
  static Outcome within(
      RowBlock weights, double optOut, Solution solution, boolean warm, Control control) {
    return new SparseSolver(weights, optOut, Traits.of(weights, control), solution, control)
        .solveParts(warm, true);
  }

  /** Makes the pairs largest and takes their cover, unless the time is up. */
  static boolean findCover(RowBlock weights, Solution solution, Control control) {
    Cover cover = LargestMatching.solve(weights, solution.pairs(), control).cover();
    if (cover != null) {
      solution.cover().set(cover);
    }
    return cover != null;
  }

  private Outcome search(boolean warm) {
    Solution first = warm ? solution.copy() : null;
    boolean feasible = optOut > Double.NEGATIVE_INFINITY;
    if (!feasible && weights.rows() <= weights.columns()) {
      uncoverEmptyRows();
    }
    Outcome outcome = solveParts(warm, feasible);
    if (outcome == Outcome.SHORTAGE) {
      if (!findCover(weights, solution, control)) {
        return Outcome.OUT_OF_TIME;
      }
      solution.reset(first == null ? Solution.open(solution.cover()) : first);
      outcome = solveParts(warm, true);
    }
    if (outcome == Outcome.OUT_OF_TIME && !feasible) {
      control.overtime(() -> findCover(weights, solution, control));
    }
    return outcome;
  }

  /** Solves for the leading bits first, and then finds prices for those pairs. */
  private Outcome refine(Goal goal) {
    mayGiveUp = false;
    Solution refined = Refinement.solve(weights, goal, control);
    if (refined == null) {
      // The time is up, and a search now only makes the pairs largest.
      return search(true);
    }
    Attempt unpriced = Attempt.of(Spread.local(weights, 1, control), goal, refined);
    Attempt priced = Certification.afresh(weights, goal, unpriced, control);
    boolean proved = priced.gap().proves();
    solution.cover().set((proved ? priced.solution() : refined).cover());
    solution.reset(priced.solution());
    return proved ? Outcome.DONE : solveParts(true, true);
  }

  /** Many a real matrix is singular only by those. */
  private void uncoverEmptyRows() {
    int[] start = weights.start();
    boolean[] covered = solution.cover().row();
    for (int i = 0; i < covered.length; i++) {
      if (start[i] == start[i + 1]) {
        covered[i] = false;
        solution.profit()[i] = 0;
      }
    }
  }

  private Outcome solveParts(boolean warm, boolean feasible) {
    return Parts.solve(
        weights,
        optOut,
        solution,
        (entries, part) -> {
          if (!traits.huge()) {
            return new FullSolver(entries, traits.whole(), part, feasible, control)
                .givingUpIf(mayGiveUp)
                .solve(warm);
          }
          RowBlock small = entries.withValues(Vectors.times(entries.value(), SHRINK));
          part.reset(Solution.open(part.cover()));
          Outcome outcome = new FullSolver(small, false, part, feasible, control).solve(false);
          Arrays.setAll(part.price(), j -> Math.min(part.price()[j] / SHRINK, Double.MAX_VALUE));
          return outcome;
        });
  }
}
