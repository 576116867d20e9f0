package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.matchgrid.core.assign.Problems.GRID;
import static org.matchgrid.core.assign.Problems.LOCAL;
import static org.matchgrid.core.assign.Problems.NEVER;
import static org.matchgrid.core.assign.Problems.allLosses;
import static org.matchgrid.core.assign.Problems.loss;
import static org.matchgrid.core.assign.Problems.proved;
import static org.matchgrid.core.assign.Problems.table;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.Shortage;
import org.matchgrid.core.Verifier;

class AssignmentsTest {
  private static final AssignOptions LEAST = AssignOptions.defaults();

  @Test
  void everyFormOfATinyProblemAgreesWithBruteForce() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double[][] cells = Problems.tiny(random);
      AssignOptions options = Problems.anyOptions(random);
      BigDecimal least = allLosses(Costs.of(cells), options).get(0);
      List<Costs> forms = Problems.forms(cells);
      for (int form = 0; form < forms.size(); form++) {
        Costs costs = forms.get(form);
        for (RunOptions run :
            form == trial % 4 && form < 2 ? List.of(LOCAL, GRID) : List.of(LOCAL)) {
          int[] mates = proved(costs, options, run).columnOfRow();
          assertThat(loss(costs, options, mates)).as("trial %d", trial).isEqualByComparingTo(least);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform", "equal", "digits", "product", "line", "lowRank", "alike", "gated", "stairs",
        "crowded"
      })
  void largeTablesOfEveryShapeAreProved(String family) {
    Random random = new Random(2);
    for (int[] shape : new int[][] {{300, 300}, {230, 340}, {350, 220}}) {
      Costs costs = Costs.of(table(shape[0], shape[1], family(family, random)));
      proved(costs);
      proved(costs, LEAST.withMaximize(true), LOCAL);
      proved(costs, LEAST.withMaxCost(Math.min(0.02, costs.get(20, 10))), LOCAL);
      proved(costs, LEAST.withMaxCost(Math.min(2, costs.get(20, 10))).withMaximize(true), LOCAL);
    }
  }

  static CostFunction family(String name, Random random) {
    double[] x = random.doubles(2000).toArray();
    return switch (name) {
      case "equal" -> (i, j) -> 7;
      case "digits" -> (i, j) -> random.nextInt(10);
      case "product" -> (i, j) -> i * j;
      case "line" -> (i, j) -> Math.abs(x[i] - x[500 + j]);
      case "lowRank" -> (i, j) -> -x[i] * x[500 + j] - x[1000 + i] * x[1500 + j];
      case "alike" -> (i, j) -> x[i % 5] * x[500 + j % 40];
      case "gated" -> (i, j) -> Math.abs(x[i] - x[500 + j]) > 0.2 ? NEVER : random.nextDouble();
      case "stairs" -> (i, j) -> j > i ? NEVER : random.nextDouble();
      case "crowded" -> (i, j) -> i < 180 && j >= 40 ? NEVER : x[i] * x[500 + j];
      default -> (i, j) -> random.nextDouble();
    };
  }

  @Test
  void rowsThatCompeteForTooFewColumnsAreNamed() {
    Matching result = proved(Costs.of(table(300, 300, family("crowded", new Random(3)))));
    Shortage shortage = result.shortage().orElseThrow();
    assertThat(result.matched()).isEqualTo(160);
    assertThat(shortage.rowsCompete()).isTrue();
    assertThat(shortage.rows()).isEqualTo(IntStream.range(0, 180).toArray());
    assertThat(shortage.columns()).isEqualTo(IntStream.range(0, 40).toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e4, 1e13, 1e200})
  void aMaximumCostFarAboveAllCostsGivesTheBestLargestAssignment(double maxCost) {
    Costs costs = Costs.of(table(270, 270, family("crowded", new Random(6))));
    RunOptions bounded = LOCAL.withTimeLimit(Duration.ofMinutes(2));
    assertThat(proved(costs, LEAST.withMaxCost(maxCost), bounded).objective())
        .isCloseTo(proved(costs).objective(), within(1e-9));
  }

  @Test
  void aMaximumCostPrefersAMissToTwoDearPairsAndIsNoShortage() {
    Costs costs = Costs.ofRowMajor(2, 2, new double[] {1, 6, 6, 20});
    Matching result = proved(costs, LEAST.withMaxCost(10), LOCAL);
    assertThat(result.columnOfRow()).containsExactly(0, -1);
    assertThat(result.objective()).isEqualTo(1);
    assertThat(result.shortage()).isEmpty();
  }

  @Test
  void noPairAtAllIsAShortageOnlyWithoutAMaximumCost() {
    assertThat(proved(Costs.of(new double[][] {{NEVER}})).shortage()).isPresent();
    assertThat(proved(Costs.of(new double[][] {{5}}), LEAST.withMaxCost(1), LOCAL).shortage())
        .isEmpty();
  }

  @Test
  void tablesWithoutRowsOrColumnsHaveTheEmptyAssignment() {
    for (RunOptions run : List.of(LOCAL, GRID)) {
      for (double[][] cells :
          List.of(new double[0][], new double[3][0], new double[][] {{-NEVER}})) {
        assertThat(proved(Costs.of(cells), LEAST, run).matched()).isZero();
        assertThat(proved(Costs.of(cells), LEAST.withMaxCost(1), run).matched()).isZero();
        assertThat(Assignments.best(Costs.of(cells), 3, LEAST, run).assignments()).hasSize(1);
      }
    }
  }

  @Test
  void nanIsRefusedWithItsRowAndColumn() {
    Costs costs =
        Costs.computed(700, 500, (i, j) -> i == 613 && j == 4 ? Double.NaN : j > i ? NEVER : 1);
    assertThatThrownBy(() -> Assignments.assign(costs))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("row 613, column 4", "NaN");
  }

  @Test
  void anAssignerServesProblemsOfChangingSizeAndLeavesEarlierResultsAlone() {
    Random random = new Random(4);
    Assigner assigner = new Assigner();
    List<Costs> problems = new ArrayList<>();
    for (int frame = 0; frame < 60; frame++) {
      problems.add(
          Costs.of(
              table(1 + random.nextInt(40), 1 + random.nextInt(40), (i, j) -> random.nextInt(50))));
    }
    List<Matching> results = problems.stream().map(assigner::assign).toList();
    for (int frame = 0; frame < problems.size(); frame++) {
      assertThat(results.get(frame).columnOfRow())
          .isEqualTo(proved(problems.get(frame)).columnOfRow());
    }
  }

  @Test
  void anAssignerThatHasSeenAWideProblemNeedsLittleMemoryForASquareOne() {
    Assigner assigner = new Assigner();
    assigner.assign(Costs.of(new double[1][60_000]));
    Costs square = Costs.of(new double[250][250]);
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(assigner.assign(square).matched()).isEqualTo(250);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10 << 20);
  }

  @Test
  void theNumberOfThreadsDoesNotChangeWhichOptimumComesOut() {
    Costs costs = Costs.of(table(600, 600, family("digits", new Random(5))));
    assertThat(proved(costs, LEAST, LOCAL.withThreads(4)).columnOfRow())
        .isEqualTo(proved(costs, LEAST, LOCAL.withThreads(1)).columnOfRow());
  }

  @Test
  void aTimeLimitGivesAValidResultThatClaimsNothing() {
    Costs costs = Costs.of(table(300, 300, (i, j) -> i * j));
    Matching result = Assignments.assign(costs, LEAST, LOCAL.withTimeLimit(Duration.ZERO));
    assertThat(result.report().stoppedAtTimeLimit()).isTrue();
    assertThat(result.optimal()).isFalse();
    assertThat(result.bound()).isLessThanOrEqualTo(proved(costs).objective());
    assertThat(result.entries()).isEqualTo(300 * 300);
    assertThat(Verifier.verify(costs, LEAST, result).accepted()).isTrue();
  }

  @Test
  void anInterruptCancelsASolveThatIsUnderWay() {
    int[] calls = {0};
    Costs costs =
        Costs.computed(
            300,
            300,
            (i, j) -> {
              if (++calls[0] == 250_000) {
                Thread.currentThread().interrupt();
              }
              return i * j;
            });
    assertThatThrownBy(() -> Assignments.assign(costs, LEAST, LOCAL.withThreads(1)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** By the rearrangement inequality, the least total pairs the largest with the smallest. */
  @Test
  void shuffledProductsArePairedInOppositeOrdersEvenBesideAnException() {
    Random random = new Random(7);
    int n = 600;
    double[] x = random.ints(n, 0, 5000).asDoubleStream().toArray();
    double[] y = random.ints(n, -900, 900).asDoubleStream().toArray();
    double[][] cells = table(n, n, (i, j) -> x[i] * y[j]);
    Arrays.sort(x);
    Arrays.sort(y);
    double least = IntStream.range(0, n).mapToDouble(k -> x[k] * y[n - 1 - k]).sum();
    assertThat(proved(Costs.of(cells)).objective()).isEqualTo(least);
    cells[17][401] = -1e9;
    assertThat(proved(Costs.of(cells)).columnOfRow()[17]).isEqualTo(401);
  }

  @Test
  void matchingCostsSaysWhatToCallInstead() {
    Costs costs = Costs.of(new double[][] {{1, 9}, {9, 1}});
    assertThat(Matchings.match(costs).notes()).singleElement().asString().contains("assign");
  }

  @Test
  void aTimeLimitStillFillsTheSmallerSideOfATableWithAFewForbiddenPairs() {
    Costs costs = Costs.of(table(400, 300, (i, j) -> i == j ? NEVER : (i * 31 + j * 17) % 101));
    AssignOptions least = AssignOptions.defaults();
    Matching stopped = Assignments.assign(costs, least, LOCAL.withTimeLimit(Duration.ZERO));
    assertThat(stopped.report().stoppedAtTimeLimit()).isTrue();
    assertThat(stopped.matched()).isGreaterThan(290);
    assertThat(Verifier.verify(costs, least, stopped).accepted()).isTrue();
  }
}
