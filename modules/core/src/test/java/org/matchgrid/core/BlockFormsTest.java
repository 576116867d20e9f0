package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.internal.kernel.cardinality.Patterns;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.testing.SimulatedGrid;

class BlockFormsTest {
  private static final BlockFormOptions DEFAULTS = BlockFormOptions.defaults();
  private static final RunOptions NOTHING_GATHERED =
      RunOptions.defaults().withEngine(new SimulatedGrid()).withCoreLimit(0);

  @Test
  void aGridNeedsFewSuperstepsForLongChainsAndLongRows() {
    int size = 20_000;
    SparseMatrix.Builder arrow = SparseMatrix.builder(size, size);
    SparseMatrix.Builder lower = SparseMatrix.builder(size, size);
    for (int i = 0; i < size; i++) {
      arrow.add(i, i, 1).add(0, i, 1).add(i, 0, 1);
      lower.add(i, i, 1).add(i, Math.max(0, i - 1), 1).add(i, i / 2, 1);
    }
    BlockForm one = BlockForms.decompose(arrow.build(), DEFAULTS, NOTHING_GATHERED);
    BlockForm many = BlockForms.decompose(lower.build(), DEFAULTS, NOTHING_GATHERED);
    assertThat(one.squareBlocks()).isEqualTo(1);
    assertThat(many.squareBlocks()).isEqualTo(size);
    assertThat(one.report().supersteps()).isLessThan(40);
    assertThat(many.report().supersteps()).isLessThan(100);
  }

  @Test
  void findsBlocksThatAPermutationHides() {
    BlockForm form =
        BlockForms.decompose(
            SparseMatrix.of(
                new double[][] {{0, 1, 0, 1}, {1, 0, 1, 1}, {0, 1, 0, 1}, {1, 0, 1, 0}}));
    assertThat(form.structuralRank()).isEqualTo(4);
    assertThat(form.squareBlocks()).isEqualTo(2);
    assertThat(form.rowOrder()).containsExactly(1, 3, 0, 2);
    assertThat(form.rowBoundaries()).containsExactly(0, 2, 4);
  }

  @Test
  void listsTheOverAndUnderdeterminedParts() {
    BlockForm form =
        BlockForms.decompose(
            SparseMatrix.of(
                new double[][] {{1, 0, 0, 0}, {1, 1, 1, 1}, {1, 0, 0, 0}, {1, 0, 1, 0}}));
    assertThat(form.overdeterminedRows()).containsExactly(0, 2);
    assertThat(form.overdeterminedColumns()).containsExactly(0);
    assertThat(form.underdeterminedRows()).containsExactly(1);
    assertThat(form.underdeterminedColumns()).containsExactly(1, 3);
    assertThat(form.squareBlocks()).isEqualTo(1);
  }

  @Test
  void aLongChainHasABlockForEachRowAndKeepsItsOrder() {
    SparseMatrix chain = CompressedMatrix.of(Patterns.chain(60_000));
    BlockForm form = BlockForms.decompose(chain);
    assertThat(form.squareBlocks()).isEqualTo(60_000);
    assertThat(form.rowOrder()).isSorted();
    int[] backwards = IntStream.range(0, 60_000).map(k -> 59_999 - k).toArray();
    assertThat(BlockForms.decompose(new Rearranged(chain, backwards, backwards)).rowOrder())
        .isEqualTo(backwards);
  }

  @Test
  void storedZerosCountOnlyOnRequest() {
    SparseMatrix matrix = SparseMatrix.builder(2, 2).add(0, 0, 0).add(0, 1, 1).add(1, 1, 1).build();
    assertThat(BlockForms.decompose(matrix).structuralRank()).isEqualTo(1);
    SparseMatrix cycle =
        SparseMatrix.builder(2, 2).add(0, 0, 1).add(0, 1, 1).add(1, 0, 0).add(1, 1, 1).build();
    assertThat(BlockForms.decompose(cycle, DEFAULTS, NOTHING_GATHERED).squareBlocks()).isEqualTo(2);
    assertThat(
            BlockForms.decompose(cycle, DEFAULTS.withKeepZeros(true), NOTHING_GATHERED)
                .squareBlocks())
        .isEqualTo(1);
    assertThat(BlockForms.decompose(matrix, DEFAULTS.withKeepZeros(true)).structuralRank())
        .isEqualTo(2);
  }

  @Test
  void claimsNothingAtTheTimeLimit() {
    SparseMatrix matrix = CompressedMatrix.of(Patterns.random(new Random(1), 300, 200, 600));
    RunOptions none = RunOptions.defaults().withTimeLimit(Duration.ZERO);
    for (RunOptions run : new RunOptions[] {none, none.withEngine(new SimulatedGrid())}) {
      BlockForm form = BlockForms.decompose(matrix, DEFAULTS, run);
      assertThat(form.report().stoppedAtTimeLimit()).isTrue();
      assertThat(form.rowBoundaries()).containsExactly(0, 300);
      assertThat(form.squareBlocks()).isZero();
      assertThat(form.overdeterminedRows()).isEmpty();
    }
  }

  @Test
  void anyMatrixBecomesTriangularWithBlocksThatCannotBeSplit() {
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      SparseMatrix matrix = CompressedMatrix.of(Patterns.random(random, 25));
      Engine engine = trial % 2 == 0 ? new SimulatedGrid(3, 7, trial % 14) : Engine.inProcess();
      RunOptions run = RunOptions.defaults().withEngine(engine);
      BlockForm form =
          BlockForms.decompose(matrix, DEFAULTS, trial % 4 == 0 ? run.withCoreLimit(0) : run);
      assertThat(form.rowOrder()).hasSize(matrix.rows()).doesNotHaveDuplicates();
      assertThat(form.columnOrder()).hasSize(matrix.columns()).doesNotHaveDuplicates();
      assertThat(form.rowBoundaries()).startsWith(0).endsWith(matrix.rows());
      assertThat(form.columnBoundaries()).startsWith(0).endsWith(matrix.columns());
      SparseMatrix ordered =
          SparseMatrix.from(new Rearranged(matrix, form.rowOrder(), form.columnOrder()));
      for (int block = 0; block + 1 < form.rowBoundaries().length; block++) {
        assertFinest(ordered, form, block);
      }
      assertThat(Arrays.stream(form.columnOfRow()).filter(j -> j >= 0))
          .hasSize(form.structuralRank());
    }
  }

  /** With pairs as edges both ways, a square block is strongly connected and another connected. */
  private static void assertFinest(SparseMatrix ordered, BlockForm form, int block) {
    int top = form.rowBoundaries()[block];
    int left = form.columnBoundaries()[block];
    int rows = form.rowBoundaries()[block + 1] - top;
    int columns = form.columnBoundaries()[block + 1] - left;
    int place = block - form.firstSquareBlock();
    assertThat(Integer.signum(rows - columns))
        .isEqualTo(place < 0 ? -1 : place < form.squareBlocks() ? 0 : 1);
    Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    IntStream.range(0, rows + columns).forEach(graph::addVertex);
    for (int i = 0; i < rows; i++) {
      for (int j = -left; j < columns; j++) {
        if (ordered.get(top + i, left + j) != 0) {
          assertThat(j).as("an entry left of its block").isNotNegative();
          graph.addEdge(i, rows + j);
        }
      }
      if (i < columns) {
        assertThat(ordered.get(top + i, left + i)).isNotZero();
        graph.addEdge(rows + i, i);
      }
    }
    assertThat(
            rows == columns
                ? new KosarajuStrongConnectivityInspector<>(graph).isStronglyConnected()
                : new ConnectivityInspector<>(graph).isConnected())
        .isTrue();
  }
}
