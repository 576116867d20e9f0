package org.matchgrid.spike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;

class DenseSubgraphsTest {
  private static final SubgraphOptions DEFAULTS = SubgraphOptions.defaults();

  @ParameterizedTest
  @EnumSource
  void findsTheHeaviestSubmatrixOfTheThesis(SubgraphMethod method) {
    DenseSubgraph found = DenseSubgraphs.find(Systems.THESIS, 3, DEFAULTS.withMethod(method));
    assertThat(found.weight()).isEqualTo(41);
    assertThat(found.rows()).containsExactly(0, 3, 4);
    assertThat(found.columns()).containsExactly(0, 1, 2);
  }

  @Test
  void otherMeasuresGiveTheWeightsThatTheThesisLists() {
    assertThat(thesis(SubgraphMethod.FIRST_FIT, SubgraphMeasure.SUM)).isEqualTo(29);
    assertThat(thesis(SubgraphMethod.FIRST_FIT, SubgraphMeasure.MAX_ENTRY)).isEqualTo(35);
    assertThat(thesis(SubgraphMethod.DELETE_MIN, SubgraphMeasure.SUM)).isEqualTo(41);
  }

  @Test
  void evolutionNeverLosesWeightAndComesCloseToBruteForce() {
    Random random = new Random(1);
    double shares = 0;
    int improved = 0;
    int trials = 200;
    for (int trial = 0; trial < trials; trial++) {
      SparseMatrix matrix = randomBlock(random);
      int size = random.nextInt(2, 6);
      DenseSubgraph found = DenseSubgraphs.find(matrix, size, DEFAULTS.withGenerations(2000));
      double best = bruteForce(matrix, size);
      assertValid(matrix, size, found);
      assertThat(found.weight()).isBetween(found.startWeight(), best + 1e-9);
      shares += found.weight() / best;
      improved += found.weight() > found.startWeight() ? 1 : 0;
    }
    assertThat(shares / trials).isGreaterThan(0.995);
    assertThat(improved).isGreaterThan(10);
  }

  @ParameterizedTest
  @EnumSource
  void evolutionStartsAtLeastAsHighAsEveryOtherMethod(SubgraphMeasure measure) {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      SparseMatrix matrix = randomBlock(random);
      int size = random.nextInt(1, 1 + Math.min(matrix.rows(), matrix.columns()));
      SubgraphOptions options = DEFAULTS.withMeasure(measure).withGenerations(100);
      double start = DenseSubgraphs.find(matrix, size, options).startWeight();
      for (SubgraphMethod method : SubgraphMethod.values()) {
        DenseSubgraph found = DenseSubgraphs.find(matrix, size, options.withMethod(method));
        assertValid(matrix, size, found);
        assertThat(found.startWeight()).isLessThanOrEqualTo(start);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void deleteMinKeepsRowsAndColumnsThatCross(SubgraphMeasure measure) {
    SparseMatrix.Builder permutation = SparseMatrix.builder(50, 50);
    int[] column = Systems.shuffled(50, new Random(3));
    IntStream.range(0, 50).forEach(row -> permutation.add(row, column[row], 1));
    SubgraphOptions options = DEFAULTS.withMethod(SubgraphMethod.DELETE_MIN).withMeasure(measure);
    assertThat(DenseSubgraphs.find(permutation.build(), 10, options).weight()).isEqualTo(10);
  }

  @ParameterizedTest
  @EnumSource
  void givesAValidChoiceWhenThereIsNoTime(SubgraphMethod method) {
    SparseMatrix matrix = Systems.flow(20, 20, 1);
    RunOptions run = RunOptions.defaults().withTimeLimit(Duration.ZERO);
    DenseSubgraph found = DenseSubgraphs.find(matrix, 9, DEFAULTS.withMethod(method), run);
    assertValid(matrix, 9, found);
    assertThat(found.report().stoppedAtTimeLimit()).isEqualTo(method != SubgraphMethod.FIRST_FIT);
  }

  @Test
  void copesWithNoEntriesAndWithHugeOnes() {
    assertThat(DenseSubgraphs.find(SparseMatrix.builder(3, 4).build(), 2).weight()).isZero();
    SparseMatrix huge = SparseMatrix.of(new double[][] {{1e308, 1e308}, {-1.5e308, 1}});
    assertThat(DenseSubgraphs.find(huge, 1).weight()).isEqualTo(1.5e308);
  }

  @Test
  void refusesASizeThatDoesNotFit() {
    assertThatThrownBy(() -> DenseSubgraphs.find(Systems.THESIS, 7))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("6 by 6 has no submatrix of size 7");
    assertThatThrownBy(() -> DenseSubgraphs.find(Systems.THESIS, 0))
        .hasMessageContaining("at least 1");
  }

  private static double thesis(SubgraphMethod method, SubgraphMeasure measure) {
    return DenseSubgraphs.find(Systems.THESIS, 3, DEFAULTS.withMethod(method).withMeasure(measure))
        .weight();
  }

  private static SparseMatrix randomBlock(Random random) {
    double[][] cells = new double[random.nextInt(7, 13)][random.nextInt(7, 13)];
    double density = random.nextDouble(0.2, 0.9);
    for (double[] row : cells) {
      Arrays.setAll(row, j -> random.nextDouble() < density ? random.nextDouble(-1, 1) : 0);
    }
    return SparseMatrix.of(cells);
  }

  /** Tries every set of rows; the best columns for it are those with the largest sums. */
  private static double bruteForce(SparseMatrix matrix, int size) {
    return IntStream.range(0, 1 << matrix.rows())
        .filter(set -> Integer.bitCount(set) == size)
        .mapToDouble(
            set -> {
              double[] sums = new double[matrix.columns()];
              matrix.sendTo(
                  (row, column, value) -> sums[column] += (set >> row & 1) * Math.abs(value));
              return Arrays.stream(sums).sorted().skip(sums.length - size).sum();
            })
        .max()
        .orElseThrow();
  }

  private static void assertValid(SparseMatrix matrix, int size, DenseSubgraph found) {
    assertThat(found.rows()).hasSize(size).isSorted().doesNotHaveDuplicates();
    assertThat(found.columns()).hasSize(size).isSorted().doesNotHaveDuplicates();
    double weight = 0;
    for (int row : found.rows()) {
      weight += Arrays.stream(found.columns()).mapToDouble(j -> Math.abs(matrix.get(row, j))).sum();
    }
    assertThat(found.weight()).isCloseTo(weight, within(1e-9));
  }
}
