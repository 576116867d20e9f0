package org.matchgrid.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.SparseMatrix;

class EdgeCutTest {
  private static final PartitionOptions EDGES =
      PartitionOptions.defaults().withModel(PartitionModel.EDGES);

  @Test
  void theVolumeIsTheWeightOfTheCutEdgesHoweverTheyAreListed() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      double[][] cells = new double[12][12];
      for (int k = 0; k < 40; k++) {
        cells[random.nextInt(12)][random.nextInt(12)] = random.nextInt(19) - 9;
      }
      Partition found =
          Partitions.partition(SparseMatrix.of(cells), EDGES.withParts(2 + round % 3));
      int[] part = found.partOfVertex();
      long cut = 0;
      for (int i = 0; i < 12; i++) {
        for (int j = 0; j < i; j++) {
          cut +=
              part[i] == part[j]
                  ? 0
                  : (long) Math.max(Math.abs(cells[i][j]), Math.abs(cells[j][i]));
        }
      }
      assertThat(found.volume()).isEqualTo(cut);
      assertThat(found.partWeights()).containsOnly(12 / (2 + round % 3));
    }
  }

  @Test
  void aRingIsCutAtItsLightEdges() {
    double[][] ring = {{0, 9, 0, 1}, {9, 0, 2, 0}, {0, 2, 0, 9}, {1, 0, 9, 0}};
    assertThat(Partitions.partition(SparseMatrix.of(ring), EDGES).volume()).isEqualTo(3);
  }

  @Test
  void whatIsNoGraphWithWholeWeightsIsRefused() {
    assertThatThrownBy(() -> Partitions.partition(SparseMatrix.of(new double[][] {{1, 2}}), EDGES))
        .hasMessageContaining("square");
    SparseMatrix halves = SparseMatrix.of(new double[][] {{0, 0.5}, {0.5, 0}});
    assertThatThrownBy(() -> Partitions.partition(halves, EDGES)).hasMessageContaining("whole");
  }
}
