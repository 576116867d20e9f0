package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.matchgrid.core.assign.Problems.LOCAL;
import static org.matchgrid.core.assign.Problems.proved;
import static org.matchgrid.core.assign.Problems.table;

import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Verifier;

class PointCostsTest {
  private static final AssignOptions LEAST = AssignOptions.defaults();

  @ParameterizedTest
  @EnumSource(Metric.class)
  void pointsGiveTheOptimumOfTheirStoredDistances(Metric metric) {
    Random random = new Random(1);
    for (int dimension : new int[] {1, 2, 3, 6, 21}) {
      double[][] left = table(270 + random.nextInt(60), dimension, (i, j) -> random.nextGaussian());
      double[][] right = table(300, dimension, (i, j) -> random.nextGaussian());
      Costs points = Costs.between(DenseMatrix.of(left), DenseMatrix.of(right), metric);
      Costs stored =
          Costs.of(table(left.length, 300, (i, j) -> distance(metric, left[i], right[j])));
      AssignOptions options = dimension % 3 == 0 ? LEAST.withMaximize(true) : LEAST;
      options = dimension == 2 && metric == Metric.SQUARED ? options.withMaxCost(0.05) : options;
      assertThat(proved(points, options, LOCAL).objective())
          .isCloseTo(proved(stored, options, LOCAL).objective(), within(1e-8));
    }
  }

  private static double distance(Metric metric, double[] a, double[] b) {
    double[] difference = IntStream.range(0, a.length).mapToDouble(k -> a[k] - b[k]).toArray();
    return switch (metric) {
      case EUCLIDEAN -> Math.sqrt(dot(difference, difference));
      case SQUARED -> dot(difference, difference);
      case COSINE -> 1 - dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
    };
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  @Test
  void cloudsThatLieApartAreProvedFromTheirSamplesPrices() {
    Random random = new Random(3);
    DenseMatrix left = DenseMatrix.of(table(1030, 2, (i, j) -> random.nextDouble()));
    DenseMatrix right = DenseMatrix.of(table(1100, 2, (i, j) -> 1 + random.nextGaussian()));
    assertThat(proved(Costs.between(left, right, Metric.SQUARED)).matched()).isEqualTo(1030);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 1e9})
  void aMaximumCostHidesNoColumnFromTheTree(double maxCost) {
    Random random = new Random(4);
    AssignOptions options = LEAST.withMaxCost(maxCost);
    for (int dimension = 1; dimension <= 3; dimension++) {
      DenseMatrix left = DenseMatrix.of(table(300, dimension, (i, j) -> random.nextDouble()));
      DenseMatrix right = DenseMatrix.of(table(300, dimension, (i, j) -> random.nextDouble()));
      Costs points = Costs.between(left, right, Metric.EUCLIDEAN);
      assertThat(proved(points, options, LOCAL).objective())
          .isCloseTo(
              proved(Costs.of(table(300, 300, points::get)), options, LOCAL).objective(),
              within(1e-8));
    }
  }

  @Test
  void manyCopiesOfFewPointsAreProved() {
    Random random = new Random(2);
    DenseMatrix left = DenseMatrix.of(table(600, 2, (i, j) -> random.nextInt(3)));
    DenseMatrix right = DenseMatrix.of(table(600, 2, (i, j) -> random.nextInt(4)));
    assertThat(proved(Costs.between(left, right, Metric.EUCLIDEAN)).matched()).isEqualTo(600);
    assertThat(proved(Costs.between(left, left, Metric.EUCLIDEAN)).objective()).isZero();
  }

  @Test
  void unusablePointsAreRefusedWithTheirPlace() {
    DenseMatrix good = DenseMatrix.of(new double[][] {{1, 2}, {0, 0}});
    DenseMatrix nan = DenseMatrix.of(new double[][] {{1, 2}, {3, Double.NaN}});
    assertThatThrownBy(() -> Costs.between(good, nan, Metric.SQUARED))
        .hasMessageContainingAll("right", "NaN", "row 1, column 1");
    assertThatThrownBy(() -> Costs.between(good, good, Metric.COSINE))
        .hasMessageContainingAll("left", "row 1", "zero");
    assertThatThrownBy(() -> Costs.between(good, DenseMatrix.of(new double[1][3]), Metric.SQUARED))
        .hasMessageContainingAll("2 coordinates", "have 3");
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void clustersAgainstEvenPointsGiveTheOptimumOfTheirStoredDistances(Metric metric) {
    Random random = new Random(5);
    double[][] left = table(1100, 2, (i, j) -> 1 + i % 3 + 0.05 * random.nextGaussian());
    double[][] right = table(1100, 2, (i, j) -> 4 * random.nextDouble());
    Costs points = Costs.between(DenseMatrix.of(left), DenseMatrix.of(right), metric);
    Costs stored = Costs.of(table(1100, 1100, points::get));
    Matching result = proved(points);
    assertThat(Verifier.verify(stored, LEAST, result).proved()).isTrue();
  }

  @Test
  void aTimeLimitStillPairsEveryPointAndBoundsTheOptimum() {
    Random random = new Random(6);
    DenseMatrix left = DenseMatrix.of(table(1500, 2, (i, j) -> i % 3 + 0.1 * random.nextDouble()));
    DenseMatrix right = DenseMatrix.of(table(1500, 2, (i, j) -> 3 * random.nextDouble()));
    Costs points = Costs.between(left, right, Metric.EUCLIDEAN);
    Matching stopped = Assignments.assign(points, LEAST, LOCAL.withTimeLimit(Duration.ZERO));
    assertThat(stopped.report().stoppedAtTimeLimit()).isTrue();
    assertThat(stopped.matched()).isEqualTo(1500);
    assertThat(stopped.notes()).isEmpty();
    assertThat(stopped.bound()).isFinite();
    assertThat(proved(points).objective()).isBetween(stopped.bound(), stopped.objective());
  }
}
