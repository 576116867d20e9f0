package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.hazelcast.core.DistributedObject;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.jet.Job;
import com.hazelcast.jet.core.JobStatus;
import com.hazelcast.map.IMap;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Objective;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.HeldMatrix;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.job.Blocks;
import org.matchgrid.grid.internal.job.Order;
import org.matchgrid.grid.internal.job.SubmittedJob;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.TestCluster;

class MatchTest {
  private static final MatchOptions PRODUCT = MatchOptions.defaults();
  private static final MatchOptions SUM = PRODUCT.withObjective(Objective.SUM);
  private static final RunOptions RUN = RunOptions.defaults();
  private static final SparseMatrix MATRIX = Programs.random(150, 5, 1);

  private final TestCluster cluster = TestCluster.shared();
  private final HazelcastGrid grid = cluster.grid();

  @AfterEach
  void nothingIsLeftBehind() {
    grid.matrices().forEach(matrix -> grid.drop(matrix.name()));
    cluster.awaitEmpty();
  }

  private static void assertOptimal(Matching found, EntrySource matrix, MatchOptions options) {
    assertThat(Verifier.verify(matrix, options, found).proved()).isTrue();
    assertThat(found.objective())
        .isCloseTo(Matchings.match(matrix, options).objective(), within(1e-7));
  }

  @Test
  void eightSolvesAtOnceOnTheSameAndOnDifferentMatricesAreAllRight() {
    GridMatrix stored = grid.load("a", MATRIX);
    List<CompletableFuture<Void>> solves =
        IntStream.range(0, 8)
            .mapToObj(
                k -> {
                  SparseMatrix matrix = k < 4 ? MATRIX : Programs.random(100 + k, 4, k);
                  MatchOptions options = k % 2 == 0 ? SUM : PRODUCT;
                  MatchGrid through = k % 3 == 0 ? grid : MatchGrid.on(cluster.member(k % 3));
                  EntrySource source = k < 4 ? through.matrix(stored.name()) : matrix;
                  return CompletableFuture.runAsync(
                      () -> assertOptimal(through.match(source, options), matrix, options),
                      Threads.pool());
                })
            .toList();
    solves.forEach(CompletableFuture::join);
  }

  @Test
  void twoHundredSolvesAddNoMap() {
    SparseMatrix small = SparseMatrix.of(new double[][] {{3, 1}, {1, 2}});
    GridMatrix stored = grid.load("a", small);
    grid.match(stored, SUM);
    List<String> before = distributedObjects();
    for (int solve = 0; solve < 200; solve++) {
      assertThat(grid.match(solve % 10 == 0 ? small : stored, SUM).objective()).isEqualTo(5);
    }
    assertThat(distributedObjects()).isSubsetOf(before);
  }

  private List<String> distributedObjects() {
    return cluster.member(0).getDistributedObjects().stream()
        .map(DistributedObject::getName)
        .toList();
  }

  @Test
  void aSolveAfterAnUpdateStartsFromTheLastVersionThatWasSolved() {
    GridMatrix stored = grid.load("a", MATRIX);
    assertThat(grid.match(stored).notes()).isEmpty();
    assertThat(grid.match(stored).notes()).as("the same version again").isEmpty();
    for (int version = 1; version <= 3; version++) {
      int row = 10 * version;
      int mate = grid.match(stored).columnOfRow()[row];
      SparseMatrix changes =
          SparseMatrix.builder(150, 150).add(row, mate, 0).add(row + 1, version, 1e6).build();
      grid.update("a", changes, UpdateMode.SET);
      Matching warm = grid.match(stored);
      assertThat(warm.notes())
          .contains("Started from the pairs and prices of version " + version + ".");
      assertOptimal(warm, SparseMatrix.from(stored), PRODUCT);
    }
    assertThat(grid.match(stored, SUM).notes()).as("other options").isEmpty();
    assertThat(grid.match(grid.load("a", MATRIX)).notes()).as("a reload").isEmpty();
  }

  @Test
  void aSubmittedJobOutlivesItsClientAndLeavesItsResultInAMap() {
    HazelcastInstance client = cluster.client();
    MatchGrid.on(client).submit("nightly", MATRIX::sendTo, SUM, RUN);
    client.shutdown();

    MatchJob job = grid.job("nightly");
    assertOptimal(job.future().join(), MATRIX, SUM);
    assertThat(job.isDone()).isTrue();
    assertThat(job.progress()).isEmpty();
    IMap<String, JobResult> results = cluster.member(1).getMap(JobResult.MAP);
    JobResult result = results.remove("nightly");
    assertOptimal(result.matching(), MATRIX, result.options());
    Job listed = cluster.member(2).getJet().getJob("nightly");
    assertThat(listed.getStatus()).isEqualTo(JobStatus.COMPLETED);
    assertThatThrownBy(job::await)
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("removed");
  }

  @Test
  void aSubmittedJobReportsProgressKeepsItsNameToItselfAndCanBeCancelled() {
    MatchJob job;
    try (HeldMatrix held = grid.hold(MATRIX)) {
      Manifest matrix = held.manifest();
      Blocks blocks =
          new Blocks(matrix.backups(), matrix.rows(), matrix.columns(), matrix.parts(), null);
      job =
          SubmittedJob.submit(
              grid.cluster(),
              TestCluster.SMALL_BLOCKS,
              "long",
              held.lease(),
              blocks,
              new Programs.Endless(),
              new Order(SUM, null, null, List.of()),
              RUN);
    }
    TestCluster.eventually("progress is reported", () -> job.progress().isPresent());
    assertThat(job.isDone()).isFalse();
    assertThatThrownBy(() -> grid.submit("long", MATRIX, SUM, RUN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is running");
    grid.job("long").cancel();
    assertThatThrownBy(job::await).isInstanceOf(CancellationException.class);
    assertThat(job.isDone()).isTrue();
  }

  @Test
  void aSubmittedJobKeepsItsTimeLimitAndBadOptionsAreRefusedAtOnce() {
    MatchJob job = grid.submit("brief", MATRIX, SUM, RUN.withTimeLimit(Duration.ZERO));
    assertThat(job.await().report().stoppedAtTimeLimit()).isTrue();
    assertThatThrownBy(() -> grid.submit("bad", MATRIX, PRODUCT.withKeepZeros(true), RUN))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> grid.job("bad")).isInstanceOf(InputException.class);
  }
}
