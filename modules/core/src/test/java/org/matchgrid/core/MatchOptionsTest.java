package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MatchOptionsTest {
  private static final MatchOptions DEFAULTS = MatchOptions.defaults();
  private static final MatchOptions SYMMETRIC = DEFAULTS.withSymmetric(true);

  @Test
  void theMethodAndTheObjectiveFillInForEachOther() {
    assertThat(DEFAULTS.method()).isEqualTo(Method.EXACT);
    assertThat(DEFAULTS.withMethod(Method.HEAVY).objective()).isEqualTo(Objective.PRODUCT);
    assertThat(DEFAULTS.withMethod(Method.GRAFT).objective()).isEqualTo(Objective.CARDINALITY);
    assertThat(DEFAULTS.withMethod(Method.EXACT).withObjective(Objective.CARDINALITY).method())
        .isEqualTo(Method.AUTO);
  }

  @Test
  void refusesOptionsThatContradictEachOther() {
    assertRefused(
        DEFAULTS.withObjective(Objective.SUM).withMethod(Method.PUSH_RELABEL),
        "push-relabel is not for the objective sum; choose exact, auction");
    assertRefused(
        DEFAULTS.withObjective(Objective.CARDINALITY).withMethod(Method.HALF),
        "choose auto, graft");
    assertRefused(
        DEFAULTS.withObjective(Objective.BOTTLENECK).withMethod(Method.AUCTION), "choose exact");
    assertRefused(DEFAULTS.withKeepZeros(true), "cannot keep zeros");
    assertRefused(SYMMETRIC.withEquilibrate(true), "breaks symmetry");
    assertRefused(SYMMETRIC, "must be square, but this one is 1 by 2");
  }

  @Test
  void completesThePermutationWithTheFreeColumnsInOrder() {
    double[][] singular = {{0, 0, 1, 0}, {0, 0, 5, 0}, {0, 0, 2, 0}, {3, 0, 0, 0}};
    assertThat(Matchings.match(SparseMatrix.of(singular)).permutation())
        .containsExactly(1, 2, 3, 0);
    assertThat(Matchings.match(SparseMatrix.of(new double[][] {{0, 4, 0}})).permutation())
        .containsExactly(1, 0, 2);
    assertThat(Matchings.match(SparseMatrix.of(new double[][] {{1}, {4}, {2}})).permutation())
        .containsExactly(1, 0, 2);
  }

  @Test
  void aSaddlePointGetsATwoByTwoPivotForEachConstraint() {
    double[][] saddle = {{1e-3, 0, 0, 7}, {0, 5, 1, 0}, {0, 1, 4, 0}, {7, 0, 0, 0}};
    Pivots pivots = Matchings.match(SparseMatrix.of(saddle), SYMMETRIC).pivots().orElseThrow();
    assertThat(pivots.partners()).containsExactly(3, 1, 2, 0);
    assertThat(pivots.order()).containsExactly(0, 3, 1, 2);
  }

  @Test
  void anOddCycleLeavesAloneTheIndexWithTheLargestScaledDiagonal() {
    double[][] triangle = {{1, 100, 100}, {100, 0.5, 10}, {100, 10, 0}};
    assertThat(partners(triangle)).containsExactly(2, 1, 0);
    triangle[0][0] = 60;
    assertThat(partners(triangle)).containsExactly(0, 2, 1);
    triangle[0][0] = 0;
    triangle[1][1] = 0;
    assertThat(partners(triangle)).containsOnlyOnce(Matching.UNMATCHED);
  }

  private static int[] partners(double[][] cells) {
    return Matchings.match(SparseMatrix.of(cells), SYMMETRIC).pivots().orElseThrow().partners();
  }

  private static void assertRefused(MatchOptions options, String reason) {
    assertThatThrownBy(() -> Matchings.match(SparseMatrix.of(new double[][] {{1, 2}}), options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
