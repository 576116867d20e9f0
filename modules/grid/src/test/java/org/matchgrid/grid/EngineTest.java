package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.jet.RestartableException;
import java.io.File;
import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.BlockSet.Outcome;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.Programs.Endless;
import org.matchgrid.grid.testing.Programs.Once;
import org.matchgrid.grid.testing.Programs.Ticks;
import org.matchgrid.grid.testing.TestCluster;

class EngineTest {
  private static final SparseMatrix MATRIX = Programs.random(200, 6, 1);
  private static final RunOptions DEFAULTS = RunOptions.defaults();

  private final TestCluster cluster = TestCluster.shared();
  private final BlockEngine engine = cluster.grid();

  @AfterEach
  void nothingIsLeftBehind() {
    cluster.awaitEmpty();
  }

  private <T extends Serializable> Outcome<T> run(
      Program<RowBlock, T> program, RunOptions options) {
    try (RowBlocks rows = engine.storeRows(MATRIX)) {
      return rows.blocks().run(program, options);
    }
  }

  @Test
  void eachSuperstepUpdatesEachReplicaOnceAndVisitsEachBlockOnce() {
    Outcome<Long> outcome = run(new Ticks(40), DEFAULTS);
    assertThat(outcome.value()).isEqualTo(40 * MATRIX.entries());
    assertThat(outcome.costs().supersteps()).isEqualTo(40);
    assertThat(outcome.costs().bytesSent()).isPositive();
    assertThat(outcome.costs().loadSeconds()).isPositive();
  }

  @Test
  void aClientRunsProgramsToo() {
    BlockEngine remote = new HazelcastGrid(cluster.client(), TestCluster.SMALL_BLOCKS);
    try (RowBlocks rows = remote.storeRows(MATRIX::sendTo)) {
      assertThat(rows.blocks().run(new Ticks(3), DEFAULTS).value()).isEqualTo(3 * MATRIX.entries());
    }
  }

  @Test
  void aSingleBlockLeavesTheOtherMembersIdle() {
    try (BlockSet<RowBlock> one = engine.store(List.of(RowBlock.of(MATRIX)))) {
      assertThat(one.run(new Ticks(2), DEFAULTS).value()).isEqualTo(2 * MATRIX.entries());
    }
  }

  /** Replies with the number of blocks whose scratch data had to be made. */
  record MakeScratch() implements Superstep<RowBlock, Integer> {
    @Override
    public Integer visit(RowBlock block, Replica replica) {
      return replica.scratch(block, int[].class, () -> new int[1])[0]++ == 0 ? 1 : 0;
    }

    @Override
    public Integer merge(Integer left, Integer right) {
      return left + right;
    }
  }

  record Twice() implements Program<RowBlock, int[]> {
    @Override
    public int[] run(Coordinator<RowBlock> coordinator) {
      return new int[] {
        coordinator.superstep(new MakeScratch()), coordinator.superstep(new MakeScratch())
      };
    }
  }

  @Test
  void visitsSeeTheStoredBlockAndNotACopy() {
    int[] made = run(new Twice(), DEFAULTS).value();
    assertThat(made[0]).isGreaterThan(3);
    assertThat(made[1]).isZero();
  }

  record Settings() implements Program<RowBlock, long[]> {
    @Override
    public long[] run(Coordinator<RowBlock> coordinator) {
      coordinator.gathered(5);
      coordinator.gathered(2);
      return new long[] {
        coordinator.control().seed(), coordinator.control().threads(), coordinator.coreLimit()
      };
    }
  }

  @Test
  void seedThreadsAndCoreLimitReachTheProgram() {
    Outcome<long[]> outcome =
        run(new Settings(), DEFAULTS.withSeed(7).withThreads(5).withCoreLimit(9));
    assertThat(outcome.value()).containsExactly(7, 5, 9);
    assertThat(outcome.costs().coreEntries()).isEqualTo(5);
    assertThat(run(new Settings(), DEFAULTS).value()[2])
        .isBetween(MATRIX.entries(), Runtime.getRuntime().maxMemory());
  }

  @Test
  void theTimeLimitStopsTheProgram() {
    Outcome<Long> outcome = run(new Endless(), DEFAULTS.withTimeLimit(Duration.ofMillis(50)));
    assertThat(outcome.costs().stoppedAtTimeLimit()).isTrue();
    assertThat(outcome.costs().supersteps()).isEqualTo(outcome.value());
  }

  @Test
  void progressArrivesAndAnInterruptionCancelsTheJob() {
    AtomicLong heard = new AtomicLong();
    Thread caller = Thread.currentThread();
    RunOptions options =
        DEFAULTS.withListener(
            (phase, done, total) -> {
              if (phase.equals("ticking")) {
                heard.set(done);
                caller.interrupt();
              }
            });
    assertThatThrownBy(() -> run(new Endless(), options)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(heard.get()).isPositive();
  }

  /** A long step whose visits end only when they are cancelled. */
  record Lingering() implements Superstep<RowBlock, Long> {
    static final Set<String> THREADS = ConcurrentHashMap.newKeySet();

    @Override
    public boolean isLong() {
      return true;
    }

    @Override
    public void update(Replica replica) {
      replica.put(Control.class, Control.serial());
    }

    @Override
    public Long visit(RowBlock block, Replica replica) {
      String thread = Thread.currentThread().getName() + " " + Thread.currentThread().getId();
      THREADS.add(thread);
      try {
        while (!replica.get(Control.class).shouldStop()) {
          LockSupport.parkNanos(1_000_000);
        }
        return 0L;
      } finally {
        THREADS.remove(thread);
      }
    }

    @Override
    public Long merge(Long left, Long right) {
      return left;
    }
  }

  @Test
  void longVisitsLeaveHazelcastsThreadsFreeAndEndOnACancel() {
    FutureTask<Outcome<Long>> solve =
        new FutureTask<>(() -> run(new Once<>(new Lingering()), DEFAULTS));
    new Thread(solve).start();
    try {
      TestCluster.eventually("a visit has begun", () -> !Lingering.THREADS.isEmpty());
      assertThat(Lingering.THREADS).allMatch(thread -> thread.startsWith("matchgrid-"));
    } finally {
      solve.cancel(true);
    }
    TestCluster.eventually("the visits have ended", Lingering.THREADS::isEmpty);
  }

  /** Sends numbers to every member, and has each block send them back. */
  record Echo(double[] numbers) implements Superstep<RowBlock, double[]> {
    @Override
    public double[] visit(RowBlock block, Replica replica) {
      return numbers;
    }

    @Override
    public double[] merge(double[] left, double[] right) {
      return Arrays.equals(left, right) ? left : new double[0];
    }
  }

  @Test
  void aLargeProgramStepReplyAndValueArriveWhole() {
    double[] numbers = new Random(1).doubles(700_000).toArray();
    Outcome<double[]> outcome = run(new Once<>(new Echo(numbers)), DEFAULTS);
    assertThat(outcome.value()).isEqualTo(numbers);
    assertThat(outcome.costs().bytesSent()).isBetween(32L * numbers.length, 33L * numbers.length);
  }

  /** Offers two large checkpoints, has Jet restart it, and returns what it then finds. */
  record Resuming() implements Program<RowBlock, int[]> {
    @Override
    public int[] run(Coordinator<RowBlock> coordinator) {
      return coordinator
          .restored(int[].class)
          .orElseGet(
              () -> {
                coordinator.checkpoint(int[].class, () -> new int[300_000]);
                coordinator.checkpoint(int[].class, () -> new Random(2).ints(200_000).toArray());
                throw new RestartableException("as if blocks had moved");
              });
    }
  }

  @Test
  void aLargeCheckpointIsFoundAfterARestart() {
    try (RowBlocks rows = cluster.grid(TestCluster.SMALL_BLOCKS).storeRows(MATRIX)) {
      assertThat(rows.blocks().run(new Resuming(), DEFAULTS).value())
          .isEqualTo(new Random(2).ints(200_000).toArray());
    }
  }

  /** Fails in one of several ways. */
  record Throwing(String kind) implements Superstep<RowBlock, Serializable> {
    @Override
    public Serializable visit(RowBlock block, Replica replica) {
      return switch (kind) {
        case "input" -> throw new InputException("row 3 is bad");
        case "memory" -> throw new OutOfMemoryError();
        case "closing" ->
            throw new IllegalArgumentException(
                "Self-suppression not permitted", new OutOfMemoryError());
        case "foreign" -> new File("a class that is not allowed");
        default -> throw new ArithmeticException("a defect");
      };
    }

    @Override
    public Serializable merge(Serializable left, Serializable right) {
      return left;
    }
  }

  @Test
  void failuresReachTheCallerAsTheirOwnKind() {
    assertThatThrownBy(() -> run(new Once<>(new Throwing("input")), DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessage("row 3 is bad");
    assertThatThrownBy(() -> run(new Once<>(new Throwing("memory")), DEFAULTS))
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("-Xmx");
    assertThatThrownBy(() -> run(new Once<>(new Throwing("closing")), DEFAULTS))
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("-Xmx");
    assertThatThrownBy(() -> run(new Once<>(new Throwing("other")), DEFAULTS))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("ArithmeticException: a defect");
  }

  @Test
  void aReplyOfAForeignClassIsRefused() {
    assertThatThrownBy(() -> run(new Once<>(new Throwing("foreign")), DEFAULTS))
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("not allowed");
  }
}
