package org.matchgrid.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Method;
import org.matchgrid.core.Objective;
import org.matchgrid.core.Pivots;
import org.matchgrid.core.Scaling;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;

/** What each method promises, checked against an optimum that the verifier has accepted. */
public final class Promises {
  private Promises() {}

  /** Returns the proved optimum for the objective of these options. */
  public static Matching optimum(SparseMatrix matrix, MatchOptions options) {
    MatchOptions exact = options.withObjective(options.objective()).withMethod(Method.EXACT);
    Matching optimum = Matchings.match(matrix, exact);
    assertThat(verdict(matrix, exact, optimum)).isEqualTo("proved optimal");
    return optimum;
  }

  /** Checks that a result is valid and that its bound is true, and returns the optimum. */
  public static Matching assertSound(
      SparseMatrix matrix, MatchOptions options, Matching result, String label) {
    assertThat(verdict(matrix, options, result))
        .as(label)
        .isEqualTo(result.optimal() ? "proved optimal" : "valid, not claimed optimal");
    Matching optimum = optimum(matrix, options);
    assertThat(result.bound())
        .as(label)
        .isGreaterThanOrEqualTo(optimum.objective() - rounding(options, optimum));
    int size = Math.max(matrix.rows(), matrix.columns());
    int[] permutation = result.permutation();
    assertThat(IntStream.of(permutation).sorted().toArray())
        .isEqualTo(IntStream.range(0, size).toArray());
    int[] columnOfRow = result.columnOfRow();
    assertThat(IntStream.range(0, matrix.rows()))
        .allMatch(i -> columnOfRow[i] < 0 || columnOfRow[i] == permutation[i]);
    return optimum;
  }

  /** Checks all that a method promises when no limit stops it. */
  public static void assertKept(
      SparseMatrix matrix, MatchOptions options, Matching result, String label) {
    Matching optimum = assertSound(matrix, options, result, label);
    boolean overCoreLimit =
        result.notes().stream().anyMatch(note -> note.contains("an auction took over"));
    Method method = overCoreLimit ? Method.AUCTION : options.method();
    switch (method) {
      case AUCTION -> assertNear(matrix, options, result, optimum, label);
      case HEAVY -> assertThat(result.matched()).as(label).isEqualTo(optimum.matched());
      case HALF, GREEDY -> {
        assertThat(2 * result.matched()).as(label).isGreaterThanOrEqualTo(optimum.matched());
        if (options.objective() == Objective.SUM) {
          assertThat(2 * result.objective()).as(label).isGreaterThanOrEqualTo(optimum.objective());
        }
      }
      default -> assertThat(result.optimal()).as(label).isTrue();
    }
    assertThat(result.pivots().isPresent()).isEqualTo(options.symmetric());
    result.pivots().ifPresent(pivots -> assertPivots(matrix, result, pivots, label));
  }

  /** Returns a symmetric matrix with few diagonal entries, which is often singular. */
  public static SparseMatrix symmetric(Random random, int size) {
    SparseMatrix.Builder builder = SparseMatrix.builder(size, size);
    for (int k = (1 + random.nextInt(3)) * size; k > 0; k--) {
      int i = random.nextInt(size);
      int j = random.nextInt(9) == 0 ? i : random.nextInt(size);
      double value = Samples.Values.DECADES.draw(random);
      builder.add(i, j, value).add(j, i, value);
    }
    return builder.build();
  }

  private static String verdict(SparseMatrix matrix, MatchOptions options, Matching result) {
    return Verifier.verify(matrix, options, result).reason();
  }

  private static double rounding(MatchOptions options, Matching optimum) {
    return options.objective() == Objective.PRODUCT ? 1e-9 : 1e-14 * optimum.objective();
  }

  private static void assertNear(
      SparseMatrix matrix, MatchOptions options, Matching result, Matching optimum, String label) {
    assertThat(result.matched()).as(label).isEqualTo(optimum.matched());
    double tolerance = options.auction().tolerance();
    boolean product = options.objective() == Objective.PRODUCT;
    if (result.notes().stream().anyMatch(note -> note.contains("too far apart"))) {
      double[] largest = {0};
      matrix.sendTo((i, j, value) -> largest[0] = Math.max(largest[0], Math.abs(value)));
      assertThat(product).as(label).isFalse();
      assertThat(options.equilibrate() ? 1 : largest[0])
          .as(label)
          .isGreaterThan(1e7 * result.objective());
      return;
    }
    double allowed = tolerance * (product ? result.matched() : result.objective());
    assertThat(result.bound() - result.objective())
        .as(label)
        .isLessThanOrEqualTo(allowed + rounding(options, optimum));
    if (product && !options.equilibrate()) {
      result
          .scaling()
          .ifPresentOrElse(
              scaling ->
                  assertScales(
                      matrix,
                      result,
                      scaling,
                      options.symmetric() ? Double.POSITIVE_INFINITY : tolerance,
                      label),
              () ->
                  assertThat(result.notes())
                      .as(label)
                      .anyMatch(note -> note.contains("no scaling")));
    }
  }

  private static void assertScales(
      SparseMatrix matrix, Matching result, Scaling scaling, double tolerance, String label) {
    double[] row = scaling.rowFactors();
    double[] column = scaling.columnFactors();
    int[] columnOfRow = result.columnOfRow();
    matrix.sendTo(
        (i, j, value) -> {
          double logarithm = Math.log(row[i]) + Math.log(Math.abs(value)) + Math.log(column[j]);
          double least = columnOfRow[i] == j ? -tolerance - 1e-9 : Double.NEGATIVE_INFINITY;
          assertThat(logarithm).as(label).isBetween(least, 1e-9);
        });
  }

  private static void assertPivots(
      SparseMatrix matrix, Matching result, Pivots pivots, String label) {
    int[] partner = pivots.partners();
    int[] order = pivots.order();
    int[] columnOfRow = result.columnOfRow();
    assertThat(IntStream.of(order).sorted().toArray())
        .isEqualTo(IntStream.range(0, partner.length).toArray());
    int place = 0;
    while (place < order.length && partner[order[place]] >= 0) {
      int i = order[place];
      int j = partner[i];
      assertThat(matrix.get(i, j)).as(label).isNotZero();
      assertThat(partner[j]).as(label).isEqualTo(i);
      assertThat(i == j || columnOfRow[i] == j || columnOfRow[j] == i).as(label).isTrue();
      place += i == j ? 1 : 2;
      assertThat(order[place - 1]).as(label).isEqualTo(j);
    }
    assertThat(place).as(label).isEqualTo(pivots.oneByOne() + 2 * pivots.twoByTwo());
    assertThat(IntStream.of(order).skip(place))
        .as(label)
        .allMatch(i -> partner[i] < 0 && matrix.get(i, i) == 0);
    result
        .scaling()
        .ifPresent(scaling -> assertThat(scaling.rowFactors()).isEqualTo(scaling.columnFactors()));
  }
}
