package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchgrid.core.assign.Problems.GRID;
import static org.matchgrid.core.assign.Problems.NEVER;
import static org.matchgrid.core.assign.Problems.allLosses;
import static org.matchgrid.core.assign.Problems.loss;
import static org.matchgrid.core.assign.Problems.proved;
import static org.matchgrid.core.assign.Problems.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;

class RankingTest {
  private static final AssignOptions LEAST = AssignOptions.defaults();

  @Test
  void theBestAssignmentsAreThoseOfBruteForceInOrder() {
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      Costs costs = Problems.forms(Problems.tiny(random)).get(trial % 3);
      AssignOptions options = Problems.anyOptions(random);
      int count = 1 + random.nextInt(trial % 10 == 0 ? 1000 : 30);
      List<BigDecimal> all = allLosses(costs, options);
      List<Matching> ranked = Assignments.best(costs, count, options).assignments();
      assertThat(ranked.stream().map(each -> loss(costs, options, each.columnOfRow())))
          .as("trial %d", trial)
          .containsExactlyElementsOf(all.subList(0, Math.min(count, all.size())));
      assertThat(ranked.stream().map(each -> Arrays.toString(each.columnOfRow())))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aRankingReachesBeyondEachRowsFirstFewColumns() {
    Random random = new Random(2);
    double[][] cells = table(2, 120, (i, j) -> random.nextInt(i == 0 ? 100 : 100_000));
    double[] totals =
        IntStream.range(0, 120 * 120)
            .filter(k -> k / 120 != k % 120)
            .mapToDouble(k -> cells[0][k / 120] + cells[1][k % 120])
            .sorted()
            .limit(300)
            .toArray();
    List<Matching> ranked = Assignments.best(Costs.of(cells), 300, LEAST, GRID).assignments();
    assertThat(ranked.stream().mapToDouble(Matching::objective).toArray()).isEqualTo(totals);
  }

  @Test
  void theRunnerUpIsTheBestOfThoseThatLackAPairOfTheOptimum() {
    Random random = new Random(3);
    double[][] cells = table(60, 60, (i, j) -> random.nextInt(100_000));
    List<Matching> ranked = Assignments.best(Costs.of(cells), 2).assignments();
    int[] best = ranked.get(0).columnOfRow();
    double second =
        IntStream.range(0, 60)
            .mapToObj(
                row ->
                    Costs.computed(
                        60, 60, (i, j) -> i == row && j == best[row] ? NEVER : cells[i][j]))
            .mapToDouble(costs -> proved(costs).objective())
            .min()
            .orElseThrow();
    assertThat(ranked.get(1).objective()).isEqualTo(second);
    assertThat(ranked.get(1).optimal()).isFalse();
  }

  @Test
  void theListEndsBeforeATotalThatOverflows() {
    Costs costs = Costs.of(new double[][] {{1, 1e308}, {1e308, 1e308}});
    assertThat(Assignments.best(costs, 2).assignments())
        .extracting(Matching::objective)
        .containsExactly(1e308);
  }

  @Test
  void askingForNoAssignmentsIsRefused() {
    assertThatThrownBy(() -> Assignments.best(Costs.of(new double[1][1]), 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 1");
  }
}
