package org.matchgrid.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;

class NetworkTest {
  @Test
  void loopsAndRepeatsAreDroppedButTheirNodesStay() {
    Network network = Networks.parse("b-a a-b b-a c-c a-d e");
    assertThat(network.names()).containsExactly("b", "a", "c", "d", "e");
    assertThat(network.edges()).isEqualTo(2);
    assertThat(network.neighbors(1)).containsExactly(0, 3);
    assertThat(network.neighbors(2)).isEmpty();
  }

  @Test
  void everyNonzeroEntryIsAnEdgeWhateverItsSignOrDirection() {
    Network network = Network.of(DenseMatrix.of(new double[][] {{0, 2, 0}, {-2, 0, 0}, {0, 1, 0}}));
    assertThat(network.names()).containsExactly("0", "1", "2");
    assertThat(network.edges()).isEqualTo(2);
    assertThat(network.neighbors(1)).containsExactly(0, 2);
  }

  @Test
  void badShapesAndNamesAreRefused() {
    SparseMatrix square = SparseMatrix.builder(2, 2).build();
    assertThatThrownBy(() -> Network.of(SparseMatrix.builder(2, 3).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2 by 3");
    assertThatThrownBy(() -> Network.of(square, List.of("a"))).hasMessageContaining("2 nodes");
    assertThatThrownBy(() -> Network.of(square, List.of("a", "a"))).hasMessageContaining("'a'");
  }
}
