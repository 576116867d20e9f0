package org.matchgrid.cli.cluster;

import com.hazelcast.core.HazelcastInstance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.matchgrid.cli.Cli;
import org.matchgrid.cli.Main;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.GridStatus;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.node.Clients;
import org.matchgrid.grid.testing.TestCluster;

/** Members started by the {@code member} command, a process each, and a client of theirs. */
final class MemberProcesses implements AutoCloseable {
  private final String name = "test-" + UUID.randomUUID();
  private final Path folder;
  private final List<Integer> ports = new ArrayList<>();
  private final Map<Integer, Jvm> members = new TreeMap<>();
  private final List<String> options;
  private final HazelcastInstance client;

  MemberProcesses(Path folder, int count, String... options) {
    this.folder = folder;
    this.options = List.of(options);
    while (ports.size() < count) {
      int port = freePort();
      if (!ports.contains(port)) {
        ports.add(port);
      }
    }
    ports.forEach(this::start);
    for (Jvm member : members.values()) {
      TestCluster.eventually(
          "a member is ready",
          () -> member.output().contains("is ready") || !member.process().isAlive());
    }
    client = Clients.connect(Clients.config(name, addresses()));
    awaitSafe(count);
  }

  /** Returns a free port below the range from which the system gives ports to connections. */
  static int freePort() {
    while (true) {
      int port = ThreadLocalRandom.current().nextInt(20_000, 32_000);
      try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (BindException taken) {
        continue;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void start(int port) {
    List<Object> arguments =
        new ArrayList<>(List.of("member", "--port", port, "--cluster-name", name));
    arguments.addAll(List.of("--join", String.join(",", addresses())));
    arguments.addAll(options);
    // Few partitions move quickly, which is what most of a recovery's time goes into.
    // With one output thread, a connection that stalls it is sure to harm the others.
    List<String> jvm =
        List.of(
            "-Dhazelcast.partition.count=23",
            "-Dhazelcast.io.output.thread.count=1",
            "-Dhazelcast.max.no.heartbeat.seconds=10");
    members.put(port, Jvm.start(log("member"), jvm, Main.class.getName(), arguments.toArray()));
  }

  Path log(String kind) {
    return folder.resolve(kind + "-" + UUID.randomUUID() + ".log");
  }

  String name() {
    return name;
  }

  List<String> addresses() {
    return ports.stream().map(port -> "127.0.0.1:" + port).toList();
  }

  List<Jvm> alive() {
    return members.values().stream().filter(member -> member.process().isAlive()).toList();
  }

  /** Returns the member that leads the cluster and its jobs. */
  Jvm oldest() {
    return members.get(client.getCluster().getMembers().iterator().next().getAddress().getPort());
  }

  HazelcastInstance client() {
    return client;
  }

  /** Returns a grid with one backup, small blocks, and a checkpoint at every offer. */
  HazelcastGrid grid() {
    return new HazelcastGrid(client, TestCluster.SMALL_BLOCKS);
  }

  GridStatus status() {
    return GridStatus.of(grid().cluster());
  }

  /** Runs a command against these members, in the test's own process. */
  Cli run(Object... arguments) {
    List<Object> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--cluster", String.join(",", addresses()), "--cluster-name", name));
    return Cli.run(all.toArray());
  }

  /** Starts the dead members again, and waits until every block has its backup. */
  void heal() {
    ports.stream().filter(port -> !members.get(port).process().isAlive()).forEach(this::start);
    awaitSafe(ports.size());
  }

  void awaitSafe(int count) {
    TestCluster.eventually(
        count + " members are safe",
        () -> {
          try {
            GridStatus status = status();
            return status.members().size() == count && status.safe();
          } catch (ClusterException regrouping) {
            return false;
          }
        });
  }

  @Override
  public void close() {
    client.shutdown();
    members.values().forEach(Jvm::kill);
  }
}
