package org.matchgrid.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.Verdict;

/** Holds what a result says of a {@link HardProblem} against exact arithmetic. */
public final class Soundness {
  private Soundness() {}

  /** Solves, checks every claim of the result, and returns whether it is called optimal. */
  public static boolean assertTrueOf(HardProblem problem, RunOptions run) {
    Matching result;
    try {
      result = problem.solve(run);
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(problem.toString(), e);
    }
    ExactOptimum best = problem.optimum();
    int[] mates = result.columnOfRow();
    assertThat(IntStream.of(mates).filter(j -> j >= 0).distinct().count())
        .as(problem::toString)
        .isEqualTo(result.matched());
    assertThat(IntStream.range(0, mates.length))
        .as(problem::toString)
        .allMatch(i -> mates[i] < 0 || problem.weight(i, mates[i]) >= problem.optOut());
    if (problem.optOut() == Double.NEGATIVE_INFINITY) {
      assertThat(result.matched()).as(problem::toString).isEqualTo(best.matched());
      if (!result.optimal()) {
        assertThat(problem.sign() * result.bound())
            .as(problem::toString)
            .isGreaterThanOrEqualTo(best.weight().doubleValue());
      }
    }
    BigDecimal loss = best.total().subtract(problem.total(mates));
    assertThat(loss).as(problem::toString).isNotNegative();
    if (Double.isFinite(result.gap())) {
      // Two ways to take a logarithm differ in its last place.
      BigDecimal rounding =
          problem.isProduct() ? problem.measure(mates).movePointLeft(2) : BigDecimal.ZERO;
      assertThat(loss)
          .as(problem::toString)
          .isLessThanOrEqualTo(new BigDecimal(result.gap()).add(rounding));
    }
    if (result.optimal()) {
      assertThat(loss).as(problem::toString).isLessThanOrEqualTo(problem.measure(mates));
    }
    Verdict verdict = problem.verify(result);
    assertThat(verdict.accepted()).as(() -> problem + verdict.reason()).isTrue();
    assertThat(verdict.proved()).as(problem::toString).isEqualTo(result.optimal());
    return result.optimal();
  }
}
