package org.matchgrid.core.internal.kernel.cardinality;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet.Outcome;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.testing.SimulatedGrid;

class GridLargestMatchingTest {
  private static final RunOptions DEFAULTS = RunOptions.defaults();

  private record Solve(int rows, int columns, boolean keepZeros, int @Nullable [] start)
      implements Program<RowBlock, Largest> {
    @Override
    public Largest run(Coordinator<RowBlock> coordinator) {
      return start == null
          ? GridLargestMatching.solve(coordinator, rows, columns, keepZeros, null)
          : GridLargestMatching.solve(coordinator, columns, Usable.stored(keepZeros), start, false);
    }
  }

  private static Outcome<Largest> run(BlockEngine grid, RowBlock matrix, RunOptions options) {
    return run(grid, matrix, new Solve(matrix.rows(), matrix.columns(), false, null), options);
  }

  private static Outcome<Largest> run(
      BlockEngine grid, RowBlock matrix, Solve solve, RunOptions options) {
    return grid.storeRows(CompressedMatrix.of(matrix)).blocks().run(solve, options);
  }

  private static void assertCanonical(RowBlock matrix, Largest largest) {
    Cover cover = requireNonNull(largest.cover());
    Patterns.assertProved(matrix, largest.pairs(), cover);
    assertThat(cover.row()).isEqualTo(Patterns.canonicalCover(matrix, largest.pairs()).row());
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 150, Long.MAX_VALUE})
  void provesAnyShapeFromAnyStartWithinTheCoreLimit(long limit) {
    Random random = new Random(limit);
    for (int trial = 0; trial < 120; trial++) {
      RowBlock stored = Patterns.random(random, trial % 20 == 0 ? 3000 : 70);
      for (int e = 0; e < stored.entries(); e += 7) {
        stored.value()[e] = 0;
      }
      boolean keepZeros = random.nextBoolean();
      RowBlock matrix = keepZeros ? stored : stored.withoutZeros();
      int[] start = random.nextBoolean() ? null : Patterns.someOf(matrix, random).columnOfRow();
      Solve solve = new Solve(matrix.rows(), matrix.columns(), keepZeros, start);
      SimulatedGrid grid = new SimulatedGrid(2, 1 + random.nextInt(6), random.nextInt(12) - 1);
      assertCanonical(matrix, run(grid, stored, solve, DEFAULTS.withCoreLimit(limit)).value());
    }
  }

  @Test
  void gathersLittleOfLongRows() {
    RowBlock matrix = Patterns.random(new Random(2), 2000, 2000, 200_000);
    Outcome<Largest> outcome = run(new SimulatedGrid(), matrix, DEFAULTS);
    assertCanonical(matrix, outcome.value());
    assertThat(outcome.costs().coreEntries()).isLessThan(matrix.entries() / 10);
  }

  @Test
  void resumesFromItsCheckpoint() {
    RowBlock matrix = Patterns.random(new Random(3), 5000, 5000, 15_000);
    RunOptions pure = DEFAULTS.withCoreLimit(0);
    long plain = run(new SimulatedGrid(), matrix, pure).costs().supersteps();
    Outcome<Largest> resumed = run(new SimulatedGrid(3, 7, (int) plain - 1), matrix, pure);
    assertCanonical(matrix, resumed.value());
    assertThat(resumed.costs().supersteps()).isLessThan(2 * plain);
  }

  @Test
  void returnsValidPairsAndNoCoverAtTheTimeLimit() {
    RowBlock matrix = Patterns.random(new Random(4), 50, 50, 200);
    Largest largest =
        run(new SimulatedGrid(), matrix, DEFAULTS.withTimeLimit(Duration.ZERO)).value();
    assertThat(largest.cover()).isNull();
    Patterns.assertValid(matrix, largest.pairs());
  }
}
