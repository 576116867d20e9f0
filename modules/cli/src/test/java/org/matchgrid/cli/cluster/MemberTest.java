package org.matchgrid.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.client.console.HazelcastCommandLine;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.jet.Job;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.cli.Cli;
import org.matchgrid.cli.Main;
import org.matchgrid.cli.MatchJobMain;
import org.matchgrid.core.EntrySource;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.JobResult;
import org.matchgrid.grid.MatchGrid;
import org.matchgrid.grid.internal.cluster.MemberTask;
import org.matchgrid.grid.testing.Programs;

/** Two members that are processes of their own, as an operator meets them. */
@DisabledOnOs(OS.WINDOWS)
class MemberTest {
  private static final Path ROOT = Path.of(System.getProperty("matchgrid.root"));
  private static final Path CIRCUIT = ROOT.resolve("docs/examples/circuit.mtx");

  @TempDir static Path folder;
  private static MemberProcesses cluster;

  @BeforeAll
  static void start() {
    cluster =
        new MemberProcesses(
            folder, 2, "--allow-upload", "--config=" + ROOT.resolve("config/member.yaml"));
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  private static int httpStatus(String path) throws IOException {
    URI address = URI.create("http://" + cluster.addresses().get(0) + path);
    HttpURLConnection connection =
        (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    try {
      return connection.getResponseCode();
    } finally {
      connection.disconnect();
    }
  }

  /** Reads the counter of supersteps as a JMX console would. */
  record ReadBean() implements MemberTask<Long> {
    @Override
    public Long run(HazelcastInstance member) {
      try {
        ObjectName name = new ObjectName("org.matchgrid:type=Member");
        return (Long) ManagementFactory.getPlatformMBeanServer().getAttribute(name, "Supersteps");
      } catch (JMException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private static long superstepsOverJmx() {
    return cluster.grid().cluster().askAll(new ReadBean()).stream().mapToLong(count -> count).sum();
  }

  @Test
  void healthIsServedOverHttpAndCountersOverJmx() throws IOException {
    cluster.heal();
    assertThat(httpStatus("/hazelcast/health/ready")).isEqualTo(200);
    long before = superstepsOverJmx();
    long supersteps = cluster.grid().match(Programs.random(40, 3, 1)).report().supersteps();
    assertThat(superstepsOverJmx() - before).isPositive().isEqualTo(supersteps);
  }

  @Test
  void aMatrixThatCannotFitIsRefusedAndTheMembersLiveOn() {
    cluster.heal();
    int size = 20_000;
    EntrySource tooLarge =
        sink -> {
          sink.start(size, size, (long) size * size);
          for (int column = 0; column < size; column++) {
            for (int row = 0; row < size; row++) {
              sink.add(row, column, 1);
            }
          }
        };
    MatchGrid grid = MatchGrid.on(cluster.client());
    // Each member would stage all 400 million entries, at 16 bytes each.
    assertThatThrownBy(() -> grid.load("vast", tooLarge))
        .isInstanceOf(ClusterException.class)
        .hasMessageMatching(".*no room.* -Xmx[7-9]\\d{3}m .*");
    assertThat(grid.match(Programs.random(40, 3, 1)).optimal()).isTrue();
    assertThat(cluster.alive())
        .hasSize(2)
        .noneMatch(member -> member.output().contains("OutOfMemory"));
  }

  @Test
  void aMemberThatIsAskedToStopHandsOverItsBlocks() {
    cluster.heal();
    GridMatrix unguarded = cluster.grid().withBackups(0).load("kept", Programs.random(300, 5, 1));
    Jvm leaving = cluster.oldest();
    leaving.process().destroy();
    assertThat(leaving.exitStatus()).as(leaving.output()).isZero();
    assertThat(cluster.grid().match(unguarded).entries()).isEqualTo(unguarded.entries());
  }

  @Test
  void aPortThatIsTakenGetsOneLine() {
    cluster.heal();
    String port = cluster.addresses().get(0).replaceAll(".*:", "");
    Jvm second =
        Jvm.start(
            cluster.log("second"),
            List.of(),
            Main.class.getName(),
            "member",
            "--port",
            port,
            "--cluster-name",
            "second-" + cluster.name());
    assertThat(second.exitStatus()).isEqualTo(4);
    assertThat(second.output())
        .contains("matchgrid: cannot start a member on 127.0.0.1, port " + port);
  }

  private static Jvm submit(Object... arguments) throws IOException {
    cluster.heal();
    String settings =
        Files.readString(ROOT.resolve("config/client.yaml"))
            .replace("127.0.0.1:5701", cluster.addresses().get(0))
            .replace("cluster-name: matchgrid", "cluster-name: " + cluster.name());
    Path config = Files.writeString(folder.resolve("client.yaml"), settings);
    List<Object> all =
        new ArrayList<>(
            List.of("--config", config, "submit", "--name", "nightly", jobJar(), CIRCUIT));
    all.addAll(List.of(arguments));
    return Jvm.start(
        cluster.log("submit"), List.of(), HazelcastCommandLine.class.getName(), all.toArray());
  }

  @Test
  void anUnknownOptionOfTheJobJarGetsNoTrace() throws IOException {
    Jvm submit = submit("--objektive", "sum");
    assertThat(submit.exitStatus()).isNotZero();
    assertThat(submit.output()).contains("--objektive").doesNotContain("\tat ");
  }

  @Test
  void hazelcastsOwnCommandLineSubmitsTheJobJar() throws IOException {
    Jvm submit = submit("--objective", "sum");
    assertThat(submit.exitStatus()).as(submit.output()).isZero();

    Path result = folder.resolve("nightly.json");
    Cli fetched = cluster.run("grid", "result", "nightly", "--out", result, "--remove");
    assertThat(fetched.out()).as(fetched.err()).contains("sum of the magnitudes", "yes, proved");
    assertThat(Cli.run("verify", CIRCUIT, result).status()).isZero();
    assertThat(cluster.client().getMap(JobResult.MAP).size()).isZero();
    Job job = cluster.client().getJet().getJob("nightly");
    assertThat(job.getMetrics().get("supersteps")).anyMatch(measured -> measured.value() > 0);
  }

  /** Packs what the build packs, as tests run before it does. */
  private static Path jobJar() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, MatchJobMain.class.getName());
    Path jar = folder.resolve("matchgrid-job.jar");
    String entry = MatchJobMain.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream in = MatchJobMain.class.getResourceAsStream("/" + entry)) {
      out.putNextEntry(new JarEntry(entry));
      in.transferTo(out);
    }
    return jar;
  }
}
