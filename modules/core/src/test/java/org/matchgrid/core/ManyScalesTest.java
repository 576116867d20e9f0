package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Costs;

/** Sums over hundreds of decades, large enough for searches to give up. */
class ManyScalesTest {
  private static final MatchOptions SUM = MatchOptions.defaults().withObjective(Objective.SUM);
  private static final int SHORT = 20_000;
  private static final int LONG = 20_200;

  @ParameterizedTest
  @CsvSource({"0, false", "1, false", "0, true", "1, true"})
  void theyAreProved(int seed, boolean tall) {
    SparseMatrix matrix = sample(new Random(seed), tall);
    Matching result = Matchings.match(matrix, SUM);
    assertThat(result.optimal()).isTrue();
    assertThat(Verifier.verify(matrix, SUM, result).proved()).isTrue();
    AssignOptions largest = AssignOptions.defaults().withMaximize(true);
    Matching assigned = Assignments.assign(Costs.of(matrix), largest);
    assertThat(assigned.optimal()).isTrue();
    assertThat(assigned.objective() / result.objective()).isCloseTo(1, within(1e-12));
  }

  private static SparseMatrix sample(Random random, boolean tall) {
    SparseMatrix.Builder builder = SparseMatrix.builder(tall ? LONG : SHORT, tall ? SHORT : LONG);
    for (int i = 0; i < SHORT; i++) {
      for (int k = 0; k < 3; k++) {
        int j = k == 0 ? i : random.nextInt(LONG);
        builder.add(tall ? j : i, tall ? i : j, Math.pow(10, 300 * random.nextDouble() - 150));
      }
    }
    return builder.build();
  }
}
