package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFormatsTest extends ReadingTestBase {
  @Test
  void readsAnAssignmentProblemWithItsNodesAsNames() {
    assertReads("download", Fixtures.DIMACS, COSTS, "2x2 1,2=5 1,4=0 3,4=-1");
    assertRefused(
        "a.asn", Fixtures.DIMACS.replace("a 3 4", "a 2 4"), COSTS, "line 7", "from 2 to 4");
    assertRefused("a.asn", Fixtures.DIMACS.replace("a 3 4", "a 1 4"), COSTS, "line 7", "--repeats");
    assertRefused("a.asn", Fixtures.DIMACS.replace("4 3", "4 5"), COSTS, "3 arcs", "promises 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.hgr", "download"})
  void readsAHypergraphWithWeights(String name) {
    MatrixFile file = read(name, Fixtures.HMETIS, MATRIX.withPurpose(Purpose.HYPERGRAPH));
    assertThat(Fixtures.entries(file)).isEqualTo("2x3 0,0=1 0,1=1 1,0=1 1,1=1 1,2=1");
    assertThat(file.rowWeights()).containsExactly(5, 7);
    assertThat(file.columnWeights()).containsExactly(1, 2, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.graph", "download"})
  void takesABlankLineAsAVertexWithoutNeighbours(String name) {
    assertReads(name, Fixtures.METIS, MATRIX, "4x4 0,2=7 0,3=8 2,0=7 3,0=8");
  }

  @Test
  void refusesGraphsThatContradictTheirHeaders() {
    assertRefused("a.graph", Fixtures.METIS.replace("1 8\n", "2 8\n"), MATRIX, "both of its ends");
    assertRefused("a.graph", Fixtures.METIS.replace("4 2 1", "4 3 1"), MATRIX, "3 edges");
    assertRefused("a.hgr", "3 2\n1 2\n", MATRIX, "1 of the 3 nets");
    assertRefused("a.hgr", "1 2 1\n-1 2\n", MATRIX, "line 2", "negative");
  }

  @Test
  void takesABlankLineAsAnEmptyNetOnlyIfTheCountNeedsIt() {
    assertReads("a.hgr", "3 2\n1\n\n2\n", MATRIX, "3x2 0,0=1 2,1=1");
    assertReads("a.hgr", "2 2\n1\n\n2\n", MATRIX, "2x2 0,0=1 1,1=1");
  }

  @Test
  void readsTheWeightsThatMondriaanAppends() {
    MatrixFile file = read("a.mtx", Fixtures.MONDRIAAN, MATRIX);
    assertThat(Fixtures.entries(file)).isEqualTo("2x3 0,0=1 1,2=1");
    assertThat(file.columnWeights()).containsExactly(4, 5, 6);
  }

  @Test
  void readsNetworksWithTheirLoneNodes() {
    assertReads("n.sif", "b pp a c\na pd c\nd\n", NETWORK, "4x4 b,a=1 b,c=1 a,c=1");
    assertReads("n.sif", "b 1\tbinds to\ta\n", NETWORK, "2x2 b 1,a=1");
    assertReads("n.adjlist", "#by hand\nb a c\na c\nd\n", NETWORK, "4x4 b,a=1 b,c=1 a,c=1");
    assertReads("download", Fixtures.LEDA, NETWORK, "3x3 b,a=1 a,c=1");
    assertRefused("n.sif", "a b\n", NETWORK, "line 1", "--format edges");
    assertRefused("n.gw", Fixtures.LEDA.replace("2 3 0", "2 4 0"), NETWORK, "line 12", "4");
  }
}
