package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;

class LiveAssignerTest {
  private static final LiveOptions DEFAULTS = LiveOptions.defaults();

  private static <R, C> LiveAssigner<R, C> computed(
      ToDoubleBiFunction<R, C> cost, List<R> rows, List<C> columns) {
    LiveAssigner<R, C> live = LiveAssigner.computed(cost, DEFAULTS);
    rows.forEach(row -> live.putRow(row, Party.anywhere()));
    columns.forEach(column -> live.putColumn(column, Party.anywhere()));
    live.repair();
    return live;
  }

  @ParameterizedTest
  @CsvSource({"900, 360, 3, 0.08", "900, 250, 3, 0.1", "200, 200, 1, 9", "700, 10, 70, 9"})
  void manyChangesEndAtTheOptimumOfAColdSolve(int rows, int columns, int seats, double limit) {
    Random random = new Random(rows + columns);
    double[][] left = new double[rows][];
    double[][] right = new double[columns][];
    LiveAssigner<Integer, Integer> live =
        LiveAssigner.between(Metric.EUCLIDEAN, DEFAULTS.withForbidAbove(limit));
    for (int step = 0; step < 4 * (rows + columns); step++) {
      int k = step < rows + columns ? step : random.nextInt(rows + columns);
      if (k < rows) {
        left[k] = new double[] {Math.pow(random.nextDouble(), 1.5), random.nextDouble()};
        live.putRow(k, Party.at(left[k]));
      } else {
        right[k - rows] = new double[] {random.nextDouble(), random.nextDouble()};
        live.putColumn(k - rows, Party.at(right[k - rows]).withCapacity(seats));
      }
      if (step >= rows + columns && random.nextInt(5) == 0) {
        live.repair();
      }
    }
    live.repair();

    double[][] cloned = new double[rows][columns * seats];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cloned[i].length; j++) {
        double cost =
            Math.hypot(left[i][0] - right[j / seats][0], left[i][1] - right[j / seats][1]);
        cloned[i][j] = cost <= limit ? cost : Double.POSITIVE_INFINITY;
      }
    }
    Matching cold = Assignments.assign(Costs.of(cloned));
    AssignmentSummary summary = live.summary();
    assertThat(summary.optimal()).isTrue();
    assertThat(summary.matched())
        .isEqualTo(Arrays.stream(cold.columnOfRow()).filter(j -> j >= 0).count());
    assertThat(summary.objective()).isCloseTo(cold.objective(), withinPercentage(1e-10));
  }

  @Test
  void aColdStartWithLongPathsTakesFewPassesAndStillSetsCulpritsAside() {
    int size = 500;
    AtomicLong asked = new AtomicLong();
    List<Integer> keys = IntStream.rangeClosed(0, size).boxed().toList();
    LiveAssigner<Integer, Integer> live =
        computed(
            (i, j) -> {
              asked.incrementAndGet();
              return i == size || j == size ? Double.NaN : i * j;
            },
            keys,
            keys);
    assertThat(asked.get()).isLessThan(100L * size * size);
    assertThat(live.setAside()).hasSize(2);
    assertThat(live.summary().optimal()).isTrue();
    // By the rearrangement inequality.
    IntStream.range(0, size).forEach(i -> assertThat(live.columnsOf(i)).containsOnly(size - 1 - i));
  }

  @Test
  void aChangeAsksForFewCostsBeyondItsOwn() {
    int size = 1000;
    double[] at = new Random(1).doubles(3 * size).toArray();
    AtomicLong asked = new AtomicLong();
    LiveAssigner<Integer, Integer> live =
        LiveAssigner.computed(
            (i, j) -> {
              asked.incrementAndGet();
              return Math.abs(at[i] - at[j]);
            },
            DEFAULTS);
    for (int k = 0; k < size; k++) {
      live.putRow(k, Party.anywhere());
      live.putColumn(size + k, Party.anywhere().withCapacity(2));
    }
    live.repair();
    asked.set(0);
    for (int k = 0; k < 100; k++) {
      at[k] = at[2 * size + k];
      live.putRow(k, Party.anywhere());
      live.repair();
    }
    assertThat(asked.get()).isBetween(100L * size, 300L * size);
  }

  @Test
  void aSwitchingCostKeepsAPairAgainstASmallGainOnly() {
    LiveAssigner<String, String> live =
        LiveAssigner.between(Metric.EUCLIDEAN, DEFAULTS.withSwitchingCost(1));
    live.putRow("order", Party.at(0));
    live.putColumn("far", Party.at(5));
    assertThat(live.repair()).containsExactly(entry("order", List.of("far")));
    live.putColumn("near", Party.at(4));
    assertThat(live.repair()).isEmpty();
    assertThat(live.summary()).isEqualTo(new AssignmentSummary(1, 2, 1, 5, true, 0));
    live.putColumn("near", Party.at(3.5));
    assertThat(live.repair()).containsExactly(entry("order", List.of("near")));
    live.removeRow("order");
    assertThat(live.repair()).containsExactly(entry("order", List.of()));
  }

  @Test
  void restoredPairsStayWhereTheyAreOptimal() {
    LiveAssigner<Integer, Integer> live = LiveAssigner.computed((i, j) -> i == 0 ? j : 0, DEFAULTS);
    for (int k = 0; k < 5; k++) {
      live.putRow(k, Party.anywhere());
      live.putColumn(k, Party.anywhere());
    }
    for (int k = 0; k < 5; k++) {
      assertThat(live.restore(k, 4 - k)).isTrue();
    }
    assertThat(live.restore(0, 9)).isFalse();
    assertThat(live.repair()).isEqualTo(Map.of(0, List.of(0), 4, List.of(4)));
    assertThat(live.columnsOf(1)).containsExactly(3);
  }

  @Test
  void aRowsColumnsComeCheapestFirst() {
    LiveAssigner<String, Integer> live = LiveAssigner.between(Metric.EUCLIDEAN, DEFAULTS);
    live.putRow("paper", Party.at(0).withCapacity(Integer.MAX_VALUE));
    List.of(3, 1, 4, 2).forEach(at -> live.putColumn(at, Party.at(at)));
    live.repair();
    assertThat(live.pairs()).containsExactly(entry("paper", List.of(1, 2, 3, 4)));
  }

  @Test
  void anUnusablePositionIsRefusedByItsKeyAndChangesNothing() {
    LiveAssigner<String, String> live = LiveAssigner.between(Metric.COSINE, DEFAULTS);
    live.putRow("a", Party.at(1, 2));
    live.putColumn("x", Party.at(2, 4));
    live.repair();
    Map.of(
            "NaN", Party.at(1, Double.NaN),
            "Infinity", Party.at(1, Double.POSITIVE_INFINITY),
            "no cosine", Party.at(0, 0),
            "no coordinates", Party.anywhere(),
            "3 coordinates, but the others have 2", Party.at(1, 2, 3))
        .forEach(
            (words, party) ->
                assertThatThrownBy(() -> live.putRow("a", party))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("the row 'a'", words));
    assertThat(live.summary().matched()).isOne();
    assertThatThrownBy(() -> Party.at(1).withCapacity(-1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> DEFAULTS.withSwitchingCost(-1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> DEFAULTS.withForbidAbove(Double.NaN))
        .isInstanceOf(InputException.class);
  }

  @Test
  void theEntryOnWhichTheCostFailsIsSetAsideUntilItIsMended() {
    List<String> broken = new ArrayList<>(List.of("b", "y"));
    LiveAssigner<String, String> live =
        computed(
            (row, column) -> {
              if (broken.contains(row)) {
                throw new IllegalStateException("no address");
              }
              return broken.contains(column) ? Double.NaN : 1;
            },
            List.of("a", "b", "c"),
            List.of("x", "y", "z"));
    assertThat(live.setAside()).extracting(SetAside::key).containsExactlyInAnyOrder("b", "y");
    assertThat(live.setAside().toString()).contains("no address", "returned NaN");
    assertThat(live.summary()).isEqualTo(new AssignmentSummary(2, 2, 2, 2, true, 0));

    broken.clear();
    live.putRow("b", Party.anywhere());
    live.putColumn("y", Party.anywhere());
    live.repair();
    assertThat(live.setAside()).isEmpty();
    assertThat(live.summary().matched()).isEqualTo(3);
  }

  @Test
  void whateverTheOrderOfArrivalOnlyTheCulpritsEndUpAside() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      LiveAssigner<Integer, Integer> live =
          LiveAssigner.computed((i, j) -> i == 0 || j == 1 ? Double.NaN : i * j, DEFAULTS);
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6, 7));
      Collections.shuffle(order, random);
      for (int k : order) {
        if (k % 2 == 0) {
          live.putRow(k, Party.anywhere());
        } else {
          live.putColumn(k, Party.anywhere());
        }
        live.repair();
        assertThat(live.summary().optimal()).isTrue();
      }
      assertThat(live.setAside())
          .as("seed " + seed)
          .extracting(SetAside::key)
          .containsExactlyInAnyOrder(0, 1);
      assertThat(live.summary().matched()).isEqualTo(3);
    }
  }

  @Test
  void theProofFailsWhereCostsChangedUnannounced() {
    double[][] table = {{1, 5}, {5, 1}};
    LiveAssigner<Integer, Integer> live =
        computed((i, j) -> table[i][j], List.of(0, 1), List.of(0, 1));
    assertThat(live.summary().optimal()).isTrue();
    table[0][1] = -6;
    assertThat(live.summary().optimal()).isFalse();
    assertThat(live.summary().gap()).isGreaterThanOrEqualTo(3);
    table[0][1] = -1e300;
    assertThat(live.summary().optimal()).isFalse();
    live.putRow(0, Party.anywhere());
    assertThatThrownBy(live::summary).isInstanceOf(IllegalStateException.class);
    live.repair();
    assertThat(live.summary().optimal()).isTrue();
    assertThat(live.columnsOf(0)).containsExactly(1);
  }

  @Test
  void aFunctionThatNeverAnswersAlikeCannotHangARepair() {
    Random random = new Random(1);
    List<Integer> keys = random.ints(200).boxed().toList();
    LiveAssigner<Integer, Integer> live = computed((i, j) -> random.nextGaussian(), keys, keys);
    assertThat(live.pairs()).hasSize(200);
    assertThat(live.summary().optimal()).isFalse();
  }

  @Test
  void anInterruptedRepairIsFinishedByTheNext() {
    AtomicLong asked = new AtomicLong();
    LiveAssigner<Integer, Integer> live =
        LiveAssigner.computed(
            (i, j) -> {
              if (asked.incrementAndGet() == 2000) {
                Thread.currentThread().interrupt();
              }
              return Math.abs(i - j);
            },
            DEFAULTS);
    for (int k = 0; k < 60; k++) {
      live.putRow(k, Party.anywhere());
      live.putColumn(k, Party.anywhere());
    }
    assertThatThrownBy(live::repair).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(live.repair()).hasSize(60);
    assertThat(live.summary()).isEqualTo(new AssignmentSummary(60, 60, 60, 0, true, 0));
  }
}
