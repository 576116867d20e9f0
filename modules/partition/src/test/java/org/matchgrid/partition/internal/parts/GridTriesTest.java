package org.matchgrid.partition.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.partition.PartitionOptions;
import org.matchgrid.partition.internal.graph.Allowance;

class GridTriesTest {
  private final Replica replica = new Replica();

  /** Two nets, of the even and of the odd vertices. Dealing the vertices in order cuts both. */
  private static GridTries.Lane lane() {
    SparseMatrix nets = SparseMatrix.of(new double[][] {{1, 0, 1, 0}, {0, 1, 0, 1}});
    PartitionOptions options = PartitionOptions.defaults();
    return new GridTries.Lane(
        0, Problem.of(Models.hypergraph(nets, options), options, Control.serial()));
  }

  private GridTries.Round arrived(long nanos) {
    GridTries.Round round = new GridTries.Round(0, 1, new Allowance(nanos));
    round.update(replica);
    return round;
  }

  @Test
  void aLaneThatWaitedPastTheTimeLimitDoesNotSearch() throws InterruptedException {
    assertThat(arrived(Long.MAX_VALUE).visit(lane(), replica).volume()).isZero();
    GridTries.Round round = arrived(50_000_000);
    Thread.sleep(60);
    assertThat(round.visit(lane(), replica).volume()).isEqualTo(2);
  }
}
