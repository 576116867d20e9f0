package org.matchgrid.align.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchgrid.align.Networks;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

class NsdTest {
  private static final double[] ALPHAS = {0, 0.3, 0.8, 1};

  @Test
  void factorsAgreeWithThePowerIteration() {
    Random random = new Random(1);
    for (int trial = 0; trial < 80; trial++) {
      Graph rows = graph(random);
      Graph columns = graph(random);
      double[][] prior = new double[rows.nodes()][columns.nodes()];
      for (double[] row : prior) {
        Arrays.fill(row, 1.0 / rows.nodes() / columns.nodes());
      }
      LowRank start = LowRank.uniform(rows.nodes(), columns.nodes());
      if (trial % 3 > 0) {
        prior = ofRank(1 + random.nextInt(3), rows.nodes(), columns.nodes(), random);
        start = leading(prior, 3);
      }
      double alpha = ALPHAS[trial % ALPHAS.length];
      int iterations = random.nextInt(21);
      assertCells(
          Nsd.similarity(rows, columns, start, alpha, iterations, Control.serial()),
          Networks.powerIteration(rows, columns, prior, alpha, iterations),
          1e-13);
    }
  }

  @Test
  void convergedTermsAreCutAway() {
    Graph graph = (Graph) Networks.scaleFree(200, new Random(2));
    LowRank uniform = LowRank.uniform(200, 200);
    assertThat(Nsd.similarity(graph, graph, uniform, 0.8, 100, Control.serial()).rank())
        .isLessThan(20);
  }

  @Test
  void priorKeepsItsStrongestComponents() {
    double[][] prior = new double[40][50];
    double[][] strongest = new double[40][50];
    for (int k = 0; k < 40; k++) {
      prior[k][49 - k] = Math.pow(0.7, k);
      strongest[k][49 - k] = k < 3 ? prior[k][49 - k] : 0;
    }
    LowRank reduced = leading(prior, 3);
    assertThat(reduced.rank()).isEqualTo(3);
    assertCells(reduced, strongest, 1e-9);
  }

  @Test
  void priorWithOneScoreIsReproduced() {
    double[][] prior = new double[30][30];
    prior[7][3] = 1;
    assertCells(leading(prior, 5), prior, 1e-14);
  }

  private static LowRank leading(double[][] prior, int components) {
    return LowRank.leading(RowBlock.of(SparseMatrix.of(prior)), components, Control.serial());
  }

  private static Graph graph(Random random) {
    int nodes = 1 + random.nextInt(30);
    return (Graph) Networks.random(nodes, random.nextInt(2 * nodes), random);
  }

  private static double[][] ofRank(int rank, int rows, int columns, Random random) {
    double[][] cells = new double[rows][columns];
    for (int k = 0; k < rank; k++) {
      double[] across = random.doubles(columns).toArray();
      for (double[] row : cells) {
        double scale = random.nextDouble() / rows / columns;
        Arrays.setAll(row, j -> row[j] + scale * across[j]);
      }
    }
    return cells;
  }

  private static void assertCells(LowRank actual, double[][] expected, double tolerance) {
    for (int i = 0; i < expected.length; i++) {
      int row = i;
      double[] cells = new double[expected[i].length];
      Arrays.setAll(cells, j -> actual.get(row, j));
      assertThat(cells).containsExactly(expected[i], within(tolerance));
    }
  }
}
