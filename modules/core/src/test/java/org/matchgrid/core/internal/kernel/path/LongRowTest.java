package org.matchgrid.core.internal.kernel.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;

/** Searches on a band with a few full rows and columns. */
class LongRowTest {
  private static final int FULL = 4;

  @ParameterizedTest
  @CsvSource({"600, 5", "600, 10000", "3000, 2", "3000, 5", "3000, 100", "3000, 1000000"})
  void pathsThroughLongRowsAreShortest(int side, int values) {
    for (int seed = 0; seed < 10; seed++) {
      RowBlock weights = arrow(side, values, new Random(seed));
      Solution solution = Solution.open(side, side);
      searchAll(weights, solution);
      assertThat(solution.pairs().size()).isEqualTo(side);
      assertThat(Slackness.holds(weights, solution, 0)).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"10000", "40000"})
  void theWorkGrowsWithTheSizeAndNotWithItsSquare(int side) {
    RowBlock weights = arrow(side, 10_000, new Random(1));
    assertThat(searchAll(weights, Solution.open(side, side))).isLessThan(10 * weights.size());
  }

  private static long searchAll(RowBlock weights, Solution solution) {
    assertThat(Reduction.run(weights, solution, Control.serial())).isTrue();
    Search search = new Search(weights, solution);
    solution.bidders().forEach((int i) -> search.augment(i));
    return search.work;
  }

  private static RowBlock arrow(int side, int values, Random random) {
    RowBuilder rows = new RowBuilder(side, side, (7 + 2 * FULL) * side);
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < FULL; j++) {
        rows.add(j, random.nextInt(values));
      }
      int end = i < FULL ? side : Math.min(side, i + 4);
      for (int j = Math.max(FULL, i - 3); j < end; j++) {
        rows.add(j, random.nextInt(values));
      }
      rows.endRow();
    }
    return rows.build();
  }
}
