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
  /** Weights above this are shrunk by a power of two, so that sums along any path stay finite. */
  private static final double HUGE = 0x1p960;

  private static final double SHRINK = 0x1p-64;

  private SparseSolver() {}

  /** Returns the checked optimum, from an earlier result if there is one. */
  public static MatchResult solve(
      RowBlock weights, Goal goal, @Nullable WarmStart start, Control control) {
    Spread spread = Spread.local(weights, 1, control);
    boolean warm = start != null && start.hasDuals();
    Solution solution = Solution.open(weights.rows(), weights.columns());
    if (start != null && warm) {
      start.copyTo(solution, Entries.held(spread, start.columnOfRow()));
    }
    Outcome outcome = search(weights, goal.optOut(), solution, warm, control);
    return Conclusion.of(spread, goal, weights.entries(), solution, outcome);
  }

  /** Solves in place without a check, for a solution whose cover is the smaller side. */
  public static Outcome search(
      RowBlock weights, double optOut, Solution solution, boolean warm, Control control) {
    Solution first = warm ? solution.copy() : null;
    boolean feasible = optOut > Double.NEGATIVE_INFINITY;
    Outcome outcome = solveParts(weights, optOut, solution, warm, feasible, control);
    if (outcome == Outcome.SHORTAGE) {
      if (!findCover(weights, solution, control)) {
        return Outcome.OUT_OF_TIME;
      }
      if (first == null) {
        solution.reset(Solution.open(solution.cover()));
      } else {
        solution.reset(first);
      }
      outcome = solveParts(weights, optOut, solution, warm, true, control);
    }
    if (outcome == Outcome.OUT_OF_TIME && !feasible) {
      control.overtime(() -> findCover(weights, solution, control));
    }
    return outcome;
  }

  /**
   * Solves in place without a check, for a cover that is known to be that of a largest matching.
   */
  static Outcome within(
      RowBlock weights, double optOut, Solution solution, boolean warm, Control control) {
    return solveParts(weights, optOut, solution, warm, true, control);
  }

  /** Makes the pairs largest and takes their cover, unless the time is up. */
  static boolean findCover(RowBlock weights, Solution solution, Control control) {
    Cover cover = LargestMatching.solve(weights, solution.pairs(), control).cover();
    if (cover != null) {
      solution.cover().set(cover);
    }
    return cover != null;
  }

  private static Outcome solveParts(
      RowBlock weights,
      double optOut,
      Solution solution,
      boolean warm,
      boolean feasible,
      Control control) {
    return Parts.solve(
        weights,
        optOut,
        solution,
        (entries, part) -> {
          if (Entries.census(Spread.local(entries, 1, control)).magnitude() <= HUGE) {
            return new FullSolver(entries, part, feasible, control).solve(warm);
          }
          RowBlock small = entries.withValues(Vectors.times(entries.value(), SHRINK));
          part.reset(Solution.open(part.cover()));
          Outcome outcome = new FullSolver(small, part, feasible, control).solve(false);
          Arrays.setAll(part.price(), j -> Math.min(part.price()[j] / SHRINK, Double.MAX_VALUE));
          return outcome;
        });
  }
}
