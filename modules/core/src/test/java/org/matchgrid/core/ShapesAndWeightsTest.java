package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchgrid.core.testing.Promises;

/** The kinds of input on which the exact solver changes its course, each with each. */
class ShapesAndWeightsTest {
  private static final MatchOptions SUM = MatchOptions.defaults().withObjective(Objective.SUM);

  enum Shape {
    BAND,
    ARROW,
    MESH,
    LONG_ROWS,
    ONE_SPARE,
    SOME_SPARE,
    TALL_WITH_EMPTY_COLUMNS,
    NEARLY_SINGULAR
  }

  enum Weights {
    TIES,
    TIED_FRACTIONS,
    THOUSANDS,
    COLUMN_INDEX,
    DECADES,
    STAND_INS
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void everyKindOfWeightGetsTheExactOptimum(Shape shape) {
    for (Weights weights : Weights.values()) {
      SparseMatrix matrix = matrix(shape, weights, shape == Shape.LONG_ROWS ? 250 : 700);
      Matching result = Matchings.match(matrix, SUM);
      assertThat(result.optimal()).as("%s", weights).isTrue();
      Promises.assertSound(matrix, SUM, result, weights.toString());
    }
  }

  /** These are large enough for threads to share their passes. */
  @ParameterizedTest
  @EnumSource(names = {"MESH", "SOME_SPARE"})
  void threadsDoNotChangeALargeResult(Shape shape) {
    SparseMatrix matrix = matrix(shape, Weights.THOUSANDS, 122_500);
    Matching one = Matchings.match(matrix, SUM, RunOptions.defaults().withThreads(1));
    Matching three = Matchings.match(matrix, SUM, RunOptions.defaults().withThreads(3));
    assertThat(one.optimal()).isTrue();
    assertThat(three.columnOfRow()).isEqualTo(one.columnOfRow());
    assertThat(three.certificate().orElseThrow().columnDuals())
        .isEqualTo(one.certificate().orElseThrow().columnDuals());
  }

  private static SparseMatrix matrix(Shape shape, Weights weights, int n) {
    Random random = new Random(31L * shape.ordinal() + weights.ordinal());
    int spare = shape == Shape.ONE_SPARE ? 1 : shape == Shape.SOME_SPARE ? n / 50 : 0;
    int columns = shape == Shape.TALL_WITH_EMPTY_COLUMNS ? n / 2 : n + spare;
    IntToDoubleFunction weight = weight(weights, random);
    SparseMatrix.Builder builder = SparseMatrix.builder(n, columns);
    for (int i = 0; i < n; i++) {
      for (int j : row(shape, i, columns, random)) {
        builder.add(i, j, weight.applyAsDouble(j));
      }
    }
    return builder.build();
  }

  private static Set<Integer> row(Shape shape, int i, int columns, Random random) {
    int side = (int) Math.sqrt(columns);
    Set<Integer> row = new HashSet<>();
    switch (shape) {
      case BAND -> row.addAll(Set.of(i - 2, i - 1, i, i + 1, i + 2));
      case MESH -> row.addAll(Set.of(i - side, i - 1, i, i + 1, i + side));
      case ARROW -> {
        row.addAll(Set.of(i - 1, i, i + 1));
        row.addAll(Set.of(7, 300));
        for (int j = 0; i % 250 == 9 && j < columns; j++) {
          row.add(j);
        }
      }
      case LONG_ROWS -> random.ints(40, 0, columns).forEach(row::add);
      case TALL_WITH_EMPTY_COLUMNS -> random.ints(3, 4, columns).forEach(row::add);
      case NEARLY_SINGULAR -> random.ints(5, 0, columns).forEach(row::add);
      default -> {
        row.add(i);
        random.ints(5, 0, columns).forEach(row::add);
      }
    }
    row.removeIf(j -> j < 0 || j >= columns);
    return row;
  }

  private static IntToDoubleFunction weight(Weights weights, Random random) {
    return switch (weights) {
      case TIES -> j -> 1 + random.nextInt(5);
      case TIED_FRACTIONS -> j -> Math.log(2 + random.nextInt(5));
      case THOUSANDS -> j -> 1000.0 * (1 + random.nextInt(500));
      case COLUMN_INDEX -> j -> j + 1;
      case DECADES -> j -> Math.pow(10, 200 * random.nextDouble() - 100);
      case STAND_INS -> j -> random.nextInt(5) < 2 ? 1 : 2e12 - random.nextInt(100);
    };
  }
}
