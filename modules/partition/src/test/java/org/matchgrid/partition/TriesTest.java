package org.matchgrid.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchgrid.core.Engine;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.testing.SimulatedGrid;

class TriesTest {
  private static final SparseMatrix MATRIX = Patterns.random(300, 400, 0.01, new Random(1));
  private static final PartitionOptions OPTIONS =
      PartitionOptions.defaults().withParts(3).withTries(5);
  private static final RunOptions SERIAL = RunOptions.defaults().withThreads(1);

  @Test
  void threadsMembersAndFaultsDoNotChangeTheResult() {
    int[] expected = Partitions.partition(MATRIX, OPTIONS, SERIAL).partOfVertex();
    for (RunOptions run :
        List.of(
            SERIAL.withThreads(3),
            SERIAL.withEngine(new SimulatedGrid()),
            SERIAL.withThreads(4).withEngine(new SimulatedGrid(1, 1, -1)),
            SERIAL.withEngine(new SimulatedGrid(2, 1, 1)))) {
      assertThat(Partitions.partition(MATRIX, OPTIONS, run).partOfVertex()).isEqualTo(expected);
    }
  }

  @Test
  void aResumedRunRepeatsOnlyTheRoundThatFailed() {
    RunOptions faulty = SERIAL.withEngine(new SimulatedGrid(2, 1, 2));
    assertThat(Partitions.partition(MATRIX, OPTIONS, faulty).report().supersteps()).isEqualTo(4);
  }

  @Test
  void moreTriesNeverLoseAndSometimesGain() {
    int gains = 0;
    for (int seed = 0; seed < 4; seed++) {
      long one = Partitions.partition(MATRIX, OPTIONS.withTries(1), SERIAL.withSeed(seed)).volume();
      long five = Partitions.partition(MATRIX, OPTIONS, SERIAL.withSeed(seed)).volume();
      assertThat(five).isLessThanOrEqualTo(one);
      gains += five < one ? 1 : 0;
    }
    assertThat(gains).isPositive();
  }

  @ParameterizedTest
  @EnumSource(names = "EDGES", mode = EnumSource.Mode.EXCLUDE)
  void withNoTimeThePartsAreStillBalanced(PartitionModel model) {
    PartitionOptions options =
        OPTIONS.withModel(model).withTries(Integer.MAX_VALUE).withImbalance(0.01);
    for (Engine engine : List.of(Engine.inProcess(), new SimulatedGrid())) {
      RunOptions run = SERIAL.withEngine(engine).withTimeLimit(Duration.ZERO);
      Partition partition = Partitions.partition(MATRIX, options, run);
      assertThat(partition.report().stoppedAtTimeLimit()).isTrue();
      Recount.check(MATRIX, options, partition);
    }
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Partitions.partition(MATRIX, OPTIONS))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
