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
import org.matchgrid.core.Verifier;
import org.matchgrid.core.internal.dispatch.DenseProgram;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.table.DenseTable;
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
  void withoutRoomForShortlistsTheMembersStillProveATable(long limit) {
    Costs costs = Costs.of(table(40, 50, AssignmentsTest.family("lowRank", random)));
    RunOptions run = LOCAL.withEngine(new SimulatedGrid(2, 3, -1)).withCoreLimit(limit);
    Matching result = Assignments.assign(costs, LEAST, run);
    assertThat(Verifier.verify(costs, LEAST, result).proved()).isTrue();
    assertThat(result.report().coreEntries()).isLessThanOrEqualTo(limit);
    assertThat(result.objective()).isCloseTo(proved(costs).objective(), within(1e-12));
  }

  @Test
  void singleBidsBracketTheOptimumOfATableTooLargeToSpread() {
    Costs costs = Costs.of(table(40, 50, AssignmentsTest.family("lowRank", random)));
    double optimum = proved(costs).objective();
    RunOptions run = LOCAL.withEngine(new SimulatedGrid(2, 3, -1)).withCoreLimit(0);
    List<DenseRows> blocks = DenseProgram.cut(40, 1, run, ((DenseTable) costs)::block);
    Census cells =
        blocks.stream()
            .map(b -> b.census(b.firstRow(), b.firstRow() + b.rows()))
            .reduce(Census.NONE, Census::and);
    Matching result = DenseProgram.solve(blocks, Goal.of(Weighting.COSTS), cells, null, run);
    assertThat(result.matched()).isEqualTo(40);
    assertThat(result.report().coreEntries()).isZero();
    assertThat(result.bound()).isBetween(optimum - 1e-4, optimum + 1e-12);
    assertThat(result.objective()).isBetween(optimum - 1e-12, optimum + 1e-4);
  }

  @Test
  void anAuctionToAGapBracketsTheOptimumAndAnyPricesStartAnExactSolve() {
    List<DenseRows> blocks = List.of(((DenseTable) stored).whole());
    double optimum = proved(stored).objective();
    Goal least = Goal.of(Weighting.COSTS);
    Census cells = Census.ofAny((long) stored.rows() * stored.columns());
    Matching rough = DenseProgram.solve(blocks, least.within(0.01), cells, null, LOCAL);
    assertThat(optimum).isBetween(rough.bound(), rough.objective());
    assertThat(rough.gap()).isLessThanOrEqualTo(0.01 * -optimum);
    double[] prices = random.doubles(stored.columns()).toArray();
    Matching exact = DenseProgram.solve(blocks, least, cells, prices, LOCAL);
    assertThat(exact.optimal()).isTrue();
    assertThat(exact.objective()).isCloseTo(optimum, within(1e-10));
  }

  @Test
  void aCostFunctionIsRefusedOnAGrid() {
    assertThatThrownBy(() -> Assignments.assign(Costs.computed(2, 2, (i, j) -> 1), LEAST, GRID))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be sent to a grid");
  }
}
