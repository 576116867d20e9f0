package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.testing.SharedData;

/** Other people's files, where they lie beside the checkout. */
class PublicSamplesTest {
  @ParameterizedTest
  @CsvSource({
    "adjnoun.graph, 112, 112, 850",
    "arc130.rua, 130, 130, 1282",
    "bcsstk01.rsa, 48, 48, 400",
    "cg20.cua, 400, 400, 1920",
    "farm.rb, 7, 17, 41",
    "fig8d.graph, 7, 7, 22",
    "glpk_sample.asn, 8, 9, 22",
    "lap_25.pse, 25, 25, 169",
    "lp_afiro.rra, 27, 51, 102",
    "mahindas.rua, 1258, 1258, 7682",
    "snap_as20graph.txt, 6474, 6474, 26467",
    "unweighted_hypergraph.hgr, 4, 7, 12"
  })
  void haveTheRightSizes(String name, int rows, int columns, long entries) {
    Matrix matrix = MatrixFiles.read(SharedData.path("data/formats/" + name)).matrix();
    assertThat(new long[] {matrix.rows(), matrix.columns(), matrix.entries()})
        .containsExactly(rows, columns, entries);
  }
}
