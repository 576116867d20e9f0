package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.testing.ExactOptimum;
import org.matchgrid.core.testing.HardProblem;
import org.matchgrid.core.testing.Oracles;
import org.matchgrid.core.testing.Promises;
import org.matchgrid.core.testing.Samples;
import org.matchgrid.core.testing.SimulatedGrid;
import org.matchgrid.core.testing.Soundness;

/** No wrong "proved", and few results without one. {@code scripts/soundness} runs a million. */
class SoundnessTest {
  private static final long PROBLEMS = Long.getLong("soundness.problems", 3000);
  private static final long FIRST_SEED = Long.getLong("soundness.seed", 1);

  @Test
  void everyClaimIsTrueAndNearlyEveryResultIsProved() {
    long unproved =
        LongStream.range(FIRST_SEED, FIRST_SEED + PROBLEMS).filter(seed -> !isProved(seed)).count();
    if (System.getProperty("soundness.problems") != null) {
      System.out.printf("%,d problems, no wrong claim, %,d unproved%n", PROBLEMS, unproved);
    }
    assertThat(unproved).isLessThanOrEqualTo(PROBLEMS / 200);
  }

  /** One problem in sixteen goes to blocks, where half may gather nothing. */
  private static boolean isProved(long seed) {
    RunOptions run = RunOptions.defaults().withThreads(1 + (int) (seed % 3));
    if (seed % 16 == 0) {
      run = run.withEngine(new SimulatedGrid(2, 3, -1));
    }
    HardProblem problem = new HardProblem(seed, seed % 16 != 0);
    return Soundness.assertTrueOf(problem, seed % 32 == 0 ? run.withCoreLimit(0) : run);
  }

  @ParameterizedTest
  @ValueSource(longs = {1077, -326, 95, 232, 477})
  void membersProveHugeStandInsAndFarCostLimitsWithNothingGathered(long seed) {
    RunOptions run = RunOptions.defaults().withEngine(new SimulatedGrid(2, 3, -1));
    assertThat(Soundness.assertTrueOf(new HardProblem(seed, false), run.withCoreLimit(0))).isTrue();
  }

  @Test
  void theOracleAgreesWithBruteForce() {
    MatchOptions sum = MatchOptions.defaults().withObjective(Objective.SUM);
    for (int seed = 0; seed < 300; seed++) {
      SparseMatrix matrix = Samples.tiny(new Random(seed * 7919L));
      ExactOptimum exact = Promises.exactly(matrix, sum);
      Oracles.Best tried = Oracles.bruteForce(matrix, magnitude -> magnitude);
      assertThat(exact.matched()).isEqualTo(tried.matched());
      assertThat(exact.weight().doubleValue())
          .isBetween(tried.weight() * (1 - 1e-14), tried.weight() * (1 + 1e-14));
    }
  }
}
