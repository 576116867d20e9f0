package org.matchgrid.core.internal.solver.weighted;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.kernel.path.Reduction;
import org.matchgrid.core.internal.kernel.survey.Layers;
import org.matchgrid.core.internal.kernel.survey.Zones;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Matrices large enough for threads to bid and search at once. */
class ZonesTest {
  private static final int ROWS = 100_000;

  /** Returns a five-point stencil of whole weights; with a stride of 2 it is a narrow band. */
  private static RowBlock stencil(int stride, int spare, int range, boolean shuffled) {
    Random random = new Random(stride + 31L * spare + range);
    int columns = ROWS + spare;
    int[] row = order(ROWS, shuffled, random);
    int[] column = order(columns, shuffled, random);
    SparseMatrix.Builder builder = SparseMatrix.builder(ROWS, columns);
    for (int i = 0; i < ROWS; i++) {
      for (int step : new int[] {-stride, -1, 0, 1, stride}) {
        int j = (int) ((long) i * columns / ROWS) + step;
        if (j >= 0 && j < columns) {
          builder.add(row[i], column[j], 1 + random.nextInt(range));
        }
      }
    }
    return RowBlock.of(builder.build());
  }

  private static int[] order(int count, boolean shuffled, Random random) {
    int[] order = IntStream.range(0, count).toArray();
    return shuffled ? IntArrays.shuffle(order, random) : order;
  }

  private static MatchResult solve(RowBlock weights, int threads) {
    Control control = new Control(RunOptions.defaults().withThreads(threads));
    return SparseSolver.solve(weights, Goal.of(Weighting.GAINS), null, control);
  }

  @ParameterizedTest
  @CsvSource({
    "316, 0, 1000000, false",
    "316, 0, 4, false",
    "316, 300, 1000000, false",
    "316, 0, 1000000, true",
    "316, 3, 1000, true",
    "2, 0, 3, false",
    "2, 40, 1000000, false"
  })
  void threadsChangeNeitherThePairsNorTheProof(int stride, int spare, int range, boolean shuffled) {
    RowBlock weights = stencil(stride, spare, range, shuffled);
    MatchResult alone = solve(weights, 1);
    MatchResult shared = solve(weights, 3);
    assertThat(alone.matched()).isEqualTo(ROWS);
    SparseSolverTest.assertExactProof(weights, shared);
    assertThat(Arrays.mismatch(shared.columnOfRow(), alone.columnOfRow())).isEqualTo(-1);
    assertThat(Arrays.mismatch(shared.proof().v(), alone.proof().v())).isEqualTo(-1);
  }

  @Test
  void noZoneCanReachWhatAnotherMayWrite() {
    RowBlock weights = stencil(316, 0, 9, false);
    Zones zones = new Zones(weights, false, Control.serial());
    assertThat(zones.count()).isEqualTo(2);
    int inner = 0;
    int faults = 0;
    for (int i = 0; i < ROWS; i++) {
      int run = i < zones.firstRow(2) ? 1 : 2;
      int zone = zones.ofRows()[i >> Zones.GROUP_BITS];
      inner += zone == run ? 1 : 0;
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        int other = zones.ofColumns()[weights.column()[e] >> Zones.GROUP_BITS];
        faults += other == run || (other == Zones.BORDER && zone == Zones.BORDER) ? 0 : 1;
      }
    }
    assertThat(faults).isZero();
    assertThat(inner).isGreaterThan(ROWS * 95 / 100);
  }

  @Test
  void layersGiveAShuffledMeshItsZonesBack() {
    RowBlock weights = stencil(316, 0, 1000, true);
    assertThat(new Zones(weights, false, Control.serial()).lackOrder()).isTrue();
    Layers layers = layers(weights);
    assertThat(Arrays.stream(layers.rows()).distinct().count()).isEqualTo(ROWS);
    assertThat(Arrays.stream(layers.columns()).distinct().count()).isEqualTo(ROWS);
    RowBlock copy = layers.apply(weights, Control.serial());
    assertThat(new Zones(copy, true, Control.serial()).count()).isEqualTo(2);
  }

  @Test
  void aRandomGraphHasNoLayers() {
    Random random = new Random(1);
    SparseMatrix.Builder builder = SparseMatrix.builder(5000, 5000);
    for (int k = 0; k < 30_000; k++) {
      builder.add(k % 5000, k < 5000 ? k : random.nextInt(5000), random.nextDouble());
    }
    assertThat(layers(RowBlock.of(builder.build()))).isNull();
  }

  private static Layers layers(RowBlock weights) {
    Solution solution = Solution.open(weights.rows(), weights.columns());
    assertThat(Reduction.run(weights, solution, Control.serial())).isTrue();
    return Layers.of(weights, solution.pairs());
  }
}
