package org.matchgrid.spike.internal.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Orders;
import org.matchgrid.spike.Ordering;
import org.matchgrid.spike.SolveOptions;
import org.matchgrid.spike.Systems;
import org.matchgrid.spike.internal.graph.Graphs;

class OrderingsTest {
  private static Layout layout(SparseMatrix matrix, SolveOptions options) {
    return Layouts.choose(RowBlock.of(matrix), options, Control.serial()).layout();
  }

  @ParameterizedTest
  @EnumSource
  void dealsEveryUnknownIntoOneBlockAndKeepsToTheCouplingSize(Ordering ordering) {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int n = random.nextInt(1, 120);
      int size = random.nextInt(6);
      SolveOptions options =
          SolveOptions.defaults()
              .withOrdering(ordering)
              .withParts(random.nextInt(1, 9))
              .withCouplingSize(size)
              .withDenseSubgraphs(random.nextBoolean());
      Layout layout = layout(Systems.scrambled(n, random.nextInt(3), 2, random), options);
      assertThat(Arrays.stream(layout.order()).sorted().toArray()).isEqualTo(Orders.natural(n));
      assertThat(layout.blockStart()).startsWith(0).endsWith(n).isSorted().doesNotHaveDuplicates();
      assertThat(IntStream.range(0, layout.blocks()).map(k -> layout.tipsWithin(k).length))
          .allMatch(tips -> tips <= 2 * size);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void coversAShuffledStripWithSmallCouplings(Ordering ordering) {
    SparseMatrix strip = Systems.flow(100, 8, 0);
    SolveOptions options = SolveOptions.defaults().withCouplingSize(12);
    assertThat(layout(strip, options.withOrdering(Ordering.NONE)).lostWeight()).isGreaterThan(100);
    assertThat(layout(strip, options.withOrdering(ordering)).lostWeight()).isZero();
  }

  @Test
  void bandOrderingsFindTheWidthOfAStrip() {
    RowBlock graph = Graphs.of(RowBlock.of(Systems.flow(100, 8, 0)));
    assertThat(bandwidth(graph, Levels.reverseCuthillMcKee(graph, Control.serial())))
        .isLessThan(11);
    assertThat(bandwidth(graph, Sloan.order(graph, Control.serial()))).isLessThan(20);
    assertThat(bandwidth(graph, Spectral.order(graph, Control.serial()))).isLessThan(20);
  }

  @ParameterizedTest
  @EnumSource(names = {"SPECTRAL", "PARTITION"})
  void weightedOrderingsCutTheLightEdgesEvenIfTheyAreMore(Ordering ordering) {
    int width = 40;
    int n = width * 10;
    SparseMatrix.Builder layers = SparseMatrix.builder(n, n);
    for (int v = 0; v < n; v++) {
      layers.add(v, v % width > 0 ? v - 1 : v, 1).add(v, v >= width ? v - width : v, 1e-4);
    }
    SolveOptions options = SolveOptions.defaults().withParts(2).withCouplingSize(0);
    assertThat(layout(layers.build(), options.withOrdering(ordering)).lostWeight()).isLessThan(0.1);
  }

  private static int bandwidth(RowBlock graph, int[] order) {
    int[] place = Rearranged.inverse(order);
    int widest = 0;
    for (int v = 0; v < order.length; v++) {
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        widest = Math.max(widest, place[v] - place[graph.column()[e]]);
      }
    }
    return widest;
  }
}
