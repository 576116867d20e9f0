package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchgrid.core.assign.Problems.GRID;
import static org.matchgrid.core.assign.Problems.LOCAL;
import static org.matchgrid.core.assign.Problems.NEVER;
import static org.matchgrid.core.assign.Problems.allLosses;
import static org.matchgrid.core.assign.Problems.loss;
import static org.matchgrid.core.assign.Problems.proved;
import static org.matchgrid.core.assign.Problems.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.InputException;

class WideRangeTest {
  private static final AssignOptions LEAST = AssignOptions.defaults();

  @ParameterizedTest
  @ValueSource(doubles = {1e12, 1e18, 1e30, 1e300})
  void tinyCostsBesideHugeOnesAgreeWithExactBruteForce(double huge) {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      double share = random.nextDouble();
      double[][] cells =
          table(
              2 + random.nextInt(4),
              2 + random.nextInt(4),
              (i, j) ->
                  random.nextInt(12) == 0
                      ? NEVER
                      : random.nextDouble() < share ? huge : 1e-12 * (1 + random.nextDouble()));
      AssignOptions options = trial % 5 == 0 ? LEAST.withMaxCost(huge / 2) : LEAST;
      Costs costs = Problems.forms(cells).get(trial % 2);
      BigDecimal least = allLosses(costs, options).get(0);
      int[] mates = proved(costs, options, trial % 3 == 0 ? GRID : LOCAL).columnOfRow();
      assertThat(loss(costs, options, mates)).as("trial %d", trial).isEqualByComparingTo(least);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e12, 1e18, 1e300})
  void aColumnOrRowOfNeversIsAsGoodAsOneOfZeros(double never) {
    Random random = new Random(2);
    double[][] small = table(300, 300, (i, j) -> i == 9 || j == 5 ? 0 : 1e-3 * random.nextDouble());
    double[][] cells =
        table(300, 300, (i, j) -> small[i][j] + (i == 9 ? never : 0) + (j == 5 ? never : 0));
    assertThat(proved(Costs.of(cells)).columnOfRow())
        .isEqualTo(proved(Costs.of(small)).columnOfRow());
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 30, 200})
  void costsOverManyDecadesGetAProofThatChecks(int decades) {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 7919L);
      int most = seed % 40 == 0 ? 300 : 9;
      double forbidden = random.nextInt(3) * 0.3;
      AssignOptions options = LEAST.withMaximize(random.nextInt(4) == 0);
      double sign = options.maximize() ? -1 : 1;
      DoubleSupplier cost = () -> sign * Math.pow(10, decades * (random.nextDouble() - 0.5));
      int rows = 1 + random.nextInt(most);
      double[][] cells =
          table(
              rows,
              random.nextBoolean() ? rows : 1 + random.nextInt(most),
              (i, j) -> random.nextDouble() < forbidden ? NEVER : cost.getAsDouble());
      Costs costs = Problems.forms(cells).get(seed % 2);
      AssignOptions aim = seed % 5 == 1 ? options.withMaxCost(cost.getAsDouble()) : options;
      proved(costs, aim, seed % 3 == 0 ? GRID : LOCAL);
    }
  }

  @Test
  void neversThatSeveralRowsMustShareLeaveTheOtherChoicesAlone() {
    CostFunction small = AssignmentsTest.family("lowRank", new Random(4));
    double[][] modest = table(260, 260, (i, j) -> j < 3 || i == 4 ? 1e3 : small.cost(i, j));
    Costs huge = Costs.of(table(260, 260, (i, j) -> modest[i][j] == 1e3 ? 1e15 : modest[i][j]));
    int[] expected = proved(Costs.of(modest)).columnOfRow();
    assertThat(loss(huge, LEAST, proved(huge).columnOfRow()))
        .isEqualByComparingTo(loss(huge, LEAST, expected));
  }

  @Test
  void theLargestDoubleServesAsANeverThatIsNotNeeded() {
    Random random = new Random(3);
    double[][] barred =
        table(300, 300, (i, j) -> i != j && random.nextInt(100) > 1 ? NEVER : random.nextDouble());
    double[][] cells = table(300, 300, (i, j) -> Math.min(barred[i][j], Double.MAX_VALUE));
    assertThat(proved(Costs.of(cells)).columnOfRow())
        .isEqualTo(proved(Costs.of(barred)).columnOfRow());
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 100, 300})
  void integersNearTheLimitOfADoubleGiveTheExactOptimum(int n) {
    Random random = new Random(n);
    long limit = (1L << 53) / n;
    double[][] small = table(n, n, (i, j) -> random.nextInt(3 * n));
    long[] offset = random.longs(2L * n, 0, limit / 2 - 3L * n).toArray();
    Costs costs = Costs.of(table(n, n, (i, j) -> offset[i] + offset[n + j] + small[i][j]));
    long least = Arrays.stream(offset).sum() + (long) proved(Costs.of(small)).objective();
    assertThat((long) proved(costs).objective()).isEqualTo(least);
    assertThat((long) proved(costs, LEAST, GRID).objective()).isEqualTo(least);
  }

  @Test
  void costsWhoseTotalOverflowsAreRefused() {
    Costs costs = Costs.of(table(3, 3, (i, j) -> Double.MAX_VALUE));
    assertThatThrownBy(() -> Assignments.assign(costs))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too large");
  }
}
