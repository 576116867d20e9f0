package org.matchgrid.align.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.matchgrid.align.CommonSubgraph;
import org.matchgrid.align.Networks;

class OverlapTest {
  private final Graph first = (Graph) Networks.parse("a-b b-c c-d d-e c-e e-f");
  private final Graph second = (Graph) Networks.parse("A-B C-D D-E C-E A-E B-E F-G G-A");
  private final Overlap overlap = Overlap.of(first, second, new int[] {0, 1, 2, 3, 4, -1});

  @Test
  void ratesCountEdgesAsDefined() {
    assertThat(overlap.conservedEdges()).isEqualTo(4);
    assertThat(overlap.similarityRate()).isEqualTo(4.0 / 6);
    assertThat(overlap.s3()).isEqualTo(4.0 / (5 + 6 - 4));
  }

  @Test
  void commonSubgraphsAreConnectedByConservedEdgesAndComeLargestFirst() {
    List<CommonSubgraph> pieces = overlap.commonSubgraphs();
    assertThat(pieces).extracting(CommonSubgraph::edges).containsExactly(3, 1);
    assertThat(pieces.get(0).nodes()).containsExactly(2, 3, 4);
    assertThat(pieces.get(1).nodes()).containsExactly(0, 1);
  }
}
