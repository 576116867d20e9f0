package org.matchgrid.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchgrid.cli.cluster.PlacementTest.CIRCUIT;
import static org.matchgrid.cli.cluster.PlacementTest.onCluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.cli.Cli;
import org.matchgrid.cli.Main;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.grid.JobResult;
import org.matchgrid.grid.UpdateMode;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.HeldMatrix;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.job.Blocks;
import org.matchgrid.grid.internal.job.Order;
import org.matchgrid.grid.internal.job.SubmittedJob;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.TestCluster;

/** Stored costs, jobs and saved files, from the command line. */
class GridCommandTest {
  @TempDir Path folder;
  private final TestCluster cluster = TestCluster.shared();
  private final HazelcastGrid grid = cluster.grid(Tuning.defaults().forOneProcess());

  @AfterEach
  void dropAll() {
    grid.matrices().forEach(matrix -> grid.drop(matrix.name()));
    cluster.member(0).getMap(JobResult.MAP).clear();
  }

  private Path costs() {
    return Cli.file(folder, "costs.csv", ",tea,jam", "ann,0,4", "bob,2,9");
  }

  @Test
  void aClientThatCannotHoldTheMatrixAssignsVerifiesAndDecomposesIt() {
    int size = 2400;
    grid.load("vast", Costs.computed(size, size, (i, j) -> j < i ? Double.POSITIVE_INFINITY : 1));
    grid.update(
        "vast",
        Costs.computed(size, size, (i, j) -> j < i ? 2 : Double.POSITIVE_INFINITY),
        UpdateMode.SET);
    Path result = folder.resolve("result.json");
    assertThat(
            withSmallHeap(
                "assign", "grid:vast", "--out", result, "--out", folder.resolve("pairs.csv")))
        .contains("2400 (total cost", "yes, proved");
    assertThat(withSmallHeap("assign", "grid:vast", "--forbid-above", 1.5, "--column-capacity", 2))
        .contains("yes, proved");
    assertThat(withSmallHeap("verify", "grid:vast", result)).contains("accepted");
    assertThat(withSmallHeap("blocks", "grid:vast")).contains("2,400 rows in 1 block");
  }

  /** The matrix above takes 69 MB. */
  private String withSmallHeap(Object... arguments) {
    List<Object> all = new ArrayList<>(List.of(arguments));
    all.addAll(
        List.of(
            "--cluster",
            cluster.members().addresses().get(0),
            "--cluster-name",
            cluster.members().name()));
    Jvm run =
        Jvm.start(folder.resolve("log"), List.of("-Xmx56m"), Main.class.getName(), all.toArray());
    assertThat(run.exitStatus()).as(run.output()).isZero();
    return run.output();
  }

  @Test
  void storedCostsGainNamedRowsAndSurviveASave() {
    assertThat(onCluster("grid", "load", costs(), "--name", "c", "--costs").out())
        .contains("4 costs");
    assertThat(onCluster("match", "grid:c").out()).contains("These are costs", "assign");
    Path more = Cli.file(folder, "more.csv", "row,column,cost", "cy,pie,1", "bob,tea,0");
    assertThat(onCluster("grid", "update", "c", more, "--keep-zeros").out())
        .contains("1 row (cy)", "1 column (pie)", "3 by 3");
    Path saved = folder.resolve("all.grid");
    assertThat(onCluster("grid", "save", saved).out()).contains("version 2", "wrote");
    assertThat(onCluster("grid", "restore", saved).status()).isEqualTo(2);
    grid.drop("c");
    assertThat(onCluster("grid", "restore", saved, "grid:c").out())
        .contains("version 2", "5 costs");
    assertThat(onCluster("assign", "grid:c").out())
        .contains("ann -> jam (4)", "bob -> tea (0)", "cy -> pie (1)", "yes, proved");
  }

  @Test
  void anAssignmentJobLeavesAResultWithNamesAndCostsThatVerifies() throws IOException {
    Path json = folder.resolve("r.json");
    Path csv = folder.resolve("r.csv");
    assertThat(onCluster("grid", "submit", costs(), "--costs", "--name", "lunch").out())
        .contains("submitted");
    assertThat(onCluster("grid", "result", "lunch", "--out", json, "--out", csv).out())
        .contains("yes, proved");
    assertThat(Files.readString(csv)).contains("ann,jam,4", "bob,tea,2");
    assertThat(Cli.run("verify", costs(), json).status()).isZero();
    assertThat(onCluster("grid", "jobs").out())
        .containsPattern("lunch +completed, min-cost, .*has a result");
    assertThat(onCluster("grid", "cancel", "lunch").out()).contains("had completed already");

    onCluster("grid", "load", costs(), "--name", "c", "--costs");
    onCluster("grid", "submit", "grid:c", "--forbid-above", 3, "--name", "cheap");
    assertThat(onCluster("grid", "result", "cheap", "--out", json).out())
        .contains("1 of 2", "ann -> tea (0)");
    assertThat(Cli.run("verify", costs(), json).status()).isZero();

    Path left = CIRCUIT.resolveSibling("tracks.csv");
    Path right = CIRCUIT.resolveSibling("detections.csv");
    onCluster("grid", "submit", left, right, "--max-cost", 3, "--name", "points");
    assertThat(onCluster("grid", "result", "points", "--out", json).out()).contains("yes, proved");
    assertThat(Cli.run("verify", left, right, json).status()).isZero();
    assertThat(onCluster("grid", "submit", costs(), "--costs", "--objective", "sum").err())
        .contains("--objective is for a match");
  }

  @Test
  void aRunningJobShowsItsProgressAndIsCancelled() {
    try (HeldMatrix held = grid.hold(Programs.random(20, 2, 1))) {
      Blocks blocks = new Blocks(0, 20, 20, held.manifest().parts(), null);
      Order order = new Order(MatchOptions.defaults(), null, null, List.of());
      SubmittedJob.submit(
          grid.cluster(),
          Tuning.defaults(),
          "endless",
          held.lease(),
          blocks,
          new Programs.Endless(),
          order,
          RunOptions.defaults());
    }
    TestCluster.eventually("it reports", () -> grid.job("endless").progress().isPresent());
    try {
      assertThat(onCluster("grid", "jobs").out())
          .containsPattern("endless +running, product, .*ticking \\d");
      Cli early = onCluster("grid", "result", "endless", "--out", folder.resolve("r.mtx"));
      assertThat(early.err()).contains("does not hold its matrix");
    } finally {
      assertThat(onCluster("grid", "cancel", "endless").out()).contains("cancelled");
    }
    assertThat(onCluster("grid", "jobs", "--json").out()).contains("\"state\":\"cancelled\"");
    assertThat(onCluster("grid", "cancel", "nobody").status()).isEqualTo(2);
    cluster.awaitEmpty();
  }

  @Test
  void roundingInAnUpdateVoidsEveryLaterProof() {
    String banner = "%%MatrixMarket matrix coordinate integer general";
    Path small = Cli.file(folder, "small.mtx", banner, "2 2 1", "1 1 3");
    Path huge = Cli.file(folder, "huge.mtx", banner, "2 2 1", "2 2 9007199254740993");
    onCluster("grid", "load", small, "--name", "r");
    onCluster("grid", "update", "r", huge);
    onCluster("grid", "update", "r", small);
    onCluster("grid", "submit", "grid:r", "--name", "r");
    assertThat(onCluster("match", "grid:r").out()).contains("were rounded", "not proved");
    assertThat(onCluster("grid", "result", "r").out()).contains("were rounded", "not proved");
  }

  @Test
  void theResultOfAMatchJobMakesAPage() {
    Path page = folder.resolve("r.html");
    onCluster("grid", "submit", CIRCUIT, "--name", "page");
    assertThat(onCluster("grid", "result", "page", "--out", page).status()).isZero();
    assertThat(page).content().contains("The pairs", "yes, proved");
  }
}
