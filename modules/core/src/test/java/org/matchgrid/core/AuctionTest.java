package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchgrid.core.testing.Promises;
import org.matchgrid.core.testing.Samples;
import org.matchgrid.core.testing.SimulatedGrid;

class AuctionTest {
  private static final MatchOptions PRODUCT = MatchOptions.defaults().withMethod(Method.AUCTION);
  private static final MatchOptions SUM = PRODUCT.withObjective(Objective.SUM);
  private static final AuctionOptions DEFAULTS = AuctionOptions.defaults();
  private static final RunOptions PURE =
      RunOptions.defaults().withEngine(new SimulatedGrid(2, 4, -1)).withCoreLimit(0);
  private static final List<RunOptions> ENGINES = List.of(RunOptions.defaults(), PURE);

  @ParameterizedTest
  @EnumSource(EpsilonSchedule.class)
  void everyScheduleEndsWithALargestMatchingAndATrueBound(EpsilonSchedule schedule) {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed * 7919L);
      SparseMatrix matrix = Samples.medium(random, 80, Samples.values(random));
      AuctionOptions auction =
          DEFAULTS.withSchedule(schedule).withStep(seed % 3 == 0 ? -0.002 : 0.001);
      MatchOptions options = (seed % 2 == 0 ? PRODUCT : SUM).withAuction(auction);
      Matching result = Matchings.match(matrix, options, ENGINES.get(seed % 8 / 6));
      Promises.Optimum optimum = Promises.assertSound(matrix, options, result, "seed " + seed);
      assertThat(result.matched()).as("seed %d", seed).isEqualTo(optimum.matched());
    }
  }

  @Test
  void aFixedEpsilonLosesAtMostThatMuchForEachPair() {
    SparseMatrix matrix = scattered(400, 400, 1);
    for (double epsilon : new double[] {0.1, 0.003}) {
      AuctionOptions fixed = DEFAULTS.withSchedule(EpsilonSchedule.FIXED).withEpsilon(epsilon);
      Matching result = Matchings.match(matrix, SUM.withAuction(fixed));
      assertThat(result.bound() - result.objective()).isBetween(40 * epsilon, 400 * epsilon);
    }
  }

  @Test
  void anEpsilonTooSmallToEndAPriceWarIsRaised() {
    AuctionOptions fixed = DEFAULTS.withSchedule(EpsilonSchedule.FIXED).withEpsilon(1e-15);
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 7919L);
      SparseMatrix matrix = Samples.medium(random, 40, Samples.values(random));
      MatchOptions options = (seed % 2 == 0 ? PRODUCT : SUM).withAuction(fixed);
      Matching result = Matchings.match(matrix, options, ENGINES.get(seed % 8 / 6));
      Promises.Optimum optimum = Promises.assertSound(matrix, options, result, "seed " + seed);
      assertThat(result.matched()).as("seed %d", seed).isEqualTo(optimum.matched());
    }
    SparseMatrix.Builder alike = SparseMatrix.builder(200, 200);
    IntStream.range(0, 200 * 200).forEach(k -> alike.add(k / 200, k % 200, 1 + k % 200));
    Matching result = Matchings.match(alike.build(), SUM.withAuction(fixed));
    assertThat(result.matched()).isEqualTo(200);
    assertThat(result.notes()).singleElement().asString().contains("price war");
  }

  @Test
  void provesWhateverToleranceIsAskedFor() {
    for (double tolerance : new double[] {0.1, 1e-8}) {
      MatchOptions options = SUM.withAuction(DEFAULTS.withTolerance(tolerance).withFactor(10));
      for (SparseMatrix matrix : List.of(scattered(90, 100, 2), scattered(100, 90, 3))) {
        for (RunOptions run : ENGINES) {
          Matching result = Matchings.match(matrix, options, run);
          assertThat(result.notes()).isEmpty();
          Promises.assertKept(matrix, options, result, "tolerance " + tolerance);
        }
      }
    }
  }

  @Test
  void stopsAtItsLimitOnRoundsAndSaysWhatIsMissing() {
    SparseMatrix matrix = scattered(500, 500, 4);
    MatchOptions options = SUM.withAuction(DEFAULTS.withMaxRounds(2));
    for (RunOptions run : ENGINES) {
      Matching result = Matchings.match(matrix, options, run);
      Promises.assertSound(matrix, options, result, "two rounds");
      assertThat(result.matched()).isBetween(250, 499);
      assertThat(result.notes())
          .singleElement()
          .asString()
          .contains("limit on rounds", "500 pairs");
      assertThat(result.report().stoppedAtTimeLimit()).isFalse();
    }
  }

  @Test
  void settlesForAShareOfThePairsInFewerRounds() {
    MatchOptions options = SUM.withAuction(DEFAULTS.withMatchedShare(0.9));
    for (SparseMatrix matrix : List.of(scattered(300, 300, 5), scattered(320, 300, 6))) {
      Matching result = Matchings.match(matrix, options, PURE);
      Promises.assertSound(matrix, options, result, "nine tenths");
      assertThat(result.matched()).isBetween(270, 299);
      assertThat(result.report().supersteps())
          .isLessThan(Matchings.match(matrix, SUM, PURE).report().supersteps());
    }
  }

  @Test
  void startsFromThePricesOfAnExactResultOrOfAnotherAuction() {
    SparseMatrix before = scattered(300, 300, 7);
    SparseMatrix.Builder changed = SparseMatrix.builder(300, 300);
    before.sendTo((i, j, value) -> changed.add(i, j, i == 17 ? 1 - value : value));
    SparseMatrix after = changed.build();
    long cold = Matchings.match(after, SUM, PURE).report().supersteps();
    for (Method earlier : List.of(Method.EXACT, Method.AUCTION)) {
      MatchOptions warm = SUM.withWarmStart(Matchings.match(before, SUM.withMethod(earlier)));
      Matching result = Matchings.match(after, warm, PURE);
      Promises.assertKept(after, SUM, result, "after " + earlier);
      assertThat(result.report().supersteps()).isLessThan(cold / 2);
    }
  }

  @Test
  void survivesTheWarmStartOfAnUnrelatedMatrix() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed * 7919L);
      SparseMatrix other = Samples.medium(random, 100, Samples.values(random));
      SparseMatrix matrix = scattered(other.rows(), other.columns(), seed);
      MatchOptions warm =
          PRODUCT.withWarmStart(Matchings.match(other, seed % 2 == 0 ? SUM : PRODUCT));
      Promises.assertKept(matrix, PRODUCT, Matchings.match(matrix, warm), "seed " + seed);
    }
  }

  @Test
  void settlesALongChainAndScalesItAsNarrowlyAsItCan() {
    SparseMatrix.Builder chain = SparseMatrix.builder(3000, 3000).add(0, 0, 1);
    for (int row = 1; row < 3000; row++) {
      chain.add(row, row, 1).add(row, row - 1, 1.5);
    }
    SparseMatrix matrix = chain.build();
    for (RunOptions run : ENGINES) {
      Matching result = Matchings.match(matrix, PRODUCT, run);
      Promises.assertKept(matrix, PRODUCT, result, "chain");
      assertThat(result.scaling()).isPresent();
      assertThat(result.report().supersteps()).isLessThan(1000);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUCTION", "HEAVY", "HALF"})
  void givesTheSamePairsOnAnyNumberOfThreads(Method method) {
    SparseMatrix matrix = scattered(20_000, 20_000, 9);
    MatchOptions options = SUM.withMethod(method).withAuction(DEFAULTS.withTolerance(0.05));
    Matching alone = Matchings.match(matrix, options, RunOptions.defaults().withThreads(1));
    Matching together = Matchings.match(matrix, options, RunOptions.defaults().withThreads(4));
    assertThat(together.columnOfRow()).isEqualTo(alone.columnOfRow());
  }

  @Test
  void refusesOptionsOutOfRange() {
    List<UnaryOperator<AuctionOptions>> mistakes =
        List.of(
            options -> options.withEpsilon(0),
            options -> options.withTolerance(Double.NaN),
            options -> options.withStep(0),
            options -> options.withFactor(1),
            options -> options.withMaxRounds(0),
            options -> options.withMatchedShare(90));
    for (UnaryOperator<AuctionOptions> mistake : mistakes) {
      assertThatThrownBy(() -> mistake.apply(DEFAULTS))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("the auction's");
    }
  }

  /** Returns about six entries a row, from 0 to 1, which can match the smaller side in full. */
  static SparseMatrix scattered(int rows, int columns, long seed) {
    Random random = new Random(seed);
    SparseMatrix.Builder builder = SparseMatrix.builder(rows, columns);
    for (int row = 0; row < rows; row++) {
      for (int offset = 0; offset < columns; offset += 1 + random.nextInt(columns / 3)) {
        builder.add(row, (row + offset) % columns, random.nextDouble());
      }
    }
    return builder.build();
  }
}
