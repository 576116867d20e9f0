package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SparseMatrixTest {
  @Test
  void addsUpEntriesThatArriveInAnyOrder() {
    Random random = new Random(1);
    double[][] expected = new double[30][50];
    SparseMatrix.Builder builder = SparseMatrix.builder(30, 50);
    for (int k = 0; k < 2000; k++) {
      int row = random.nextInt(30);
      int column = random.nextInt(50);
      double value = random.nextGaussian();
      expected[row][column] += value;
      builder.add(row, column, value);
    }
    double[][] found = new double[30][50];
    builder.build().sendTo((row, column, value) -> found[row][column] = value);
    assertThat(found).isDeepEqualTo(expected);
  }

  @Test
  void takesTheModulusOfComplexEntriesAfterAddingThemUp() {
    SparseMatrix matrix =
        SparseMatrix.builder(1, 2).add(0, 1, 1, 9).add(0, 0, -2).add(0, 1, 2, -5).build();
    assertThat(matrix.isComplex()).isTrue();
    assertThat(new double[] {matrix.get(0, 0), matrix.get(0, 1)}).containsExactly(2, 5);
  }

  @Test
  void copiesCompressedRows() {
    double[] value = {7, 8, 9};
    SparseMatrix matrix = SparseMatrix.ofRows(3, new int[] {0, 2, 3}, new int[] {2, 0, 1}, value);
    value[0] = 0;
    assertThat(new double[] {matrix.get(0, 2), matrix.get(0, 1), matrix.get(1, 1)})
        .containsExactly(7, 0, 9);
  }

  @Test
  void refusesATableWhoseRowsDifferInLength() {
    assertThatThrownBy(() -> SparseMatrix.of(new double[][] {{1, 2}, {3}}))
        .isInstanceOf(InputException.class)
        .hasMessage("row 1 has 1 cells, but row 0 has 2");
  }

  @Test
  void refusesFaultyEntriesWithTheirPlace() {
    SparseMatrix.Builder builder = SparseMatrix.builder(2, 2);
    assertThatThrownBy(() -> builder.add(0, 2, 1)).hasMessageContaining("row 0, column 2");
    assertThatThrownBy(() -> builder.add(1, 0, Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> builder.add(1, 1, 1e308).add(1, 1, 1e308).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("row 1, column 1");
  }
}
