package org.matchgrid.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;

class PartitionsTest {
  private static final PartitionOptions HALVES = PartitionOptions.defaults();

  @ParameterizedTest
  @EnumSource(names = "EDGES", mode = EnumSource.Mode.EXCLUDE)
  void volumeAndBalanceAreAsARecountFindsThem(PartitionModel model) {
    Random random = new Random(1);
    for (int round = 0; round < 80; round++) {
      int size = round % 20 == 0 ? 300 : 1 + random.nextInt(30);
      SparseMatrix matrix =
          Patterns.random(size, random.nextInt(2 * size), random.nextDouble(4) / size, random);
      PartitionOptions options =
          HALVES
              .withModel(model)
              .withParts(1 + random.nextInt(7))
              .withImbalance(random.nextInt(4) / 8.0)
              .withRelaxBalance(true);
      Recount.check(matrix, options, Partitions.partition(matrix, options));
    }
  }

  @Test
  void smallWeightedHypergraphsAreRefusedOnlyIfNoSplitExistsAndMostlyGetTheOptimum() {
    Random random = new Random(2);
    int feasible = 0;
    int optimal = 0;
    for (int round = 0; round < 150; round++) {
      int vertices = 3 + random.nextInt(5);
      SparseMatrix matrix = Patterns.random(10, vertices, 0.35, random);
      PartitionOptions options =
          HALVES
              .withParts(2 + random.nextInt(2))
              .withImbalance(0.125)
              .withTries(4)
              .withVertexWeights(random.ints(vertices, 1, 9).toArray())
              .withNetWeights(random.ints(10, 0, 5).toArray());
      long optimum = Recount.optimum(matrix, options);
      if (optimum == Long.MAX_VALUE) {
        assertThatThrownBy(() -> Partitions.partition(matrix, options))
            .isInstanceOf(InputException.class)
            .hasMessageMatching("vertex \\d+ .*too heavy.*");
      } else {
        Partition partition = Partitions.partition(matrix, options);
        Recount.check(matrix, options, partition);
        feasible++;
        optimal += partition.volume() == optimum ? 1 : 0;
      }
    }
    assertThat(feasible).isBetween(50, 140);
    assertThat(optimal).isGreaterThan(feasible * 9 / 10);
  }

  @Test
  void aMeshIsCutStraight() {
    SparseMatrix mesh = Patterns.meshes(1, 40);
    assertThat(Partitions.partition(mesh).volume()).isEqualTo(40);
    assertThat(Partitions.partition(mesh, HALVES.withParts(4)).volume()).isBetween(80L, 84L);
  }

  @Test
  void everyPairingCanCoarsen() {
    SparseMatrix mesh = Patterns.meshes(1, 20);
    for (PairingOptions pairing : Patterns.allPairings()) {
      assertThat(Partitions.partition(mesh, HALVES.withCoarsening(pairing)).volume())
          .isBetween(20L, 24L);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void componentsAreDealtOutUncut(int parts) {
    Partition partition = Partitions.partition(Patterns.meshes(6, 9), HALVES.withParts(parts));
    assertThat(partition.volume()).isZero();
    assertThat(partition.imbalance()).isZero();
  }

  @Test
  void mediumGrainCutsAnArrowheadThatWholeColumnsCannot() {
    int[][] rows = new int[200][];
    Arrays.setAll(rows, row -> new int[] {0, row});
    rows[0] = IntStream.range(0, 200).toArray();
    SparseMatrix arrow = Patterns.ofRows(200, rows);
    assertThat(Partitions.partition(arrow).volume()).isGreaterThan(100);
    assertThat(Partitions.partition(arrow, HALVES.withModel(PartitionModel.MEDIUM_GRAIN)).volume())
        .isEqualTo(2);
  }

  @Test
  void aHeavyVertexIsNamedAndTheSuggestedImbalanceWorks() {
    SparseMatrix mesh = Patterns.meshes(1, 2);
    PartitionOptions options = HALVES.withVertexWeights(new int[] {1, 1, 7, 1});
    assertThatThrownBy(() -> Partitions.partition(mesh, options))
        .hasMessageContainingAll("vertex 2 ", "weighs 7", "at most 5", "imbalance of 0.4");
    assertThat(Partitions.partition(mesh, options.withImbalance(0.4)).partWeights())
        .containsExactlyInAnyOrder(3, 7);
    assertThat(Partitions.partition(mesh, options.withRelaxBalance(true)).weightLimit())
        .isEqualTo(7);
  }

  @Test
  void morePartsThanVerticesNeedALooserLimitAndLeaveSomeEmpty() {
    SparseMatrix mesh = Patterns.meshes(1, 2);
    PartitionOptions options = HALVES.withParts(9);
    assertThatThrownBy(() -> Partitions.partition(mesh, options))
        .hasMessageContainingAll("too heavy", "only 4 vertices");
    assertThat(Partitions.partition(mesh, options.withRelaxBalance(true)).partOfVertex())
        .hasSize(4)
        .doesNotHaveDuplicates();
  }

  @Test
  void aMatrixWithoutEntriesHasNoVolume() {
    Partition partition = Partitions.partition(SparseMatrix.builder(3, 1000).build());
    assertThat(partition.volume()).isZero();
    assertThat(partition.imbalance()).isZero();
    assertThat(partition.partOfVertex()).hasSize(1000).containsOnly(0, 1);
  }

  @Test
  void badOptionsAreRefused() {
    SparseMatrix mesh = Patterns.meshes(1, 2);
    assertThatThrownBy(() -> HALVES.withParts(0)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> HALVES.withTries(0)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> HALVES.withImbalance(Double.NaN)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> HALVES.withNetWeights(new int[] {1, -1}))
        .hasMessage("net 1 has the negative weight -1");
    assertThatThrownBy(() -> Partitions.partition(mesh, HALVES.withVertexWeights(new int[3])))
        .hasMessage("there are 3 weights for 4 vertices");
  }
}
