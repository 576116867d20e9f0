package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShortageTest {
  private static Shortage of(double[][] cells) {
    return Matchings.match(SparseMatrix.of(cells)).shortage().orElseThrow();
  }

  @Test
  void namesTheSmallerSideFirstInTheCallersWords() {
    assertThat(of(new double[][] {{0, 1}, {0, 2}}).describe(i -> "r" + i, j -> "c" + j))
        .isEqualTo("rows r0, r1 have entries only in column c1");
    assertThat(of(new double[][] {{0, 0}, {0, 0}, {1, 2}}).describe(i -> "r" + i, j -> "c" + j))
        .isEqualTo("columns c0, c1 have entries only in row r2");
  }

  @Test
  void printsIndicesFromZeroAndCutsALongListShort() {
    assertThat(of(new double[][] {{1, 1}, {0, 0}}))
        .hasToString("row 1 has no entries (counted from 0)");
    assertThat(of(new double[9][9]))
        .hasToString("rows 0, 1, 2, 3, 4, 5 and 3 more have no entries (counted from 0)");
  }
}
