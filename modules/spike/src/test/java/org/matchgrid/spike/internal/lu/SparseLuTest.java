package org.matchgrid.spike.internal.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.Systems;

class SparseLuTest {
  private static SparseLu factor(SparseMatrix matrix) {
    return SparseLu.of(RowBlock.of(matrix), Control.serial());
  }

  @Test
  void solvesSystemsWithoutADiagonalByPuttingPivotsOff() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      int n = random.nextInt(1, 160);
      SparseMatrix matrix = Systems.scrambled(n, random.nextInt(6), 0, random);
      double[] side = Systems.vector(n, trial);
      SparseLu factors = factor(matrix);
      assertThat(Systems.residual(matrix, factors.solve(side), side)).isLessThan(1e-11);
      assertThat(factors.perturbedPivots()).isZero();
    }
  }

  @Test
  void keepsTheFillOfAShuffledGridFarBelowThatOfItsBand() {
    long band = 2L * 60 * 60 * 60;
    assertThat(factor(Systems.flow(60, 60, 1)).entries()).isLessThan(band * 2 / 5);
  }

  @Test
  void eliminatesAHubLast() {
    int n = 3000;
    SparseMatrix.Builder arrow = SparseMatrix.builder(n, n).add(0, 0, n);
    for (int v = 1; v < n; v++) {
      arrow.add(v, v, 2).add(0, v, 1).add(v, 0, 1);
    }
    assertThat(factor(arrow.build()).entries()).isEqualTo(3L * n - 2);
  }

  @Test
  void perturbsPivotsRatherThanLetTheRootGrowDense() {
    int n = 3000;
    SparseMatrix.Builder arrow = SparseMatrix.builder(n, n).add(0, 0, 1);
    for (int v = 1; v < n; v++) {
      arrow.add(v, v, 1e-10).add(0, v, 1).add(v, 0, 1);
    }
    SparseLu factors = factor(arrow.build());
    assertThat(factors.entries()).isLessThan((long) n * n / 10);
    assertThat(factors.perturbedPivots()).isPositive();
  }

  @Test
  void perturbsThePivotsOfASingularMatrix() {
    SparseMatrix matrix = SparseMatrix.of(new double[][] {{1, 2, 0}, {2, 4, 0}, {0, 0, 0}});
    SparseLu factors = factor(matrix);
    double[] side = {3, 6, 0};
    assertThat(factors.perturbedPivots()).isEqualTo(2);
    assertThat(Systems.residual(matrix, factors.solve(side), side)).isLessThan(1e-7);
  }

  @Test
  void findsTheLastUnknownsFromTheRootAlone() {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      RowBlock matrix = RowBlock.of(Systems.scrambled(80, 3, 0, random));
      int[] last = Arrays.copyOf(Systems.shuffled(80, random), 9);
      Control control = Control.serial();
      SparseLu factors = SparseLu.of(matrix, FrontTree.of(matrix, last, control), control);
      double[] side = new double[80];
      double[][] sides = new double[last.length][1];
      for (int k = 0; k < last.length; k++) {
        side[last[k]] = random.nextDouble();
        sides[k][0] = side[last[k]];
      }
      double[] x = factors.solve(side);
      double[] expected = Arrays.stream(last).mapToDouble(v -> x[v]).toArray();
      assertThat(factors.finishLast(side, last)).containsExactly(expected, within(1e-12));
      assertThat(
              Arrays.stream(factors.solveLast(last, sides, control))
                  .mapToDouble(row -> row[0])
                  .toArray())
          .containsExactly(expected, within(1e-10));
    }
  }
}
