package org.matchgrid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.node.MemberConfigs;

/** A host's member in a process of its own, on loopback. It ends when its parent does. */
record HostMember(Process process, BufferedReader output, String address) {
  private static final int JOURNAL = 100_000;

  /** Starts a member with this JVM's options, and waits until it has joined the others. */
  static HostMember start(String cluster, List<String> others) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(HostMember.class.getName(), cluster));
    command.addAll(others);
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    BufferedReader output = process.inputReader(UTF_8);
    return new HostMember(process, output, output.readLine());
  }

  /** Returns the heap in use after a full collection. */
  double megabytes() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
    return Long.parseLong(output.readLine()) / 1e6;
  }

  /** Arguments: the cluster's name, and the addresses of the other members. */
  public static void main(String[] arguments) throws IOException {
    System.setProperty("hazelcast.logging.type", "none");
    Config config = MemberConfigs.defaults(arguments[0]);
    config
        .getNetworkConfig()
        .setPort(0)
        .getJoin()
        .getTcpIpConfig()
        .setEnabled(true)
        .setMembers(List.of(arguments).subList(1, arguments.length));
    for (String map : List.of("orders", "couriers")) {
      config.getMapConfig(map).getEventJournalConfig().setEnabled(true).setCapacity(JOURNAL);
    }
    HazelcastInstance member = Hazelcast.newHazelcastInstance(config);
    System.out.println(Cluster.address(member.getCluster().getLocalMember()));
    while (System.in.read() >= 0) {
      ManagementFactory.getMemoryMXBean().gc();
      System.out.println(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    Runtime.getRuntime().halt(0);
  }
}
