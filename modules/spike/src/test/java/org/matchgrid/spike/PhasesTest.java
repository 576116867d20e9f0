package org.matchgrid.spike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.testing.SimulatedGrid;

class PhasesTest {
  private static final SparseMatrix FLOW = Systems.flow(20, 20, 1);
  private static final int N = FLOW.rows();
  private static final double[] SIDE = Systems.vector(N, 1);

  private final Analysis analysis = LinearSystems.analyze(FLOW);

  private static Solution assertSolves(Factorization factors, SparseMatrix matrix, double[] side) {
    Solution solution = factors.solve(side);
    assertThat(Systems.residual(matrix, solution.values(), side)).isLessThan(1e-8);
    return solution;
  }

  @Test
  void oneFactorisationServesManyRightHandSidesAtOnce() {
    RunOptions grid = RunOptions.defaults().withEngine(new SimulatedGrid());
    try (Factorization factors = analysis.factor(FLOW, FLOW, grid)) {
      IntStream.range(0, 8)
          .parallel()
          .forEach(seed -> assertSolves(factors, FLOW, Systems.vector(N, seed)));
    }
  }

  @Test
  void oneAnalysisServesNewValues() {
    SparseMatrix storm = Systems.flow(20, 20, 30);
    try (Factorization factors = analysis.factor(storm)) {
      assertThat(assertSolves(factors, storm, SIDE).iterations()).isEqualTo(1);
    }
  }

  @Test
  void oneAnalysisServesNewEntries() {
    SparseMatrix.Builder more = SparseMatrix.builder(N, N);
    FLOW.sendTo(more::add);
    Random random = new Random(1);
    IntStream.range(0, N).forEach(row -> more.add(row, random.nextInt(N), 0.1));
    SparseMatrix matrix = more.build();
    try (Factorization factors = analysis.factor(matrix)) {
      assertSolves(factors, matrix, SIDE);
      assertThat(factors.coverRate()).isLessThan(analysis.coverRate());
    }
  }

  @Test
  void aSeparatePreconditionerSolvesTheOtherMatrix() {
    SparseMatrix breeze = Systems.flow(20, 20, 2);
    try (Factorization factors = analysis.factor(breeze, FLOW)) {
      assertThat(assertSolves(factors, breeze, SIDE).iterations()).isBetween(2, 20);
    }
  }

  @Test
  void aGoodStartSavesIterations() {
    SolveOptions options = SolveOptions.defaults().withCouplingSize(0);
    try (Factorization factors = LinearSystems.analyze(FLOW, options).factor(FLOW)) {
      Solution cold = factors.solve(SIDE);
      double[] near = Arrays.stream(cold.values()).map(value -> value * (1 + 1e-6)).toArray();
      Solution warm = factors.solve(SIDE, near);
      assertThat(warm.converged()).isTrue();
      assertThat(warm.iterations()).isBetween(1, cold.iterations() / 2);
      assertThat(factors.solve(SIDE, cold.values()).iterations()).isZero();
    }
  }

  @Test
  void anAnalysisWithoutTimeIsStillValid() {
    RunOptions hurried = RunOptions.defaults().withTimeLimit(Duration.ZERO);
    Analysis poor = LinearSystems.analyze(FLOW, SolveOptions.defaults(), hurried);
    assertThat(poor.report().stoppedAtTimeLimit()).isTrue();
    try (Factorization factors = poor.factor(FLOW, FLOW, RunOptions.defaults())) {
      assertSolves(factors, FLOW, SIDE);
    }
  }

  @Test
  void theAnalysisDescribesAUnitDiagonalAndItsCoverRate() {
    SparseMatrix matrix = Systems.scrambled(60, 3, 6, new Random(2));
    Analysis found =
        LinearSystems.analyze(matrix, SolveOptions.defaults().withParts(2).withCouplingSize(4));
    int[] rows = found.rowOrder();
    int[] columns = found.columnOrder();
    int[] tips = found.tips();
    int cut = found.blockBoundaries()[1];
    double covered = 0;
    double all = 0;
    for (int i = 0; i < 60; i++) {
      for (int j = 0; j < 60; j++) {
        double size =
            Math.abs(matrix.get(rows[i], columns[j]))
                * found.scaling().rowFactors()[rows[i]]
                * found.scaling().columnFactors()[columns[j]];
        assertThat(size).isBetween(i == j ? 1 - 1e-9 : 0, 1 + 1e-9);
        boolean coupled = Arrays.binarySearch(tips, i) >= 0 && Arrays.binarySearch(tips, j) >= 0;
        covered += coupled || (i < cut) == (j < cut) ? size : 0;
        all += size;
      }
    }
    assertThat(found.coverRate()).isLessThan(1).isCloseTo(covered / all, within(1e-12));
  }

  @Test
  void refusesNewValuesThatMakeNoSystem() {
    assertThatThrownBy(() -> analysis.factor(Systems.THESIS))
        .isInstanceOf(InputException.class)
        .hasMessage("the matrix has 6 rows, but the analysed matrix has 400");
    SparseMatrix.Builder emptied = SparseMatrix.builder(N, N);
    FLOW.sendTo((row, column, value) -> emptied.add(row, column, row == 17 ? 0 : value));
    assertThatThrownBy(() -> analysis.factor(FLOW, emptied.build()))
        .hasMessageContainingAll(
            "preconditioner is structurally singular", "row 17 has no entries");
  }

  @Test
  void aClosedFactorisationSolvesNoMore() {
    Factorization factors = analysis.factor(FLOW);
    factors.close();
    assertThatThrownBy(() -> factors.solve(SIDE)).isInstanceOf(IllegalStateException.class);
  }
}
