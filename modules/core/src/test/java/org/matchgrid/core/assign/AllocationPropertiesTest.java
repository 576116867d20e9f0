package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.testing.CapacityProblem;
import org.matchgrid.core.testing.ExactFlow.Value;
import org.matchgrid.core.testing.SimulatedGrid;

class AllocationPropertiesTest {
  private static final RunOptions GRID = RunOptions.defaults().withEngine(new SimulatedGrid());

  @Test
  void agreesWithAnExactMinimumCostFlow() {
    for (int seed = 0; seed < 1500; seed++) {
      new CapacityProblem(seed, true).assertSolved(RunOptions.defaults());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 12, Integer.MAX_VALUE})
  void agreesOnAGridWithinItsCoreLimit(int limit) {
    RunOptions run = limit == Integer.MAX_VALUE ? GRID : GRID.withCoreLimit(limit);
    for (int seed = 2000; seed < 2100; seed++) {
      Allocation result = new CapacityProblem(seed + limit % 1000, false).assertSolved(run);
      assertThat(result.report().coreEntries()).isLessThanOrEqualTo(limit);
    }
  }

  @Test
  void resumesAfterAFaultAtAnySuperstep() {
    for (int seed = 3000; seed < 3040; seed++) {
      RunOptions run = RunOptions.defaults().withEngine(new SimulatedGrid(2, 3, seed - 2999));
      new CapacityProblem(seed, false).assertSolved(seed % 2 == 0 ? run : run.withCoreLimit(0));
    }
  }

  @Test
  void aColumnsRankAndDualAreWhatOneMoreSeatIsWorth() {
    int worthSomething = 0;
    for (int seed = 4000; seed < 4400; seed++) {
      CapacityProblem problem = new CapacityProblem(seed, false);
      if (problem.isWide() || problem.options().bottleneck() || problem.costs().columns() > 8) {
        continue;
      }
      RunOptions run = seed % 4 == 0 ? GRID.withCoreLimit(0) : RunOptions.defaults();
      AllocationCertificate proof = problem.assertSolved(run).certificate().orElseThrow();
      Value now = problem.optimum(-1, weight -> true);
      for (int j = 0; j < problem.costs().columns(); j++) {
        Value more = problem.optimum(j, weight -> true);
        int rank = proof.columnRanks()[j];
        double dual = proof.columnDuals()[j];
        assertThat(more.minimums() + more.pairs() - now.minimums() - now.pairs())
            .as(problem::toString)
            .isEqualTo(Math.max(0, rank));
        assertThat(more.weight().subtract(now.weight()).doubleValue())
            .as(problem::toString)
            .isCloseTo(rank > 0 ? dual : rank == 0 ? Math.max(0, dual) : 0, within(1e-9));
        worthSomething += rank > 0 || dual > 0 ? 1 : 0;
      }
    }
    assertThat(worthSomething).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(ints = {2995, 4001, 5757, 9501, 13_050, 15_346})
  void aMaximumCostFarBeyondTheCostsLeavesTheProofItsDigits(int seed) {
    new CapacityProblem(seed, true).assertSolved(RunOptions.defaults());
  }

  /** Small sparse problems skip the auction, so this one is large. */
  @ParameterizedTest
  @ValueSource(ints = {9, 10, 12})
  void aLargeSparseProblemAgreesWithItsTable(int seats) {
    double[] cells =
        new Random(seats)
            .doubles(3000 * 300)
            .map(x -> x < 0.04 ? x : Double.POSITIVE_INFINITY)
            .toArray();
    Costs table = Costs.ofRowMajor(3000, 300, cells);
    Costs sparse = Costs.of(SparseMatrix.from(table));
    AssignOptions options = AssignOptions.defaults().withColumnCapacity(seats).withColumnMinimum(9);
    Allocation result = Assignments.allocate(sparse, options);
    assertThat(Verifier.verify(table, options, result).proved()).isTrue();
    assertThat(result.objective())
        .isCloseTo(Assignments.allocate(table, options).objective(), within(1e-9));
  }

  /** Many rows a column are solved from a sample; cloned columns go by the one-to-one kernels. */
  @ParameterizedTest
  @ValueSource(ints = {140, 150, 170})
  void agreesWithClonedSeatsWhereColumnsAreCrowded(int seats) {
    Random random = new Random(seats);
    double[] cells = random.doubles(900 * 6).toArray();
    Costs cloned = Costs.computed(900, 6 * seats, (i, seat) -> cells[6 * i + seat % 6]);
    Allocation result =
        Assignments.allocate(
            Costs.ofRowMajor(900, 6, cells), AssignOptions.defaults().withColumnCapacity(seats));
    assertThat(result.optimal()).isTrue();
    assertThat(result.objective()).isCloseTo(Assignments.assign(cloned).objective(), within(1e-9));
  }

  @Test
  void oneToOneLimitsAndWarmStartsGiveTheMatchingOfThePlainTable() {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      int rows = 260 + random.nextInt(60);
      int columns = seed % 5 == 0 ? rows : 260 + random.nextInt(60);
      Costs points = Costs.between(points(random, rows), points(random, columns), Metric.EUCLIDEAN);
      Costs[] kinds = {
        points, Costs.computed(rows, columns, points::get), Costs.of(SparseMatrix.from(points))
      };
      Costs costs = kinds[seed % 3];
      double limit = 0.03 + 0.2 * random.nextDouble();
      int[] diagonal = IntStream.range(0, 260).toArray();
      AssignOptions plain = AssignOptions.defaults().withMaximize(seed % 8 == 7);
      plain = seed % 4 == 1 ? plain.withMaxCost(0.04) : plain;
      AssignOptions options = plain.withForbidAbove(limit).withForbidden(diagonal, diagonal);
      options = seed % 2 == 0 ? options.withWarmStart(Assignments.assign(costs)) : options;
      Matching expected =
          Assignments.assign(
              Costs.computed(
                  rows,
                  columns,
                  (i, j) ->
                      points.get(i, j) > limit || (i == j && i < 260)
                          ? Double.POSITIVE_INFINITY
                          : points.get(i, j)),
              plain);
      Matching result =
          Assignments.assign(costs, options, seed % 6 == 3 ? GRID : RunOptions.defaults());
      assertThat(result.matched()).isEqualTo(expected.matched());
      assertThat(result.entries()).isEqualTo(expected.entries());
      assertThat(result.objective()).isCloseTo(expected.objective(), within(1e-9));
      assertThat(Verifier.verify(costs, options, result).reason()).isEqualTo("proved optimal");
    }
  }

  private static DenseMatrix points(Random random, int count) {
    return DenseMatrix.ofRowMajor(count, 2, random.doubles(2L * count).toArray());
  }
}
