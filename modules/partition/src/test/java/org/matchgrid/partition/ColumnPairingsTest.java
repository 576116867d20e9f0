package org.matchgrid.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;

class ColumnPairingsTest {
  private static final PairingOptions PGA = PairingOptions.defaults();

  @Test
  void allSixteenReturnDisjointPairsWithTheirTrueWeight() {
    Random random = new Random(1);
    for (int round = 0; round < 120; round++) {
      SparseMatrix matrix = sample(random);
      for (PairingOptions options : Patterns.allPairings()) {
        ColumnPairing pairing = ColumnPairings.pair(matrix, options);
        int[] mate = pairing.mateOfColumn();
        long weight = 0;
        int paired = 0;
        for (int column = 0; column < mate.length; column++) {
          if (mate[column] >= 0) {
            assertThat(mate[column]).isNotEqualTo(column);
            assertThat(mate[mate[column]]).isEqualTo(column);
            int shared = Patterns.shared(matrix, column, mate[column]);
            assertThat(shared).isPositive();
            weight += shared;
            paired++;
          }
        }
        assertThat(2 * pairing.weight()).isEqualTo(weight);
        assertThat(2 * pairing.pairs()).isEqualTo(paired);
      }
    }
  }

  @Test
  void pathGrowingReachesHalfTheOptimumWithExactScoresAndAugmentingOnlyGains() {
    Random random = new Random(2);
    for (int round = 0; round < 400; round++) {
      SparseMatrix matrix = round % 2 == 0 ? sample(random) : weightedGraph(random);
      long optimum = optimum(matrix);
      for (NeighborSearch exact : List.of(NeighborSearch.MONDRIAAN, NeighborSearch.MONDRIAAN_TB)) {
        PairingOptions options = PGA.withNeighbors(exact);
        ColumnPairing paths = ColumnPairings.pair(matrix, options);
        assertThat(2 * paths.weight()).isGreaterThanOrEqualTo(optimum);
        assertThat(paths.bound()).isGreaterThanOrEqualTo(optimum);
        assertThat(ColumnPairings.pair(matrix, options.withMatcher(ColumnMatcher.ROMA)).weight())
            .isBetween(paths.weight(), optimum);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GREEDY", "PGA", "GPA"})
  void noTwoFreeColumnsShareARowAfterAnExactSearch(ColumnMatcher matcher) {
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      SparseMatrix matrix = weightedGraph(random);
      int[] mate = ColumnPairings.pair(matrix, PGA.withMatcher(matcher)).mateOfColumn();
      for (int column = 0; column < mate.length; column++) {
        for (int other = 0; other < column; other++) {
          if (mate[column] < 0 && mate[other] < 0) {
            assertThat(Patterns.shared(matrix, column, other)).isZero();
          }
        }
      }
    }
  }

  @Test
  void pathGrowingEscapesTheTrapThatCatchesGreedy() {
    int[][] rows = {{0}, {0}, {0}, {0}, {0, 1, 2}, {1, 2}, {1, 2}, {1, 2}};
    SparseMatrix matrix = Patterns.ofRows(3, rows);
    assertThat(ColumnPairings.pair(matrix, PGA.withMatcher(ColumnMatcher.GREEDY)).weight()).isOne();
    assertThat(ColumnPairings.pair(matrix).mateOfColumn()).containsExactly(-1, 2, 1);
  }

  @Test
  void tieBreakingLeavesTheLongerColumnForAnother() {
    SparseMatrix matrix = Patterns.ofRows(4, new int[][] {{0, 1}, {0, 2}, {1, 3}, {0}});
    PairingOptions greedy = PGA.withMatcher(ColumnMatcher.GREEDY);
    assertThat(ColumnPairings.pair(matrix, greedy.withNeighbors(NeighborSearch.MONDRIAAN)).pairs())
        .isOne();
    assertThat(ColumnPairings.pair(matrix, greedy).mateOfColumn()).containsExactly(2, 3, 0, 1);
  }

  @Test
  void everyCombinationFindsTwinColumnsUnderADenseRow() {
    int[][] rows = new int[41][];
    Arrays.setAll(rows, row -> new int[] {row, row + 40});
    rows[40] = IntStream.range(0, 80).toArray();
    for (PairingOptions options : Patterns.allPairings()) {
      assertThat(ColumnPairings.pair(Patterns.ofRows(80, rows), options).weight()).isEqualTo(80);
    }
  }

  @Test
  void storedZerosAreNoEntries() {
    SparseMatrix matrix = SparseMatrix.builder(1, 2).add(0, 0, 1).add(0, 1, 0).build();
    assertThat(ColumnPairings.pair(matrix).mateOfColumn()).containsExactly(-1, -1);
  }

  @Test
  void theTimeLimitEndsEveryMatcher() {
    RunOptions run = RunOptions.defaults().withTimeLimit(Duration.ZERO);
    for (PairingOptions options : Patterns.allPairings()) {
      ColumnPairing pairing = ColumnPairings.pair(Patterns.meshes(1, 10), options, run);
      assertThat(pairing.report().stoppedAtTimeLimit()).isTrue();
      assertThat(pairing.pairs()).isZero();
    }
  }

  private static SparseMatrix sample(Random random) {
    return Patterns.random(random.nextInt(25), random.nextInt(25), random.nextDouble(0.6), random);
  }

  /** Any graph with whole weights is an intersection graph: repeat a row for each edge. */
  private static SparseMatrix weightedGraph(Random random) {
    int columns = 2 + random.nextInt(14);
    List<int[]> rows = new ArrayList<>();
    for (int edges = random.nextInt(2 * columns); edges > 0; edges--) {
      int[] ends = random.ints(0, columns).distinct().limit(2).toArray();
      for (int copies = 1 << random.nextInt(5); copies > 0; copies--) {
        rows.add(ends);
      }
    }
    return Patterns.ofRows(columns, rows.toArray(int[][]::new));
  }

  private static long optimum(SparseMatrix matrix) {
    var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    graph.setVertexSupplier(new AtomicInteger()::getAndIncrement);
    for (int column = 0; column < matrix.columns(); column++) {
      graph.addVertex();
      for (int other = 0; other < column; other++) {
        int shared = Patterns.shared(matrix, column, other);
        if (shared > 0) {
          graph.setEdgeWeight(graph.addEdge(column, other), shared);
        }
      }
    }
    if (graph.edgeSet().isEmpty()) {
      return 0;
    }
    var blossom = new KolmogorovWeightedMatching<>(graph, ObjectiveSense.MAXIMIZE);
    return Math.round(blossom.getMatching().getWeight());
  }
}
