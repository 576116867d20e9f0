package org.matchgrid.core.internal.solver.weighted;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.proof.Certification;
import org.matchgrid.core.internal.proof.Certification.Attempt;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.proof.Gap;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The end of every weighted solve, on any engine: it measures the {@link Gap}, repairs an answer
 * whose gap is too wide, and says {@code optimal} only if the gap does.
 */
public final class Conclusion {
  /** A regret above this share of the smallest chosen cost may hide a wrong small choice. */
  private static final double NOTICEABLE = 0x1p-12;

  private final Spread spread;
  private final Goal goal;
  private final long entries;
  private final Control control;

  private Conclusion(Spread spread, Goal goal, long entries) {
    this.spread = spread;
    this.goal = goal;
    this.entries = entries;
    control = spread.control();
  }

  /**
   * Returns the result of a solution, in the units of the objective.
   *
   * @param outcome {@code DONE} if the solution is meant to be optimal
   */
  public static MatchResult of(
      Spread spread, Goal goal, long entries, Solution solution, Outcome outcome) {
    MatchResult result = new Conclusion(spread, goal, entries).conclude(solution, outcome);
    return goal.sign() < 0 ? result.negated() : result;
  }

  private MatchResult conclude(Solution solution, Outcome outcome) {
    Attempt attempt = control.overtime(() -> measured(solution));
    if (outcome == Outcome.DONE && !control.stopped()) {
      attempt = repaired(attempt);
    }
    double[] held = attempt.gap().held();
    double objective = Vectors.sum(held) + 0.0;
    if (!Double.isFinite(objective)) {
      throw goal.tooLarge();
    }
    Proof proof = outcome == Outcome.DONE && !control.stopped() ? proof(attempt) : null;
    Pairs pairs = attempt.solution().pairs();
    if (proof != null) {
      return MatchResult.proved(pairs, entries, objective, proof)
          .withGap(attempt.gap().value(), goal);
    }
    double gap = anyGap(attempt);
    // Where rows may opt out, the gap is that of a total that the objective does not report.
    double bound = goal.optional() ? Double.POSITIVE_INFINITY : above(objective, gap);
    MatchResult result = MatchResult.unproved(pairs, entries, objective, bound).withGap(gap, goal);
    if (control.stopped() || outcome == Outcome.OVER_BUDGET) {
      return result;
    }
    return result.withNote(
        outcome == Outcome.NO_ROOM || entries > spread.coreLimit()
            ? "The core limit left no room for a proof."
            : "The weights lie too far apart for prices of 53 bits to prove the optimum.");
  }

  private static double above(double objective, double gap) {
    return gap == 0 ? objective : Math.nextUp(objective + gap);
  }

  /** Gives up the pairs that are worse than opting out, and measures the rest. */
  private Attempt measured(Solution solution) {
    if (!goal.optional()) {
      return Attempt.of(spread, goal, solution);
    }
    double[] held = Entries.held(spread, solution.pairs().columnOfRow());
    for (int i = 0; i < held.length; i++) {
      if (held[i] < goal.optOut()) {
        solution.release(i);
        held[i] = 0;
      }
    }
    return new Attempt(solution, Gap.of(spread, goal, solution, held));
  }

  /** Mends the rounding in the prices; failing that, solves again in more digits. */
  private Attempt repaired(Attempt first) {
    boolean doubtful = hidesSmallChoices(goal, first.gap().worst(), first.gap().held());
    Attempt best = first.gap().proves() ? first : Certification.mended(spread, goal, first);
    if ((best.gap().proves() && !doubtful) || (entries > spread.room() && !spread.isGathered())) {
      return best;
    }
    RowBlock weights = Entries.all(spread);
    spread.gathered(weights.entries());
    Solution refined = control.stopped() ? null : Refinement.solve(weights, goal, control);
    if (refined == null) {
      return best;
    }
    // The old duals may well prove the new pairs.
    Solution kept =
        new Solution(
            refined.pairs(), best.solution().profit(), best.solution().price(), refined.cover());
    Attempt again = Attempt.of(Spread.local(weights, 1, control), goal, kept);
    return again.gap().proves() ? again : Certification.afresh(weights, goal, again, control);
  }

  /**
   * Each pair of an assignment is a decision, so the small ones must be right even beside a huge
   * cost that makes them vanish from the total. A zero tells nothing of its rivals, and counts as
   * 1.
   */
  static boolean hidesSmallChoices(Goal goal, double worstRegret, double[] held) {
    if (worstRegret == 0 || !goal.weighting().isSigned()) {
      return false;
    }
    for (double weight : held) {
      if (worstRegret > NOTICEABLE * (weight == 0 ? 1 : Math.abs(weight))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Proof proof(Attempt attempt) {
    Solution solution = attempt.solution();
    boolean finite = solution.tighten(attempt.gap().held(), goal.optOut());
    return attempt.gap().proves() && finite ? Proof.of(solution, goal) : null;
  }

  /** Without a cover, no matching of any size beats each row's best entry, or nothing. */
  private double anyGap(Attempt attempt) {
    if (Double.isFinite(attempt.gap().value())) {
      return attempt.gap().value();
    }
    Solution unpriced = Solution.open(Cover.allRows(spread.rows(), spread.columns()));
    unpriced.pairs().set(attempt.solution().pairs());
    Goal anySize = goal.optional() ? goal : goal.orElse(0);
    return control.overtime(() -> Gap.of(spread, anySize, unpriced, attempt.gap().held()).value());
  }
}
