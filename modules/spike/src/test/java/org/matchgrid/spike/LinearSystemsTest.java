package org.matchgrid.spike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.testing.SimulatedGrid;

class LinearSystemsTest {
  private static final SolveOptions DEFAULTS = SolveOptions.defaults();
  private static final SolveOptions LOOSE = DEFAULTS.withCouplingSize(6);
  private static final SparseMatrix FLOW = Systems.flow(24, 24, 1);
  private static final double[] SIDE = Systems.vector(FLOW.rows(), 1);

  private static Solution solved(
      SparseMatrix matrix, double[] side, SolveOptions options, RunOptions run) {
    Solution solution = LinearSystems.solve(matrix, side, options, run);
    assertThat(solution.converged()).isTrue();
    assertThat(solution.advice()).isEmpty();
    assertThat(Systems.residual(matrix, solution.values(), side)).isLessThan(options.tolerance());
    return solution;
  }

  private static Solution solved(SolveOptions options) {
    return solved(FLOW, SIDE, options, RunOptions.defaults());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6, 50})
  void solvesTheSystemOfTheThesis(int parts) {
    double[] side = {20, 10, 12, 21, 13, 18};
    Solution solution = LinearSystems.solve(Systems.THESIS, side, DEFAULTS.withParts(parts));
    assertThat(solution.values()).containsExactly(new double[] {1, 1, 1, 1, 1, 1}, within(1e-10));
  }

  @ParameterizedTest
  @EnumSource
  void solvesBadlyScaledSystemsWithoutADiagonal(Ordering ordering) {
    Random random = new Random(ordering.ordinal());
    for (int trial = 0; trial < 25; trial++) {
      int n = random.nextInt(1, 150);
      SparseMatrix matrix = Systems.scrambled(n, random.nextInt(5), 12, random);
      SolveOptions options =
          DEFAULTS
              .withOrdering(ordering)
              .withParts(random.nextInt(1, 8))
              .withCouplingSize(random.nextInt(12))
              .withDenseSubgraphs(random.nextBoolean())
              .withReducedSolver(ReducedSolver.values()[trial % 2]);
      solved(
          matrix, Systems.times(matrix, Systems.vector(n, trial)), options, RunOptions.defaults());
    }
  }

  @ParameterizedTest
  @EnumSource
  void isADirectSolverWhenEverythingIsCovered(ReducedSolver solver) {
    Solution solution = solved(DEFAULTS.withParts(5).withReducedSolver(solver));
    assertThat(solution.coverRate()).isEqualTo(1);
    assertThat(solution.iterations()).isEqualTo(1);
    assertThat(solution.relativeResidual()).isLessThan(1e-11);
  }

  @Test
  void eachReorderingStepRaisesTheCoverRate() {
    double all = solved(LOOSE).coverRate();
    assertThat(solved(LOOSE.withOrdering(Ordering.NONE)).coverRate()).isLessThan(all);
    assertThat(solved(LOOSE.withDenseSubgraphs(false)).coverRate()).isLessThan(all);
    SparseMatrix hidden = Systems.scrambled(300, 2, 0, new Random(1));
    assertThat(LinearSystems.analyze(hidden, LOOSE.withMatching(false)).coverRate())
        .isLessThan(LinearSystems.analyze(hidden, LOOSE).coverRate());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void boostsASingularBlockAtItsTipsAndPerturbsItIfItHasNone(int couplingSize) {
    SparseMatrix matrix =
        SparseMatrix.of(new double[][] {{1, 1, 0, 0}, {1, 1, 1, 0}, {0, 1, 1, 1}, {0, 0, 1, 3}});
    SolveOptions options =
        DEFAULTS
            .withParts(2)
            .withOrdering(Ordering.NONE)
            .withMatching(false)
            .withCouplingSize(couplingSize);
    try (Factorization factors = LinearSystems.analyze(matrix, options).factor(matrix)) {
      Solution solution = factors.solve(new double[] {3, 6, 9, 15});
      assertThat(solution.values()).containsExactly(new double[] {1, 2, 3, 4}, within(1e-6));
      assertThat(factors.perturbedPivots()).isEqualTo(1 - couplingSize);
      assertThat(solution.iterations() == 1).isEqualTo(couplingSize == 1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesTheSameBitsOnAnyThreadsAndMembers(ReducedSolver solver) {
    SolveOptions options = LOOSE.withReducedSolver(solver);
    RunOptions run = RunOptions.defaults().withThreads(1);
    double[] alone = solved(FLOW, SIDE, options, run).values();
    assertThat(solved(FLOW, SIDE, options, run.withThreads(4)).values()).isEqualTo(alone);
    Solution spread = solved(FLOW, SIDE, options, run.withEngine(new SimulatedGrid()));
    assertThat(spread.values()).isEqualTo(alone);
    assertThat(spread.report().supersteps()).isGreaterThan(spread.iterations());
    assertThat(spread.report().coreEntries()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 29})
  void survivesAFaultOnTheGrid(int superstep) {
    RunOptions run = RunOptions.defaults().withEngine(new SimulatedGrid(3, 7, superstep));
    assertThat(solved(FLOW, SIDE, LOOSE, run).iterations())
        .isLessThan(2 * solved(LOOSE).iterations());
  }

  @Test
  void gathersNoSpikeTipsPastTheCoreLimit() {
    RunOptions run = RunOptions.defaults().withEngine(new SimulatedGrid()).withCoreLimit(0);
    Solution solution = solved(FLOW, SIDE, DEFAULTS, run);
    assertThat(solution.report().coreEntries()).isZero();
    assertThat(solution.iterations()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e300})
  void solvesForRightHandSidesOfAnyMagnitude(double size) {
    double[] side = Arrays.stream(SIDE).map(value -> value * size).toArray();
    assertThat(solved(FLOW, side, LOOSE, RunOptions.defaults()).iterations()).isPositive();
  }

  @Test
  void solvesForZeroWithZero() {
    Solution solution = LinearSystems.solve(Systems.THESIS, new double[6]);
    assertThat(solution.converged()).isTrue();
    assertThat(solution.values()).containsOnly(0);
  }

  @Test
  void reportsTheTrueResidualAndAdviceWhenIterationsRunOut() {
    Solution solution = LinearSystems.solve(FLOW, SIDE, LOOSE.withMaxIterations(2));
    assertThat(solution.converged()).isFalse();
    assertThat(solution.iterations()).isEqualTo(2);
    assertThat(solution.relativeResidual())
        .isLessThan(1)
        .isCloseTo(Systems.residual(FLOW, solution.values(), SIDE), withinPercentage(1e-6));
    assertThat(solution.advice()).anyMatch(sentence -> sentence.contains("more iterations"));
  }

  @Test
  void doesNotTrustItsRecurrenceBelowRoundingErrors() {
    Solution solution = LinearSystems.solve(FLOW, SIDE, LOOSE.withTolerance(1e-25));
    assertThat(Arrays.stream(solution.residualHistory()).min().orElseThrow()).isLessThan(1e-25);
    assertThat(solution.converged()).isFalse();
    assertThat(solution.advice()).anyMatch(sentence -> sentence.contains("Raise the tolerance"));
  }

  @Test
  void doesNotConvergeOnASystemWithoutASolution() {
    SparseMatrix singular = SparseMatrix.of(new double[][] {{1, 2}, {2, 4}});
    Solution solution = LinearSystems.solve(singular, new double[] {1, 0});
    assertThat(solution.converged()).isFalse();
    assertThat(solution.relativeResidual()).isBetween(0.89, 1.0);
    assertThat(solution.advice()).anyMatch(sentence -> sentence.contains("singular"));
  }

  @Test
  void returnsTheStartWhenThereIsNoTime() {
    RunOptions hurried = RunOptions.defaults().withTimeLimit(Duration.ZERO);
    for (RunOptions run : new RunOptions[] {hurried, hurried.withEngine(new SimulatedGrid())}) {
      Solution solution = LinearSystems.solve(FLOW, SIDE, DEFAULTS, run);
      assertThat(solution.report().stoppedAtTimeLimit()).isTrue();
      assertThat(solution.converged()).isFalse();
      assertThat(solution.values()).containsOnly(0);
    }
  }

  @Test
  void endsWhenItsThreadIsInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> LinearSystems.solve(FLOW, SIDE))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void namesTheRowsThatMakeAMatrixStructurallySingular(boolean matching) {
    SparseMatrix matrix = SparseMatrix.of(new double[][] {{1, 1, 1}, {0, 2, 0}, {0, 3, 0}});
    SolveOptions options = DEFAULTS.withMatching(matching).withScaling(matching);
    assertThatThrownBy(() -> LinearSystems.solve(matrix, new double[3], options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rank 2 of 3: rows 1, 2 have entries only in column 1");
  }

  @Test
  void refusesWhatIsNoRealSquareSystem() {
    assertThatThrownBy(() -> LinearSystems.solve(Systems.THESIS, new double[5]))
        .isInstanceOf(InputException.class)
        .hasMessage("the right-hand side has 5 values, but the matrix has 6 rows");
    assertThatThrownBy(
            () -> LinearSystems.solve(Systems.THESIS, new double[] {0, 0, Double.NaN, 0, 0, 0}))
        .hasMessageContaining("NaN in row 2");
    assertThatThrownBy(() -> LinearSystems.analyze(SparseMatrix.of(new double[][] {{1, 2}})))
        .hasMessageContaining("1 by 2");
    assertThatThrownBy(
            () -> LinearSystems.analyze(SparseMatrix.builder(1, 1).add(0, 0, 1, 1).build()))
        .hasMessageContaining("complex");
    assertThatThrownBy(() -> DEFAULTS.withTolerance(Double.NaN)).isInstanceOf(InputException.class);
  }
}
