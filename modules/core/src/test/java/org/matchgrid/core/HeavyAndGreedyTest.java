package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.testing.Promises;
import org.matchgrid.core.testing.Samples;
import org.matchgrid.core.testing.Samples.Values;
import org.matchgrid.core.testing.SimulatedGrid;

class HeavyAndGreedyTest {
  private static final MatchOptions SUM = MatchOptions.defaults().withObjective(Objective.SUM);
  private static final MatchOptions HEAVY = SUM.withMethod(Method.HEAVY);
  private static final List<RunOptions> ENGINES =
      List.of(
          RunOptions.defaults(),
          RunOptions.defaults().withEngine(new SimulatedGrid()).withCoreLimit(0));

  private record Entry(int row, int column, double magnitude) {}

  @Test
  void heavyLeavesNoCycleOfFourEntriesThatGains() {
    for (int seed = 0; seed < 40; seed++) {
      SparseMatrix matrix = AuctionTest.scattered(24, 24 + seed % 3, seed);
      Matching result = Matchings.match(matrix, HEAVY, ENGINES.get(seed % 2));
      int[] own = result.columnOfRow();
      int[] owner = result.rowOfColumn();
      matrix.sendTo(
          (i, j, value) -> {
            int rival = owner[j];
            if (rival >= 0 && matrix.get(rival, own[i]) != 0) {
              assertThat(value + matrix.get(rival, own[i]))
                  .isLessThanOrEqualTo(matrix.get(i, own[i]) + matrix.get(rival, j) + 1e-12);
            }
          });
    }
  }

  @Test
  void heavyComesWithinThreePercentOnLargerMatricesOfAnyShape() {
    for (int[] shape : new int[][] {{3000, 3000}, {1500, 2000}, {2000, 1500}}) {
      SparseMatrix matrix = AuctionTest.scattered(shape[0], shape[1], 1);
      for (RunOptions run : ENGINES) {
        Matching result = Matchings.match(matrix, HEAVY, run);
        Promises.Optimum optimum = Promises.assertSound(matrix, HEAVY, result, matrix.toString());
        assertThat(result.matched()).isEqualTo(optimum.matched());
        assertThat(result.objective()).isGreaterThan(0.97 * optimum.objective());
      }
    }
  }

  @Test
  void heavyIsLargestWhenFewRowsAreLeftForLongPaths() {
    for (int seed = 0; seed < 12; seed++) {
      SparseMatrix matrix = Samples.medium(new Random(seed * 7919L), 3000, Values.DECADES);
      Promises.assertKept(matrix, HEAVY, Matchings.match(matrix, HEAVY), "seed " + seed);
    }
  }

  @Test
  void greedyAndHalfTakeTheEntriesInOrderOfMagnitude() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed * 7919L);
      SparseMatrix matrix =
          Samples.medium(random, 100, seed % 2 == 0 ? Values.TIES : Values.UNIFORM);
      int[] expected = bySorting(matrix);
      for (Method method : List.of(Method.GREEDY, Method.HALF)) {
        for (RunOptions run : ENGINES) {
          assertThat(Matchings.match(matrix, SUM.withMethod(method), run).columnOfRow())
              .as("seed %d, %s", seed, method)
              .isEqualTo(expected);
        }
      }
    }
  }

  private static int[] bySorting(SparseMatrix matrix) {
    List<Entry> entries = new ArrayList<>();
    matrix.sendTo((i, j, value) -> entries.add(new Entry(i, j, Math.abs(value))));
    entries.sort(
        Comparator.comparingDouble((Entry entry) -> -entry.magnitude)
            .thenComparingInt(Entry::row)
            .thenComparingLong(entry -> Integer.toUnsignedLong(entry.column - entry.row)));
    Pairs pairs = Pairs.none(matrix.rows(), matrix.columns());
    for (Entry entry : entries) {
      if (entry.magnitude > 0
          && pairs.columnOfRow()[entry.row] < 0
          && pairs.rowOfColumn()[entry.column] < 0) {
        pairs.link(entry.row, entry.column);
      }
    }
    return pairs.columnOfRow();
  }
}
