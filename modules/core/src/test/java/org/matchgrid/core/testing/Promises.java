package org.matchgrid.core.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Objective;
import org.matchgrid.core.Pivots;
import org.matchgrid.core.Scaling;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.testing.ExactOptimum.Entry;

/** What each method promises, checked against the optimum in exact arithmetic. */
public final class Promises {
  private Promises() {}

  /** The size and the objective of the best matching. */
  public record Optimum(int matched, double objective) {}

  /** Returns the optimum for the objective of these options, by no code of the product. */
  public static Optimum optimum(SparseMatrix matrix, MatchOptions options) {
    if (options.objective() == Objective.PRODUCT || options.objective() == Objective.SUM) {
      ExactOptimum best = exactly(matrix, options);
      return new Optimum(best.matched(), best.weight().doubleValue());
    }
    List<Entry> entries = weights(matrix, options);
    int most = mostPairs(matrix, entries, 0);
    if (options.objective() == Objective.CARDINALITY || most == 0) {
      return new Optimum(most, most);
    }
    double[] levels = entries.stream().mapToDouble(Entry::weight).distinct().sorted().toArray();
    int reached = 0;
    for (int step = Integer.highestOneBit(levels.length); step > 0; step /= 2) {
      if (reached + step < levels.length
          && mostPairs(matrix, entries, levels[reached + step]) == most) {
        reached += step;
      }
    }
    return new Optimum(most, levels[reached]);
  }

  /** Returns the heaviest of the largest matchings, for the weights of these options. */
  public static ExactOptimum exactly(SparseMatrix matrix, MatchOptions options) {
    return ExactOptimum.of(
        matrix.rows(), matrix.columns(), weights(matrix, options), Double.NEGATIVE_INFINITY);
  }

  private static int mostPairs(SparseMatrix matrix, List<Entry> entries, double least) {
    List<Entry> kept =
        entries.stream()
            .filter(entry -> entry.weight() >= least)
            .map(entry -> new Entry(entry.row(), entry.column(), 1))
            .toList();
    return ExactOptimum.of(matrix.rows(), matrix.columns(), kept, 0).matched();
  }

  private static List<Entry> weights(SparseMatrix matrix, MatchOptions options) {
    boolean product = options.objective() == Objective.PRODUCT;
    BigDecimal[] ofRow = new BigDecimal[matrix.rows()];
    BigDecimal[] ofColumn = new BigDecimal[matrix.columns()];
    Arrays.fill(ofRow, BigDecimal.ZERO);
    Arrays.fill(ofColumn, BigDecimal.ZERO);
    if (options.equilibrate()) {
      matrix.sendTo((i, j, a) -> ofRow[i] = ofRow[i].max(BigDecimal.valueOf(Math.abs(a))));
      matrix.sendTo((i, j, a) -> ofColumn[j] = ofColumn[j].max(divided(a, ofRow[i])));
    }
    List<Entry> entries = new ArrayList<>();
    matrix.sendTo(
        (i, j, a) -> {
          if (a != 0 && options.equilibrate()) {
            BigDecimal quotient = divided(a, ofRow[i].multiply(ofColumn[j]));
            entries.add(new Entry(i, j, product ? logarithm(quotient) : quotient.doubleValue()));
          } else if (a != 0 || (options.keepZeros() && !product)) {
            entries.add(new Entry(i, j, product ? Math.log(Math.abs(a)) : Math.abs(a)));
          }
        });
    return entries;
  }

  private static BigDecimal divided(double value, BigDecimal by) {
    return value == 0
        ? BigDecimal.ZERO
        : BigDecimal.valueOf(Math.abs(value)).divide(by, MathContext.DECIMAL128);
  }

  private static double logarithm(BigDecimal value) {
    int decades = value.precision() - value.scale() - 1;
    return Math.log(value.movePointLeft(decades).doubleValue()) + decades * Math.log(10);
  }

  /** Checks that a result is valid and that its bound is true, and returns the optimum. */
  public static Optimum assertSound(
      SparseMatrix matrix, MatchOptions options, Matching result, String label) {
    assertThat(verdict(matrix, options, result))
        .as(label)
        .isEqualTo(result.optimal() ? "proved optimal" : "valid, not claimed optimal");
    Optimum optimum = optimum(matrix, options);
    assertThat(result.bound())
        .as(label)
        .isGreaterThanOrEqualTo(optimum.objective() - rounding(options, optimum));
    if (result.optimal()) {
      assertThat(result.matched()).as(label).isEqualTo(optimum.matched());
      assertThat(result.objective())
          .as(label)
          .isCloseTo(optimum.objective(), within(rounding(options, optimum)));
    }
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
    Optimum optimum = assertSound(matrix, options, result, label);
    switch (options.method()) {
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

  private static double rounding(MatchOptions options, Optimum optimum) {
    return options.objective() == Objective.PRODUCT ? 1e-9 : 1e-13 * optimum.objective();
  }

  private static void assertNear(
      SparseMatrix matrix, MatchOptions options, Matching result, Optimum optimum, String label) {
    assertThat(result.matched()).as(label).isEqualTo(optimum.matched());
    double tolerance = options.auction().tolerance();
    boolean product = options.objective() == Objective.PRODUCT;
    double[] largest = {0};
    matrix.sendTo((i, j, value) -> largest[0] = Math.max(largest[0], Math.abs(value)));
    if (!product && (options.equilibrate() ? 1 : largest[0]) > 1e7 * optimum.objective()) {
      // Prices as large as a weight that cannot be taken lack the digits for the tolerance.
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
