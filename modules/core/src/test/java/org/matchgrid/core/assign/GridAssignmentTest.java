package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.matchgrid.core.assign.Problems.GRID;
import static org.matchgrid.core.assign.Problems.LOCAL;
import static org.matchgrid.core.assign.Problems.NEVER;
import static org.matchgrid.core.assign.Problems.proved;
import static org.matchgrid.core.assign.Problems.table;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.assign.CostRows;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.RowSolver;
import org.matchgrid.core.internal.assign.Solution;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.testing.SimulatedGrid;

class GridAssignmentTest {
  private static final AssignOptions LEAST = AssignOptions.defaults();

  private final Random random = new Random(1);
  private final Costs stored = Costs.of(table(150, 170, AssignmentsTest.family("lowRank", random)));

  private Costs points(int dimension) {
    return Costs.between(
        DenseMatrix.of(table(220, dimension, (i, j) -> random.nextDouble())),
        DenseMatrix.of(table(200, dimension, (i, j) -> random.nextDouble())),
        Metric.EUCLIDEAN);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1, 6})
  void threeMembersGiveTheObjectiveOfOneProcessEvenAfterAFault(int faultAtSuperstep) {
    RunOptions grid = LOCAL.withEngine(new SimulatedGrid(3, 7, faultAtSuperstep));
    Costs sparse =
        Problems.forms(
                table(200, 200, (i, j) -> random.nextInt(60) > 0 ? NEVER : random.nextGaussian()))
            .get(1);
    for (Costs costs : List.of(stored, sparse, points(2), points(12))) {
      for (AssignOptions options : List.of(LEAST, LEAST.withMaxCost(0.1))) {
        Matching result = proved(costs, options, grid);
        assertThat(result.objective())
            .isCloseTo(proved(costs, options, LOCAL).objective(), within(1e-10));
        assertThat(result.report().supersteps()).isPositive();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 300})
  void withoutRoomForACoreTheAuctionReportsItsGap(long limit) {
    Costs costs = Costs.of(table(40, 50, AssignmentsTest.family("lowRank", random)));
    double optimum = proved(costs).objective();
    Matching result = Assignments.assign(costs, LEAST, GRID.withCoreLimit(limit));
    assertThat(result.matched()).isEqualTo(40);
    assertThat(result.report().coreEntries()).isLessThanOrEqualTo(limit);
    assertThat(result.bound()).isBetween(optimum - 1e-4, optimum + 1e-12);
    assertThat(result.objective()).isBetween(optimum - 1e-12, optimum + 1e-4);
  }

  @Test
  void anAuctionToAGapBracketsTheOptimumAndItsPricesRestartAnExactSolve() {
    List<CostRows> blocks = List.of(((Table) stored).whole());
    double optimum = proved(stored).objective();
    Solution rough = RowSolver.solve(blocks, Goal.least().within(0.01), LOCAL);
    double total = Vectors.sum(rough.cells());
    assertThat(optimum).isBetween(rough.bound(), total);
    assertThat(total - rough.bound()).isLessThanOrEqualTo(0.01 * -optimum);
    Solution exact = RowSolver.solve(blocks, Goal.least().from(rough.prices()), LOCAL);
    assertThat(exact.optimal()).isTrue();
    assertThat(Vectors.sum(exact.cells())).isCloseTo(optimum, within(1e-10));
  }

  @Test
  void aCostFunctionIsRefusedOnAGrid() {
    assertThatThrownBy(() -> Assignments.assign(Costs.computed(2, 2, (i, j) -> 1), LEAST, GRID))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be sent to a grid");
  }
}
