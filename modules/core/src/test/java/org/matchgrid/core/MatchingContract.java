package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchgrid.core.testing.HardProblem;
import org.matchgrid.core.testing.Oracles;
import org.matchgrid.core.testing.Promises;
import org.matchgrid.core.testing.Samples;
import org.matchgrid.core.testing.Samples.Values;
import org.matchgrid.core.testing.Soundness;

/** What {@link Matchings} promises on every engine. An engine joins with a subclass. */
public abstract class MatchingContract {
  /** Those of the matrix on which the time runs out; exact arithmetic is slow. */
  private static final Map<Objective, Double> OPTIMA = new ConcurrentHashMap<>();

  /** Returns options that name the engine. */
  protected abstract RunOptions run();

  /** Returns how many seeds each property is tried with. */
  protected int seeds() {
    return 200;
  }

  @ParameterizedTest
  @EnumSource(names = {"PRODUCT", "SUM"})
  void agreesWithBruteForce(Objective objective) {
    for (int seed = 0; seed < seeds(); seed++) {
      SparseMatrix matrix = Samples.tiny(new Random(seed * 7919L));
      Matching result = proved(matrix, MatchOptions.defaults().withObjective(objective), seed);
      assertAgrees(result, Oracles.bruteForce(matrix, weight(objective)), objective, seed);
    }
  }

  @Test
  void claimsNothingFalseOfNumbersThatInviteRounding() {
    int unproved = 0;
    for (int seed = 0; seed < 2 * seeds(); seed++) {
      HardProblem problem = new HardProblem(-seed, false);
      unproved += Soundness.assertTrueOf(problem, run()) ? 0 : 1;
    }
    assertThat(unproved).isLessThanOrEqualTo(1 + seeds() / 100);
  }

  @Test
  void agreesWithJgrapht() {
    for (int seed = 0; seed < seeds() / 10; seed++) {
      Random random = new Random(seed * 7919L);
      SparseMatrix matrix =
          Samples.medium(random, 60, seed % 2 == 0 ? Values.TIES : Values.DECADES);
      Matching result = proved(matrix, MatchOptions.defaults(), seed);
      assertAgrees(result, Oracles.jgrapht(matrix, Math::log), Objective.PRODUCT, seed);
    }
  }

  @ParameterizedTest
  @EnumSource(Values.class)
  void provesLargerMatrices(Values values) {
    for (int seed = 0; seed < seeds() / 10; seed++) {
      Random random = new Random(seed * 7919L);
      MatchOptions options =
          MatchOptions.defaults()
              .withObjective(seed % 2 == 0 ? Objective.PRODUCT : Objective.SUM)
              .withEquilibrate(seed % 3 == 2)
              .withKeepZeros(seed % 4 == 3);
      proved(Samples.medium(random, seed % 5 == 0 ? 700 : 200, values), options, seed);
    }
  }

  @Test
  void reachesTheSameObjectiveFromAStaleWarmStart() {
    for (int seed = 0; seed < seeds() / 10; seed++) {
      Random random = new Random(seed * 7919L);
      SparseMatrix before = Samples.medium(random, 300, Samples.values(random));
      SparseMatrix.Builder changed = SparseMatrix.builder(before.rows(), before.columns());
      before.sendTo((i, j, a) -> changed.add(i, j, random.nextInt(9) > 0 ? a : random.nextInt(3)));
      SparseMatrix after = changed.build();
      MatchOptions cold = MatchOptions.defaults();
      proved(after, cold.withWarmStart(Matchings.match(before)), seed);
    }
  }

  @ParameterizedTest
  @MethodSource("everyMethod")
  void keepsItsPromiseFromAWarmStartWhosePairsAreGone(MatchOptions options) {
    double[][] before = {{9, 1, 0, 0}, {0, 9, 1, 0}, {0, 0, 9, 1}, {1, 0, 0, 9}};
    SparseMatrix after =
        SparseMatrix.of(new double[][] {{0, 7, 0, 0}, {2, 9, 1, 0}, {0, 3, 0, 1}, {0, 0, 0, 9}});
    MatchOptions warm = options.withWarmStart(Matchings.match(SparseMatrix.of(before)));
    Promises.assertKept(after, options, Matchings.match(after, warm, run()), "warm");
  }

  @Test
  void solvesEmptyAndSingleLineMatrices() {
    MatchOptions sum = MatchOptions.defaults().withObjective(Objective.SUM);
    assertThat(proved(SparseMatrix.of(new double[0][]), MatchOptions.defaults(), 0).matched())
        .isZero();
    assertThat(proved(SparseMatrix.of(new double[][] {{1, -9, 0, 4}}), sum, 0).columnOfRow())
        .containsExactly(1);
    assertThat(proved(SparseMatrix.of(new double[][] {{1}, {0}, {-4}}), sum, 0).columnOfRow())
        .containsExactly(-1, -1, 0);
  }

  @Test
  void namesTheRowsThatCompeteForTooFewColumns() {
    double[][] cells = {{0, 0, 5, 0}, {1, 2, 3, 4}, {0, 0, 6, 0}, {1, 1, 0, 1}};
    Shortage shortage =
        proved(SparseMatrix.of(cells), MatchOptions.defaults(), 0).shortage().orElseThrow();
    assertThat(shortage.rowsCompete()).isTrue();
    assertThat(shortage.rows()).containsExactly(0, 2);
    assertThat(shortage.columns()).containsExactly(2);
  }

  @Test
  void scalesAChainIfADoubleCanAndSaysWhyIfNot() {
    assertThat(proved(chain(60), MatchOptions.defaults(), 0).scaling()).isPresent();
    Matching tooLong = proved(chain(70), MatchOptions.defaults(), 0);
    assertThat(tooLong.scaling()).isEmpty();
    assertThat(tooLong.notes()).singleElement().asString().contains("no scaling");
  }

  @Test
  void scalesADiagonalThatSpansAllDoubles() {
    SparseMatrix matrix = SparseMatrix.of(new double[][] {{1e308, 0}, {0, 1e-308}});
    assertThat(proved(matrix, MatchOptions.defaults(), 0).scaling()).isPresent();
  }

  /** Returns every objective with each of its methods. */
  static Stream<Named<MatchOptions>> everyMethod() {
    Stream<MatchOptions> others =
        Stream.concat(
            Stream.of(MatchOptions.defaults().withObjective(Objective.BOTTLENECK)),
            Stream.of(Method.values())
                .filter(method -> !method.isWeighted())
                .map(MatchOptions.defaults().withObjective(Objective.CARDINALITY)::withMethod));
    Stream<MatchOptions> weighted =
        Stream.of(Method.values())
            .filter(Method::isWeighted)
            .map(MatchOptions.defaults()::withMethod)
            .flatMap(options -> Stream.of(options, options.withObjective(Objective.SUM)));
    return Stream.concat(weighted, others)
        .map(options -> Named.of(options.objective() + " by " + options.method(), options));
  }

  @ParameterizedTest
  @MethodSource("everyMethod")
  void keepsItsPromiseWithAndWithoutACore(MatchOptions method) {
    for (int seed = 0; seed < Math.max(4, seeds() / 4); seed++) {
      Random random = new Random(seed * 7919L + method.method().ordinal());
      SparseMatrix matrix =
          seed % 8 < 6 ? Samples.tiny(random) : Samples.medium(random, 120, Samples.values(random));
      MatchOptions options =
          method
              .withEquilibrate(seed % 3 == 2)
              .withKeepZeros(seed % 5 == 4 && method.objective() != Objective.PRODUCT);
      RunOptions run = seed % 2 == 0 ? run().withCoreLimit(0) : run();
      Promises.assertKept(matrix, options, Matchings.match(matrix, options, run), "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "AUCTION", "HEAVY"})
  void keepsASymmetricMatrixSymmetric(Method method) {
    for (int seed = 0; seed < Math.max(2, seeds() / 20); seed++) {
      Random random = new Random(seed * 7919L);
      SparseMatrix matrix = Promises.symmetric(random, 1 + random.nextInt(60));
      MatchOptions options = MatchOptions.defaults().withMethod(method).withSymmetric(true);
      Promises.assertKept(matrix, options, Matchings.match(matrix, options, run()), "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PRODUCT", "SUM"})
  void takesAsymmetryAtTheLevelOfRoundingButNoMore(Objective objective) {
    Random random = new Random(5);
    double[][] cells = new double[300][300];
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j <= i; j++) {
        cells[i][j] = random.nextBoolean() ? 1 : Math.exp(5 * random.nextGaussian());
        cells[j][i] = cells[i][j] * (1 + 4e-13 * (random.nextInt(3) - 1));
      }
    }
    MatchOptions options =
        MatchOptions.defaults()
            .withObjective(objective)
            .withMethod(Method.GREEDY)
            .withSymmetric(true);
    assertThat(Matchings.match(SparseMatrix.of(cells), options, run()).pivots()).isPresent();
    cells[200][7] *= 1 + 1e-8;
    assertThatThrownBy(() -> Matchings.match(SparseMatrix.of(cells), options, run()))
        .hasMessageContaining("row 8, column 201");
  }

  @Test
  void namesAnEntryThatBreaksSymmetry() {
    SparseMatrix matrix = SparseMatrix.of(new double[][] {{1, -2, 0}, {2, 0, 3}, {0, 4, 5}});
    assertThatThrownBy(
            () -> Matchings.match(matrix, MatchOptions.defaults().withSymmetric(true), run()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("row 2, column 3");
  }

  @ParameterizedTest
  @MethodSource("everyMethod")
  void returnsAValidMatchingAtTheTimeLimit(MatchOptions options) {
    SparseMatrix matrix = Samples.medium(new Random(3), 2_000, Values.UNIFORM);
    Matching result = Matchings.match(matrix, options, run().withTimeLimit(Duration.ZERO));
    assertThat(result.report().stoppedAtTimeLimit()).isTrue();
    assertThat(result.optimal()).isFalse();
    assertThat(Verifier.verify(matrix, options, result).reason()).startsWith("valid");
    double optimum =
        OPTIMA.computeIfAbsent(
            options.objective(), unknown -> Promises.optimum(matrix, options).objective());
    assertThat(result.bound()).isGreaterThanOrEqualTo(optimum);
  }

  @ParameterizedTest
  @MethodSource("everyMethod")
  void stopsWhenItsThreadIsInterrupted(MatchOptions options) {
    SparseMatrix matrix = Samples.medium(new Random(3), 2_000, Values.UNIFORM);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Matchings.match(matrix, options, run()))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  /** Each link moves the factors ten decades further. */
  private static SparseMatrix chain(int size) {
    SparseMatrix.Builder builder = SparseMatrix.builder(size, size).add(0, 0, 1);
    for (int row = 1; row < size; row++) {
      builder.add(row, row, 1).add(row, row - 1, 1e10);
    }
    return builder.build();
  }

  private Matching proved(SparseMatrix matrix, MatchOptions options, int seed) {
    Matching result = Matchings.match(matrix, options, run());
    assertThat(result.optimal() || needsRoom(matrix, options, result))
        .as("seed %d, %s", seed, matrix)
        .isTrue();
    Promises.assertSound(matrix, options, result, "seed " + seed);
    if (options.objective() == Objective.PRODUCT) {
      assertThat(result.scaling().isPresent()).isEqualTo(result.notes().isEmpty());
    }
    return result;
  }

  /** Only a gathered matrix can set aside an entry that dwarfs the optimum and cannot be taken. */
  private boolean needsRoom(SparseMatrix matrix, MatchOptions options, Matching result) {
    double[] largest = {0};
    matrix.sendTo((i, j, value) -> largest[0] = Math.max(largest[0], Math.abs(value)));
    return run().coreLimit().isPresent()
        && options.objective() == Objective.SUM
        && largest[0] > 1e15 * result.objective()
        && result.notes().equals(List.of("The core limit left no room for a proof."));
  }

  private static DoubleUnaryOperator weight(Objective objective) {
    return objective == Objective.PRODUCT ? Math::log : DoubleUnaryOperator.identity();
  }

  private static void assertAgrees(Matching result, Oracles.Best best, Objective of, int seed) {
    double allowed = of == Objective.PRODUCT ? 1e-9 : 1e-12 * best.weight();
    assertThat(result.matched()).as("seed %d", seed).isEqualTo(best.matched());
    assertThat(result.objective()).as("seed %d", seed).isCloseTo(best.weight(), within(allowed));
  }
}
