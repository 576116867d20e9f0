package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.testing.SimulatedGrid;

/**
 * The exact solve on the members: what it gathers, how it shares the work, and its two finishes.
 */
class MembersTest {
  private static final MatchOptions PRODUCT = MatchOptions.defaults();
  private static final RunOptions THREE =
      RunOptions.defaults().withEngine(new SimulatedGrid(3, 3, -1));

  /** Returns rows of so many entries over six decades, in random columns or near the diagonal. */
  private static SparseMatrix sample(int rows, int columns, int length, int band) {
    Random random = new Random(rows + 31L * columns);
    SparseMatrix.Builder builder = SparseMatrix.builder(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < length; k++) {
        int offset = k == 0 && length > 2 ? 0 : random.nextInt(band) - band / 2;
        builder.add(i, Math.floorMod(i + offset, columns), Math.pow(10, 6 * random.nextDouble()));
      }
    }
    return builder.build();
  }

  private static Matching proved(SparseMatrix matrix, MatchOptions options, RunOptions run) {
    Matching result = Matchings.match(matrix, options, run);
    assertThat(Verifier.verify(matrix, PRODUCT, result).reason()).isEqualTo("proved optimal");
    assertThat(result.scaling()).isPresent();
    return result;
  }

  @ParameterizedTest
  @CsvSource({
    "3000, 3000, 12",
    "3000, 3001, 8",
    "3001, 3000, 8",
    "2000, 5000, 8",
    "5000, 2000, 8",
    "4000, 4000, 2"
  })
  void bothFinishesProveAnyShapeAndRank(int rows, int columns, int length) {
    SparseMatrix matrix = sample(rows, columns, length, columns);
    assertThat(proved(matrix, PRODUCT, THREE.withCoreLimit(0)).report().coreEntries()).isZero();
    assertThat(proved(matrix, PRODUCT, THREE).report().coreEntries()).isBetween(1L, 9L * rows / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 400})
  void longRowsBidFinelyEnoughForARemainder(int length) {
    Matching result = proved(sample(5000, 5000, length, 5000), PRODUCT, THREE);
    assertThat(result.report().supersteps()).isLessThan(200);
  }

  @Test
  void aLimitTooLowForARemainderGathersNothing() {
    Matching result = proved(sample(1000, 1000, 10, 1000), PRODUCT, THREE.withCoreLimit(4000));
    assertThat(result.report().coreEntries()).isZero();
  }

  @Test
  void aVectorTooLongForOneMessageTravelsInSeveral() {
    SparseMatrix matrix = sample(280_000, 280_000, 3, 5);
    RunOptions two = RunOptions.defaults().withEngine(new SimulatedGrid(2, 2, -1)).withCoreLimit(0);
    proved(matrix, PRODUCT.withWarmStart(proved(matrix, PRODUCT, two)), two);
  }

  @Test
  void longRowsAreSolvedFromShortlists() {
    Random random = new Random(1);
    double[][] cells = new double[2100][2110];
    double[] popularity = random.doubles(2110).toArray();
    Arrays.stream(cells)
        .forEach(row -> Arrays.setAll(row, j -> random.nextDouble() + popularity[j] / 20));
    RunOptions alone = RunOptions.defaults().withEngine(new SimulatedGrid(1, 1, -1));
    SparseMatrix matrix = SparseMatrix.of(cells);
    assertThat(proved(matrix, PRODUCT, alone.withCoreLimit(0)).report().coreEntries()).isZero();
    assertThat(proved(matrix, PRODUCT, alone.withCoreLimit(10_000)).report().coreEntries())
        .isPositive();
  }

  @Test
  void moreMembersLeaveTheBusiestLessToScan() {
    SparseMatrix matrix = sample(6000, 6000, 8, 6000);
    RunOptions twelve = RunOptions.defaults().withEngine(new SimulatedGrid(12, 12, -1));
    assertThat(proved(matrix, PRODUCT, THREE.withCoreLimit(0)).report().busiestShare())
        .isBetween(1 / 3.0, 0.45);
    assertThat(proved(matrix, PRODUCT, twelve.withCoreLimit(0)).report().busiestShare())
        .isBetween(1 / 12.0, 0.2);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8})
  void aWarmStartSavesMostSupersteps(int length) {
    SparseMatrix before = sample(3000, 3000, length, 3000);
    SparseMatrix.Builder changed = SparseMatrix.builder(3000, 3000);
    before.sendTo((i, j, value) -> changed.add(i, j, i == 17 ? 1 / value : value));
    SparseMatrix after = changed.build();
    RunOptions run = THREE.withCoreLimit(0);
    Matching warm = proved(after, PRODUCT.withWarmStart(Matchings.match(before)), run);
    assertThat(warm.report().supersteps())
        .isLessThan(2 * proved(after, PRODUCT, run).report().supersteps() / 3);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, Long.MAX_VALUE})
  void aFaultAtAnySuperstepLeavesTheSameOptimum(long limit) {
    SparseMatrix matrix = sample(150, 140, 2, 140);
    long steps = proved(matrix, PRODUCT, THREE.withCoreLimit(limit)).report().supersteps();
    for (int fault = 0; fault < steps; fault++) {
      proved(
          matrix, PRODUCT, THREE.withEngine(new SimulatedGrid(3, 3, fault)).withCoreLimit(limit));
    }
  }

  @Test
  void oneMemberWithRoomSolvesAsOneProcessDoes() {
    SparseMatrix matrix = sample(500, 500, 8, 500);
    RunOptions alone = RunOptions.defaults().withEngine(new SimulatedGrid(1, 4, -1));
    assertThat(proved(matrix, PRODUCT, alone).report().supersteps()).isEqualTo(1);
    assertThat(proved(matrix, PRODUCT, alone.withCoreLimit(0)).report().coreEntries()).isZero();
  }
}
