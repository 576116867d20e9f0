package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchgrid.core.assign.AssignOptions.UNLIMITED;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.Verifier;

class AllocationTest {
  private static final double NO = Double.POSITIVE_INFINITY;
  private static final AssignOptions PLAIN = AssignOptions.defaults();
  private static final Costs TWO = Costs.of(new double[][] {{1, 6}, {6, 9}});

  @Test
  void aRowGetsDifferentColumns() {
    Costs costs = Costs.of(new double[][] {{1, 5, 9}, {2, 9, 4}});
    Allocation result = Assignments.allocate(costs, PLAIN.withRowCapacity(2).withColumnCapacity(4));
    assertThat(result.pairRows()).containsExactly(0, 0, 1, 1);
    assertThat(result.pairColumns()).containsExactly(0, 1, 0, 2);
    assertThat(result.columnLoads()).containsExactly(2, 1, 1);
    assertThat(result.objective()).isEqualTo(12);
    assertThat(result.shortfalls()).isEmpty();
  }

  @Test
  void aMinimumComesBeforeCostAndBeforeAMaximumCost() {
    Costs costs = Costs.of(new double[][] {{1, 1, 1}, {50, 50, 50}});
    AssignOptions options = PLAIN.withRowCapacity(3).withRowMinimum(1);
    assertThat(Assignments.allocate(costs, options).rowLoads()).containsExactly(2, 1);
    assertThat(Assignments.allocate(costs, options.withMaxCost(5)).rowLoads())
        .containsExactly(2, 1);
  }

  @Test
  void saysWhoFallsShortAndWhy() {
    Costs costs = Costs.of(new double[][] {{1, NO, NO}, {2, NO, NO}, {1, 1, 1}});
    Allocation result = Assignments.allocate(costs, PLAIN.withRowMinimum(1));
    assertThat(result.shortfalls()).hasSize(1);
    assertThat(result.shortfalls().get(0).describe(i -> "p" + i, j -> "r" + j))
        .isEqualTo(
            "row p1 is 1 pair short of its minimum: rows p0, p1 need 2 pairs, but can use only"
                + " column r0, with room for 1");

    AssignOptions courses = PLAIN.withColumnCapacity(3).withColumnMinimums(new long[] {0, 2, 0});
    assertThat(
            Assignments.allocate(costs, courses)
                .shortfalls()
                .get(0)
                .describe(i -> "s" + i, j -> "c" + j))
        .startsWith("column c1 is 1 pair short of its minimum: it needs 2 pairs, but ");
  }

  @Test
  void movesAMassOfTwoToThe53() {
    long half = 1L << 52;
    AssignOptions options =
        PLAIN
            .withRowCapacities(new long[] {half + 1, half - 1})
            .withColumnCapacity(half)
            .withPairCapacity(UNLIMITED);
    Costs costs = Costs.of(new double[][] {{0, 0.1}, {0.3, 0}});
    Allocation result = Assignments.allocate(costs, options);
    assertThat(result.pairAmounts()).containsExactly(half, 1, half - 1);
    assertThat(result.objective()).isEqualTo(0.1);
    assertThat(Verifier.verify(costs, options, result).proved()).isTrue();
  }

  @Test
  void aLimitKeepsTheMostPairsAndAppliesToTheBest() {
    assertThat(Assignments.assign(TWO, PLAIN.withForbidAbove(6)).columnOfRow())
        .containsExactly(1, 0);
    assertThat(Assignments.best(TWO, 5, PLAIN.withForbidBelow(2)).assignments()).hasSize(1);
    assertThat(Assignments.allocate(TWO, PLAIN.withBottleneck(true)).objective()).isEqualTo(6);
  }

  @Test
  void capacitiesOfOneChangeNothing() {
    AssignOptions ones = PLAIN.withRowCapacities(new long[] {1, 1}).withPairCapacity(UNLIMITED);
    assertThat(Assignments.assign(TWO, ones))
        .usingRecursiveComparison()
        .ignoringFields("report")
        .isEqualTo(Assignments.assign(TWO));
  }

  /** A scan of all 2.5 billion pairs would hold the suite up for minutes. */
  @Test
  void aLimitOnPointsIsCountedAndSolvedThroughTheIndex() {
    int count = 50_000;
    double[] line = IntStream.range(0, count).asDoubleStream().toArray();
    DenseMatrix points = DenseMatrix.ofRowMajor(count, 1, line);
    Costs costs = Costs.between(points, points, Metric.EUCLIDEAN);
    Allocation result =
        Assignments.allocate(
            costs, PLAIN.withRowCapacity(3).withColumnCapacity(3).withForbidAbove(1));
    assertThat(result.entries()).isEqualTo(3L * count - 2);
    assertThat(result.matched()).isEqualTo(3L * count - 2);
  }

  @Test
  void aWarmStartReadsFewerCostsAfterRowsComeAndGo() {
    Random random = new Random(1);
    double[] x = random.doubles(620).toArray();
    double[] y = random.doubles(300).map(Math::sqrt).toArray();
    AtomicLong reads = new AtomicLong();
    CostFunction shifted =
        (i, j) -> {
          reads.incrementAndGet();
          return Math.pow(x[i + 2] - y[j], 2);
        };
    AssignOptions options = PLAIN.withColumnCapacity(2);
    Allocation earlier =
        Assignments.allocate(Costs.computed(590, 300, (i, j) -> shifted.cost(i - 2, j)), options);
    Costs costs = Costs.computed(590, 300, shifted);
    reads.set(0);
    Allocation cold = Assignments.allocate(costs, options);
    long coldReads = reads.getAndSet(0);
    int[] formerRows = IntStream.range(0, 590).map(i -> i < 588 ? i + 2 : -1).toArray();
    int[] same = IntStream.range(0, 300).toArray();
    Allocation warm = Assignments.allocate(costs, options.withWarmStart(earlier, formerRows, same));
    assertThat(warm.optimal()).isTrue();
    assertThat(warm.pairColumns()).isEqualTo(cold.pairColumns());
    assertThat(reads.get()).isLessThan(coldReads);
  }

  @Test
  void aTimeLimitLeavesValidPairsAndClaimsNothing() {
    Costs costs = Costs.ofRowMajor(60, 40, new Random(2).doubles(2400).toArray());
    for (boolean bottleneck : new boolean[] {false, true}) {
      AssignOptions options = PLAIN.withColumnCapacity(2).withBottleneck(bottleneck);
      Allocation result =
          Assignments.allocate(costs, options, RunOptions.defaults().withTimeLimit(Duration.ZERO));
      assertThat(result.report().stoppedAtTimeLimit()).isTrue();
      assertThat(result.optimal()).isFalse();
      assertThat(result.bound()).isEqualTo(-NO);
      assertThat(Verifier.verify(costs, options, result).reason())
          .isEqualTo("valid, not claimed optimal");
    }
  }

  @Test
  void refusesBadOptionsInOneSentence() {
    refused(() -> PLAIN.withRowCapacity(-1), "the row capacity must not be negative");
    refused(() -> PLAIN.withColumnMinimums(new long[] {0, -2}), "minimum of column 1");
    refused(() -> PLAIN.withForbidAbove(Double.NaN), "not NaN");
    refused(PLAIN.withRowCapacities(new long[] {2}), "there are 1 row capacities for 2 rows");
    refused(PLAIN.withColumnMinimum(2), "column 0 (counting from 0) is 2, above its capacity of 1");
    refused(PLAIN.withRowCapacity(1L << 53).withColumnCapacity(UNLIMITED), "more than 2^53");
    refused(PLAIN.withForbidden(new int[] {0}, new int[] {2}), "not in a table of 2 by 2");
    refused(PLAIN.withBottleneck(true).withMaxCost(3), "cannot be combined");
    int[] twice = new int[2];
    refused(PLAIN.withWarmStart(Assignments.assign(TWO), twice, twice), "named twice");
    refused(PLAIN.withWarmStart(Assignments.assign(Costs.of(new double[1][1]))), "table of 1 by 1");
    refused(() -> Assignments.best(TWO, 2, PLAIN.withRowCapacity(2)), "call Assignments.allocate");
    long[] three = new long[3];
    Arrays.fill(three, 1);
    refused(() -> Assignments.assign(TWO, PLAIN.withRowCapacities(three)), "3 row capacities");
    Costs faulty = Costs.computed(2, 3, (i, j) -> i == 1 && j == 2 ? Double.NaN : 1);
    refused(() -> Assignments.allocate(faulty, PLAIN.withRowCapacity(9)), "row 1, column 2");
    Costs huge = Costs.of(new double[][] {{Double.MAX_VALUE, Double.MAX_VALUE}});
    refused(() -> Assignments.allocate(huge, PLAIN.withRowCapacity(2)), "too large to add up");
  }

  private static void refused(AssignOptions options, String message) {
    refused(() -> Assignments.allocate(TWO, options), message);
  }

  private static void refused(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(message);
  }
}
