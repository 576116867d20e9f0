package org.matchgrid.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.cli.Cli;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Method;
import org.matchgrid.core.Objective;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.internal.GridStatus;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.node.Clients;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.TestCluster;

/**
 * One fault of each kind, on three members that are processes of their own. Each test first mends
 * the cluster, so any can run alone; the order only spares some restarts.
 */
@DisabledOnOs(OS.WINDOWS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultTest {
  private static final SparseMatrix MATRIX = Programs.random(600, 12, 1);
  private static final MatchOptions EXACT = MatchOptions.defaults();

  private static final RunOptions NOTHING_GATHERED = RunOptions.defaults().withCoreLimit(0);

  @TempDir static Path folder;
  private static MemberProcesses cluster;

  @BeforeAll
  static void start() {
    cluster = new MemberProcesses(folder, 3);
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  /** A solve that is held at a gate. */
  private record Held(
      Gate gate, MatchOptions options, CompletableFuture<Matching> solve, long pid) {
    static Held in(String phase, MatchOptions options, HazelcastGrid grid) throws IOException {
      return in(phase, options, grid, RunOptions.defaults());
    }

    static Held in(String phase, MatchOptions options, HazelcastGrid grid, RunOptions limits)
        throws IOException {
      Gate gate = new Gate(Files.createTempDirectory(folder, "gate").toString(), phase);
      RunOptions run = limits.withEngine(gate.before(grid));
      CompletableFuture<Matching> solve =
          CompletableFuture.supplyAsync(
              () -> Matchings.match(MATRIX, options, run), Threads.pool());
      return new Held(gate, options, solve, gate.awaitArrival());
    }

    Jvm member(boolean coordinator) {
      return cluster.alive().stream()
          .filter(member -> (member.process().pid() == pid) == coordinator)
          .findFirst()
          .orElseThrow();
    }

    Matching resume() {
      gate.open();
      Matching matching = solve.join();
      assertThat(gate.resumed()).as("resumed from a checkpoint").isTrue();
      assertThat(Verifier.verify(MATRIX, options, matching).accepted()).isTrue();
      assertThat(matching.matched()).isEqualTo(MATRIX.rows());
      return matching;
    }

    void resumeToTheOptimum() {
      Matching matching = resume();
      assertThat(matching.optimal()).isTrue();
      assertThat(matching.objective())
          .isCloseTo(Matchings.match(MATRIX, options).objective(), within(1e-7));
    }
  }

  @Test
  @Order(1)
  void aMemberKilledDuringALoadCostsNoEntry() {
    cluster.heal();
    SparseMatrix large = Programs.random(3000, 400, 2);
    AtomicInteger sent = new AtomicInteger();
    EntrySource source =
        sink -> {
          sink.start(large.rows(), large.columns(), large.entries());
          large.sendTo(
              (row, column, value) -> {
                if (sent.incrementAndGet() == large.entries() / 2) {
                  assertThat(cluster.status().workingValues()).isPositive();
                  cluster.alive().get(0).kill();
                }
                sink.add(row, column, value);
              });
        };
    HazelcastGrid grid = new HazelcastGrid(cluster.client());
    GridMatrix stored = grid.load("large", source);
    assertThat(stored.entries()).isEqualTo(large.entries());
    assertThat(Verifier.verify(large, EXACT, grid.match(stored)).proved()).isTrue();
    grid.drop("large");
  }

  @Test
  @Order(2)
  void aMemberThatJoinsMidSolveTakesItsShare() throws IOException {
    if (cluster.alive().size() == 3) {
      cluster.alive().get(0).kill();
    }
    cluster.awaitSafe(2);
    Held held = Held.in("Selection", EXACT, cluster.grid());
    cluster.heal();
    held.resumeToTheOptimum();
  }

  @Test
  @Order(3)
  void aMemberKilledDuringGraftingIsSurvived() throws IOException {
    cluster.heal();
    Held held = Held.in("cardinality", EXACT.withObjective(Objective.CARDINALITY), cluster.grid());
    held.member(false).kill();
    held.resumeToTheOptimum();
  }

  @Test
  @Order(4)
  void theCoordinatorKilledDuringBiddingIsSurvived() throws IOException {
    cluster.heal();
    Held held = Held.in("Bidding", EXACT, cluster.grid());
    held.member(true).kill();
    held.resumeToTheOptimum();
  }

  @Test
  @Order(4)
  void theCoordinatorKilledDuringMendingIsSurvived() throws IOException {
    cluster.heal();
    Held held = Held.in("Raise", EXACT, cluster.grid(), NOTHING_GATHERED);
    held.member(true).kill();
    held.resumeToTheOptimum();
  }

  @Test
  @Order(5)
  void theOldestMemberKilledDuringCyclesIsSurvived() throws IOException {
    cluster.heal();
    Held held = Held.in("heavy", EXACT.withMethod(Method.HEAVY), cluster.grid());
    cluster.oldest().kill();
    assertThat(held.resume().objective()).isGreaterThan(0.9 * Matchings.match(MATRIX).objective());
  }

  @Test
  @Order(6)
  void theOldestMemberIsGivenUpWhilePausedAndComesBack() throws IOException {
    cluster.heal();
    Held held = Held.in("Explore", EXACT, cluster.grid(), NOTHING_GATHERED);
    Jvm paused = cluster.oldest();
    paused.signal("STOP");
    try {
      held.resumeToTheOptimum();
    } finally {
      paused.signal("CONT");
    }
    cluster.awaitSafe(3);
  }

  /** A client that starts a solve without end, under a short lease. */
  public static final class DoomedClient {
    static final long LEASE_MILLIS = 5000;

    public static void main(String[] arguments) {
      HazelcastGrid grid =
          new HazelcastGrid(
              Clients.connect(Clients.config(arguments[0], List.of(arguments[1]))),
              new Tuning(1, 2048, LEASE_MILLIS, -1));
      RunOptions run =
          RunOptions.defaults().withListener((phase, done, total) -> System.out.println(phase));
      grid.storeRows(MATRIX).blocks().run(new Programs.Endless(), run);
    }
  }

  @Test
  @Order(7)
  void aKilledClientLeavesNothingBehind() {
    cluster.heal();
    Jvm client =
        Jvm.start(
            cluster.log("client"),
            List.of(),
            DoomedClient.class.getName(),
            cluster.name(),
            cluster.addresses().get(0));
    TestCluster.eventually("the solve runs", () -> client.output().contains("ticking"));
    Threads.pause(DoomedClient.LEASE_MILLIS + 1500);
    assertThat(cluster.status().jobs()).as("a live client renews its lease").hasSize(1);
    client.kill();
    TestCluster.eventually(
        "the members have cleared up",
        () -> {
          Threads.pause(500);
          GridStatus status = cluster.status();
          return status.jobs().isEmpty()
              && status.workingValues() == 0
              && status.members().stream()
                  .allMatch(
                      m ->
                          m.activity().get(Activity.REPLICAS) + m.activity().get(Activity.PROGRAMS)
                              == 0);
        });
  }

  @Test
  @Order(8)
  void lostBlocksEndTheSolveAndAMinorityRefusesToAnswer() throws IOException {
    cluster.heal();
    HazelcastGrid unguarded = cluster.grid().withBackups(0);
    GridMatrix fragile = unguarded.load("fragile", MATRIX);
    GridMatrix sturdy = cluster.grid().withBackups(2).load("sturdy", MATRIX);
    Held held = Held.in("Bidding", EXACT, unguarded);
    held.member(false).kill();
    held.gate.open();
    assertThatThrownBy(held.solve::join)
        .hasCauseInstanceOf(ClusterException.class)
        .hasMessageContaining("lost");
    assertThatThrownBy(() -> unguarded.match(fragile))
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("lost");
    Cli status = cluster.run("grid", "status");
    assertThat(status.status()).isEqualTo(4);
    assertThat(status.out()).contains("fragile has lost blocks").doesNotContain("sturdy");

    cluster.alive().get(0).kill();
    assertThatThrownBy(() -> unguarded.match(sturdy))
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("refuses to answer");
  }
}
