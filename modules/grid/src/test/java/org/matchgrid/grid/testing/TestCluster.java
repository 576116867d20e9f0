package org.matchgrid.grid.testing;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.Config;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.instance.impl.HazelcastInstanceProxy;
import com.hazelcast.map.IMap;
import com.hazelcast.map.impl.MapService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.matchgrid.grid.internal.GridStatus;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.node.Clients;
import org.matchgrid.grid.internal.node.EmbeddedCluster;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Store;
import org.matchgrid.grid.internal.store.Sweeper;

/** Real members in the test's own process, with a name and loopback ports of their own. */
public final class TestCluster implements AutoCloseable {
  /** One backup, a checkpoint at every offer, and blocks so small that any matrix has several. */
  public static final Tuning SMALL_BLOCKS = new Tuning(1, 2048, 120_000, 0);

  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final EmbeddedCluster members;
  private final List<HazelcastInstance> clients = new ArrayList<>();

  public TestCluster(int count) {
    this(count, config -> {});
  }

  public TestCluster(int count, Consumer<Config> changes) {
    members = EmbeddedCluster.start(count, 2, changes);
  }

  /** Returns three members that all tests of a JVM may share; they stop when it does. */
  public static TestCluster shared() {
    return Shared.CLUSTER;
  }

  private static final class Shared {
    static final TestCluster CLUSTER = new TestCluster(3);

    static {
      Runtime.getRuntime().addShutdownHook(new Thread(CLUSTER::close));
    }
  }

  /** Waits for something that happens in the background. */
  public static void eventually(String what, BooleanSupplier holds) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!holds.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("waited in vain until " + what);
      }
      Threads.pause(25);
    }
  }

  /** Returns an engine with small blocks and no precautions: the fastest for many small solves. */
  public HazelcastGrid grid() {
    return grid(SMALL_BLOCKS.forOneProcess());
  }

  public HazelcastGrid grid(Tuning tuning) {
    return new HazelcastGrid(member(0), tuning);
  }

  public HazelcastInstance member(int index) {
    return members.members().get(index);
  }

  public EmbeddedCluster members() {
    return members;
  }

  /** Connects a new client, which is shut down with the cluster. */
  public HazelcastInstance client() {
    return client(config -> {});
  }

  /** Does the same with changed settings. */
  public HazelcastInstance client(Consumer<ClientConfig> changes) {
    ClientConfig config = Clients.config(members.name(), members.addresses());
    changes.accept(config);
    HazelcastInstance client = Clients.connect(config);
    clients.add(client);
    return client;
  }

  /** Waits until no job, program, replica, lease or stored value is left. */
  public void awaitEmpty() {
    eventually(
        "nothing is left behind",
        () -> {
          Cluster cluster = grid().cluster();
          Sweeper.sweep(cluster);
          return Activity.PROGRAMS.count() == 0
              && Activity.REPLICAS.count() == 0
              && GridStatus.of(cluster).jobs().isEmpty()
              && cluster.map(Maps.LEASES).isEmpty()
              && slots().isEmpty();
        });
  }

  /** Waits until no member knows a listener on these maps. */
  public void awaitNoListener(IMap<?, ?>... maps) {
    for (HazelcastInstance member : members.members()) {
      var events =
          ((HazelcastInstanceProxy) member).getOriginal().node.getNodeEngine().getEventService();
      for (IMap<?, ?> map : maps) {
        eventually(
            "no listener is left",
            () -> !events.hasEventRegistration(MapService.SERVICE_NAME, map.getName()));
      }
    }
  }

  /** Returns the key of everything in the stores. */
  public List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    for (int backups = 0; backups <= Maps.MOST_BACKUPS; backups++) {
      slots.addAll(new Store(new Cluster(member(0)), backups).slots());
    }
    return slots;
  }

  @Override
  public void close() {
    clients.forEach(HazelcastInstance::shutdown);
    members.close();
  }
}
