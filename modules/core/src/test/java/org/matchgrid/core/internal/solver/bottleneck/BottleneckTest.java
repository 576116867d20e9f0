package org.matchgrid.core.internal.solver.bottleneck;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Objective;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.kernel.cardinality.Patterns;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.testing.SimulatedGrid;

class BottleneckTest {
  private static RowBlock weights(Random random, int largestSide) {
    RowBlock matrix = Patterns.random(random, largestSide);
    if (random.nextBoolean()) {
      return matrix;
    }
    return matrix.withValues(
        random.doubles(matrix.entries()).map(x -> Math.pow(10, 600 * x - 300)).toArray());
  }

  private static void assertProved(RowBlock matrix, MatchResult result) {
    Proof proof = requireNonNull(result.proof());
    Patterns.assertProved(matrix, result.pairs(), proof.cover());
    if (result.matched() == 0) {
      assertThat(result.objective()).isZero();
      return;
    }
    assertThat(result.objective()).isEqualTo(Weights.smallestIn(matrix, result.columnOfRow()));
    assertThat(proof.heavierCoverRows().length + proof.heavierCoverColumns().length)
        .isLessThan(result.matched());
    for (int i = 0; i < matrix.rows(); i++) {
      for (int e = matrix.start()[i]; e < matrix.start()[i + 1]; e++) {
        if (!proof.heavier().row()[i] && !proof.heavier().column()[matrix.column()[e]]) {
          assertThat(matrix.value()[e]).isLessThanOrEqualTo(result.objective());
        }
      }
    }
  }

  @Test
  void theSmallestEntryDecides() {
    RowBlock matrix = RowBlock.of(SparseMatrix.of(new double[][] {{100, 5}, {6, 2}}));
    MatchResult result = Bottleneck.solve(matrix, Control.serial());
    assertThat(result.columnOfRow()).containsExactly(1, 0);
    assertThat(result.objective()).isEqualTo(5);
    assertProved(matrix, result);
  }

  @Test
  void provesAnyShape() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      RowBlock matrix = weights(random, trial % 100 == 0 ? 5000 : 30);
      assertProved(matrix, Bottleneck.solve(matrix, Control.serial()));
    }
  }

  @Test
  void provesAnyShapeOnAGridWithFaults() {
    Random random = new Random(2);
    MatchOptions options = MatchOptions.defaults().withObjective(Objective.BOTTLENECK);
    for (int trial = 0; trial < 60; trial++) {
      RowBlock matrix = weights(random, 60);
      RunOptions run =
          RunOptions.defaults()
              .withCoreLimit(trial % 2 * 10_000L)
              .withEngine(new SimulatedGrid(2, 4, trial));
      assertProved(
          matrix, (MatchResult) Matchings.match(CompressedMatrix.of(matrix), options, run));
    }
  }

  /** Each step down opens one more entry of the only augmenting path. */
  @Test
  void halvesWhereTheCeilingFallsOneEntryAtATime() {
    int size = 100_000;
    double heavy = 2 * size;
    SparseMatrix.Builder builder = SparseMatrix.builder(size + 1, size + 1);
    builder.add(0, 0, heavy).add(size, size - 1, heavy).add(size, size, heavy);
    for (int i = 1; i < size; i++) {
      builder.add(i, i - 1, heavy).add(i, i, size - i);
    }
    RowBlock matrix = RowBlock.of(builder.build());
    MatchResult result = Bottleneck.solve(matrix, Control.serial());
    assertThat(result.objective()).isEqualTo(1);
    assertProved(matrix, result);
  }

  @Test
  void returnsValidPairsAndATrueBoundAtAnyTimeLimit() {
    RowBlock matrix = Patterns.random(new Random(3), 20_000, 20_000, 150_000);
    double best = Bottleneck.solve(matrix, Control.serial()).objective();
    for (long micros = 0; micros < 30_000; micros = 2 * micros + 300) {
      RunOptions options = RunOptions.defaults().withTimeLimit(Duration.ofNanos(1000 * micros));
      MatchResult result = Bottleneck.solve(matrix, new Control(options));
      Patterns.assertValid(matrix, result.pairs());
      assertThat(result.bound()).isGreaterThanOrEqualTo(best);
      if (result.optimal()) {
        assertThat(micros).isPositive();
        assertProved(matrix, result);
      }
    }
  }
}
