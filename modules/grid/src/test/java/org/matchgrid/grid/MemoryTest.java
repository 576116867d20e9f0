package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.Reference;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.ProgressListener;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Heap;
import org.matchgrid.grid.internal.cluster.Reservations;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.TestCluster;

/** Solves reserve their memory, wait their turn, and are refused if they can never fit. */
class MemoryTest {
  private static final SparseMatrix MATRIX = Programs.random(200, 6, 1);
  private static final long MOST = Heap.capacity() * 2 / 3;

  private final TestCluster cluster = TestCluster.shared();

  /** Claims memory that it does not use, and runs until it is let go. */
  record Claiming(long memberBytes, long coordinatorBytes) implements Program<RowBlock, Long> {
    static final AtomicInteger RUNNING = new AtomicInteger();
    static final Semaphore LEAVE = new Semaphore(0);

    @Override
    public Needs needs(Size size) {
      return new Needs(memberBytes, coordinatorBytes, 100);
    }

    @Override
    public Long run(Coordinator<RowBlock> coordinator) {
      RUNNING.incrementAndGet();
      try {
        LEAVE.acquire();
        return coordinator.coreLimit();
      } catch (InterruptedException e) {
        throw Threads.interrupted();
      } finally {
        RUNNING.decrementAndGet();
      }
    }
  }

  @AfterEach
  void nothingStaysReserved() {
    cluster.awaitEmpty();
    assertThat(Reservations.held()).isZero();
  }

  private long run(Claiming program, ProgressListener listener) {
    try (RowBlocks rows = cluster.grid().storeRows(MATRIX)) {
      return rows.blocks().run(program, RunOptions.defaults().withListener(listener)).value();
    }
  }

  private long runAlone(Claiming program) {
    Claiming.LEAVE.release();
    return run(program, (phase, done, total) -> {});
  }

  private Future<Long> start(Claiming program) {
    AtomicBoolean waits = new AtomicBoolean();
    int before = Claiming.RUNNING.get();
    Future<Long> solve =
        Threads.pool()
            .submit(
                () ->
                    run(
                        program,
                        (phase, done, total) -> waits.set(phase.equals("waiting for memory"))));
    TestCluster.eventually(
        "it runs or waits", () -> waits.get() || Claiming.RUNNING.get() > before);
    return solve;
  }

  @Test
  void solvesThatDoNotFitTogetherTakeTurnsInTheirOrder() throws Exception {
    Claiming large = new Claiming(MOST / 4, MOST / 4);
    List<Future<Long>> solves = List.of(start(large), start(large), start(large));
    for (Future<Long> solve : solves) {
      TestCluster.eventually("the next runs", () -> Claiming.RUNNING.get() > 0);
      assertThat(Claiming.RUNNING).hasValue(1);
      Claiming.LEAVE.release();
      assertThat(solve.get()).isPositive();
    }
  }

  @Test
  void solvesThatFitTogetherRunTogether() throws Exception {
    Claiming small = new Claiming(1000, 1000);
    List<Future<Long>> solves = List.of(start(small), start(small));
    assertThat(Claiming.RUNNING).hasValue(2);
    Claiming.LEAVE.release(2);
    for (Future<Long> solve : solves) {
      assertThat(solve.get()).isPositive();
    }
  }

  @Test
  void aCancelledSolveGivesUpItsMemoryAndItsPlace() throws Exception {
    Claiming large = new Claiming(0, MOST);
    Future<Long> running = start(large);
    Future<Long> next = start(large);
    Future<Long> last = start(large);
    next.cancel(true);
    TestCluster.eventually("two are left", () -> Activity.PROGRAMS.count() == 2);
    running.cancel(true);
    TestCluster.eventually("one is left", () -> Activity.PROGRAMS.count() == 1);
    Claiming.LEAVE.release();
    assertThat(last.get()).isPositive();
  }

  @Test
  void whatCanNeverFitIsRefusedBeforeItStartsWithAHeapThatWouldDo() {
    Claiming vast = new Claiming(1L << 35, 1L << 35);
    assertThatThrownBy(() -> run(vast, (phase, done, total) -> {}))
        .isInstanceOf(ClusterException.class)
        .hasMessageContainingAll("no room for this solve", "needs 131,072 MB", "-Xmx1735");
  }

  @Test
  void theCoreLimitFollowsFromTheConfiguredHeapAndNotFromWhatIsFree() {
    Claiming program = new Claiming(0, MOST);
    long limit = runAlone(program);
    assertThat(100 * limit).isBetween(Heap.capacity() - MOST - (1 << 20), Heap.capacity() - MOST);
    byte[] hostsOwn = new byte[100 << 20];
    assertThat(runAlone(program)).isCloseTo(limit, within(10L));
    Reference.reachabilityFence(hostsOwn);
  }

  /** Writes a checkpoint of 8 MB, and then runs until it is let go. */
  record Checkpointing() implements Program<RowBlock, Long> {
    static final Semaphore WRITTEN = new Semaphore(0);
    static final Semaphore LEAVE = new Semaphore(0);

    @Override
    public Long run(Coordinator<RowBlock> coordinator) {
      coordinator.checkpoint(long[].class, () -> new long[1 << 20]);
      WRITTEN.release();
      LEAVE.acquireUninterruptibly();
      return 0L;
    }
  }

  @Test
  void theCheckpointsOfARunningSolveTakeNothingFromTheNext() throws Exception {
    long limit = runAlone(new Claiming(0, 0));
    try (RowBlocks rows = cluster.grid(TestCluster.SMALL_BLOCKS).storeRows(MATRIX)) {
      Future<?> running =
          Threads.pool()
              .submit(() -> rows.blocks().run(new Checkpointing(), RunOptions.defaults()));
      Checkpointing.WRITTEN.acquire();
      long taken = 100 * (limit - runAlone(new Claiming(0, 0)));
      Checkpointing.LEAVE.release();
      running.get();
      assertThat(taken).isLessThan(1 << 20);
    }
  }

  @Test
  void storedMatricesAndTheirBackupsLowerTheCoreLimit() {
    Claiming program = new Claiming(0, 0);
    long limit = runAlone(program);
    HazelcastGrid grid = cluster.grid(Tuning.defaults());
    long bytes = grid.load("a", Programs.random(5000, 100, 1)).bytes();
    long taken = 100 * (limit - runAlone(program));
    grid.drop("a");
    assertThat(taken).isBetween(2 * bytes, 2 * bytes + 20_000);
  }
}
