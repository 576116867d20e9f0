package org.matchgrid.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.cli.Cli;
import org.matchgrid.cli.Main;
import org.matchgrid.grid.internal.node.EmbeddedCluster;
import org.matchgrid.grid.testing.TestCluster;

class PlacementTest {
  static final Path CIRCUIT =
      Path.of(System.getProperty("matchgrid.root"), "docs/examples/circuit.mtx");

  @TempDir Path folder;

  /** Runs a command on the shared members of this JVM, as a client of theirs. */
  static Cli onCluster(Object... arguments) {
    EmbeddedCluster members = TestCluster.shared().members();
    List<Object> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--cluster", members.addresses().get(0), "--cluster-name", members.name()));
    return Cli.run(all.toArray());
  }

  @Test
  void aRunInProcessLoadsNoHazelcastClass() {
    Jvm run =
        Jvm.start(
            folder.resolve("log"),
            List.of("-verbose:class"),
            Main.class.getName(),
            "match",
            CIRCUIT);
    assertThat(run.exitStatus()).isZero();
    assertThat(run.output().lines())
        .anyMatch(line -> line.contains("cli.internal.site.Placement"))
        .noneMatch(line -> line.contains("com.hazelcast"));
  }

  @Test
  void embeddedTakesANumberButNotAFile() {
    assertThat(Cli.run("match", "--embedded", CIRCUIT).out())
        .contains("1 embedded member", "yes, proved");
    assertThat(Cli.run("match", CIRCUIT, "--embedded=2").out())
        .contains("2 embedded members", "yes, proved");
    for (String bad : List.of("--embedded=0", "--embedded=many", "--embedded=-1")) {
      assertThat(Cli.run("match", CIRCUIT, bad).status()).as(bad).isEqualTo(2);
    }
    assertThat(onCluster("match", CIRCUIT, "--embedded").err()).contains("not both");
  }

  @Test
  void aFileIsSolvedOnAStandingCluster() {
    assertThat(onCluster("match", CIRCUIT).out()).contains("a cluster of 3 members", "yes, proved");
    assertThat(onCluster("match", CIRCUIT, "--backups", 9).err()).contains("must be 0 to 3");
  }

  @Test
  void anUnreachableClusterIsNamedByTheAddressTried() {
    String address = "127.0.0.1:" + MemberProcesses.freePort();
    Cli run =
        Cli.run(
            "match",
            CIRCUIT,
            "--cluster",
            address,
            "--cluster-name",
            "nobody-" + folder.getFileName());
    assertThat(run.status()).isEqualTo(4);
    assertThat(run.err()).contains(address).hasLineCount(1);
  }

  @Test
  void matricesAreLoadedListedUpdatedAndDropped() {
    Path changes =
        Cli.file(
            folder,
            "changes.mtx",
            "%%MatrixMarket matrix coordinate real general",
            "300 300 3",
            "1 240 0",
            "1 1 5",
            "1 2 7");
    assertThat(onCluster("grid", "load", CIRCUIT, "--name", "c", "--backups", 2).out())
        .contains("version 1, 300 by 300, 1,219 entries", "2 backups");
    assertThat(onCluster("grid", "update", "c", changes).out())
        .contains("version 2", "1,220 entries");
    assertThat(onCluster("grid", "list", "--json").out()).contains("\"name\":\"c\",\"version\":2");
    assertThat(onCluster("grid", "status").out()).contains("3 members", "jobs");
    assertThat(onCluster("grid", "drop", "grid:c").status()).isZero();
    Cli again = onCluster("grid", "drop", "c");
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("no matrix named 'c'");
  }

  /** Runs a command on the shared members that reads a file as its standard input. */
  private String piped(Path input, Object... arguments) throws IOException {
    EmbeddedCluster members = TestCluster.shared().members();
    List<Object> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--cluster", members.addresses().get(0), "--cluster-name", members.name()));
    Jvm run = Jvm.start(folder.resolve("log"), List.of(), Main.class.getName(), all.toArray());
    try (OutputStream in = run.process().getOutputStream()) {
      Files.copy(input, in);
    }
    run.exitStatus();
    return run.output();
  }

  @Test
  void aStreamedFileKeepsItsNamesAndAStreamedUpdateUsesThem() throws IOException {
    Path list =
        Cli.file(
            folder,
            "list.csv",
            "row,column,value",
            "ann,tea,5",
            "ann,jam,1",
            "bob,jam,3",
            "bob,tea,1");
    Path changes = Cli.file(folder, "changes.csv", "row,column,value", "bob,tea,90");
    Path pairs = folder.resolve("pairs.csv");
    assertThat(piped(list, "match", "-", "--out", pairs)).contains("streamed");
    assertThat(Files.readString(pairs)).contains("ann,tea", "bob,jam");
    assertThat(piped(list, "grid", "load", "-", "--name", "named")).contains("version 1");
    assertThat(piped(changes, "grid", "update", "named", "-")).contains("version 2");
    onCluster("match", "grid:named", "--out", pairs);
    onCluster("grid", "drop", "named");
    assertThat(Files.readString(pairs)).contains("ann,jam", "bob,tea");
  }

  @Test
  void streamedCostsThatRepeatAPairAreNotAddedUpUnasked() throws IOException {
    Path list = Cli.file(folder, "list.csv", "row,column,cost", "ann,tea,5", "ann,tea,1");
    assertThat(piped(list, "grid", "load", "-", "--name", "twice", "--costs"))
        .contains("--repeats");
    assertThat(onCluster("grid", "list").out()).doesNotContain("twice");
  }

  @Test
  void theHostExampleRunsFromItsSource() {
    String source =
        CIRCUIT.resolveSibling("host/src/main/java/host/HostApplication.java").toString();
    Jvm host = Jvm.start(folder.resolve("log"), List.of(), source);
    assertThat(host.exitStatus()).as(host.output()).isZero();
    assertThat(host.output())
        .contains(
            "once: {soup=bike, tea=van}",
            "distance 2.0, proved: true",
            "a boat arrives: {fish=boat, soup=bike, tea=van}",
            "the soup is cancelled: {fish=boat, tea=bike}");
  }
}
