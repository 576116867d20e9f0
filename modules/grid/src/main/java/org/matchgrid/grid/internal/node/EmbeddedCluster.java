package org.matchgrid.grid.internal.node;

import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Faults;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.cluster.Tuning;

/** Silent members in this process, under a name of their own and on free loopback ports. */
public final class EmbeddedCluster implements AutoCloseable {
  public static final int MOST_MEMBERS = 32;

  /** Starting a job takes a message for each partition, so there are no more than needed. */
  private static final int PARTITIONS_PER_THREAD = 4;

  /** A busy or paused process must not take its own members for dead. */
  private static final int DAY_SECONDS = 86_400;

  private final String name = "matchgrid-" + UUID.randomUUID();
  private final List<HazelcastInstance> members = new CopyOnWriteArrayList<>();
  private final int partitions;
  private final int threads;
  private final Consumer<Config> changes;

  private EmbeddedCluster(int count, int threads, Consumer<Config> changes) {
    this.threads = threads;
    this.changes = changes;
    partitions = count * threads * PARTITIONS_PER_THREAD;
  }

  /**
   * Starts members that each visit blocks on so many threads. Starting includes a first, empty job,
   * as Jet loads most of its classes only then.
   */
  public static EmbeddedCluster start(int count, int threads) {
    EmbeddedCluster cluster = start(count, threads, config -> {});
    try {
      cluster.grid().match(SparseMatrix.of(new double[0][0]));
      return cluster;
    } catch (RuntimeException e) {
      cluster.close();
      throw e;
    }
  }

  /** Starts members whose configuration the caller may change. */
  public static EmbeddedCluster start(int count, int threads, Consumer<Config> changes) {
    if (count < 1 || count > MOST_MEMBERS) {
      throw new InputException(
          "the number of embedded members must be 1 to " + MOST_MEMBERS + ", not " + count);
    }
    Safeguards.silence();
    EmbeddedCluster cluster = new EmbeddedCluster(count, threads, changes);
    try {
      for (int member = 0; member < count; member++) {
        cluster.addMember();
      }
    } catch (RuntimeException e) {
      cluster.close();
      throw Faults.explained(e);
    }
    return cluster;
  }

  /** Starts one more member. */
  public HazelcastInstance addMember() {
    Config config =
        MemberConfigs.defaults(name)
            .setProperty("hazelcast.partition.count", Integer.toString(partitions))
            .setProperty("hazelcast.operation.thread.count", Integer.toString(threads))
            .setProperty("hazelcast.io.thread.count", "1")
            .setProperty("hazelcast.event.thread.count", "1")
            .setProperty("hazelcast.health.monitoring.level", "OFF")
            .setProperty("hazelcast.slow.operation.detector.enabled", "false")
            .setProperty("hazelcast.max.no.heartbeat.seconds", Integer.toString(DAY_SECONDS));
    config.getMetricsConfig().setEnabled(false);
    config
        .getNetworkConfig()
        .setPort(0)
        .getJoin()
        .getTcpIpConfig()
        .setEnabled(true)
        .setMembers(addresses());
    Maps.settings(config).forEach(config::addMapConfig);
    changes.accept(config);
    HazelcastInstance member = Hazelcast.newHazelcastInstance(config);
    members.add(member);
    return member;
  }

  public String name() {
    return name;
  }

  /** Returns the members that are running, oldest first. */
  public List<HazelcastInstance> members() {
    return members.stream().filter(member -> member.getLifecycleService().isRunning()).toList();
  }

  public List<String> addresses() {
    return members().stream().map(m -> Cluster.address(m.getCluster().getLocalMember())).toList();
  }

  /** Returns the grid of the oldest member, without backups or checkpoints. */
  public HazelcastGrid grid() {
    return new HazelcastGrid(members().get(0), Tuning.defaults().forOneProcess());
  }

  /** Stops the members at once, as their data has nowhere to go. */
  @Override
  public void close() {
    for (int member = members.size() - 1; member >= 0; member--) {
      members.get(member).getLifecycleService().terminate();
    }
  }
}
