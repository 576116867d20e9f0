package org.matchgrid.grid.internal.node;

import com.hazelcast.cluster.InitialMembershipEvent;
import com.hazelcast.cluster.InitialMembershipListener;
import com.hazelcast.cluster.Member;
import com.hazelcast.cluster.MembershipEvent;
import com.hazelcast.config.Config;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.LifecycleEvent.LifecycleState;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Faults;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.store.Sweeper;

/** A member that has a process to itself. The oldest one also sweeps up after dead callers. */
public final class StandaloneMember implements AutoCloseable {
  private static final long SWEEP_MILLIS = 5000;

  private final HazelcastInstance instance;
  private final Future<?> janitor;
  private final CountDownLatch stopped = new CountDownLatch(1);

  /**
   * Starts the member, and returns when it has joined a cluster or founded one.
   *
   * @param log hears one line whenever the members change
   */
  public StandaloneMember(MemberSettings settings, Consumer<String> log) {
    Config config = settings.toConfig();
    try {
      instance = PatientHandshake.newMember(config);
    } catch (RuntimeException e) {
      throw new ClusterException(
          "cannot start a member on "
              + String.join(", ", new Network(config).interfaces().get(0).getInterfaces())
              + ", port "
              + new Network(config).port()
              + ": "
              + Faults.rootCause(e),
          e);
    }
    instance
        .getLifecycleService()
        .addLifecycleListener(
            event -> {
              if (event.getState() == LifecycleState.SHUTDOWN) {
                stopped.countDown();
              }
            });
    MemberBean.register(instance);
    instance.getCluster().addMembershipListener(new Announcer(config.getClusterName(), log));
    janitor = Threads.repeat(SWEEP_MILLIS, this::sweep);
  }

  /** Waits until the member has stopped, for whatever reason. */
  public void awaitStop() throws InterruptedException {
    stopped.await();
  }

  private void sweep() {
    Cluster cluster = new Cluster(instance);
    try {
      // A look at a map would deal out the partitions before the other members have joined.
      if (cluster.members().get(0).localMember() && cluster.isInUse()) {
        Sweeper.sweep(cluster);
      }
    } catch (ClusterException e) {
      // The cluster is regrouping or has too few members; the next turn tries again.
    }
  }

  /** Hands this member's blocks to the others, and then stops. */
  @Override
  public void close() {
    janitor.cancel(true);
    instance.shutdown();
  }

  /** Says who is in the cluster, at the start and after each change. */
  private record Announcer(String name, Consumer<String> log) implements InitialMembershipListener {
    @Override
    public void init(InitialMembershipEvent event) {
      announce(event.getCluster().getLocalMember(), "is ready", event.getMembers());
    }

    @Override
    public void memberAdded(MembershipEvent event) {
      announce(event.getMember(), "has joined", event.getMembers());
    }

    @Override
    public void memberRemoved(MembershipEvent event) {
      announce(event.getMember(), "has left", event.getMembers());
    }

    private void announce(Member member, String news, Set<Member> all) {
      List<String> addresses = all.stream().map(Cluster::address).toList();
      log.accept(
          Cluster.address(member)
              + " "
              + news
              + "; the cluster '"
              + name
              + "' is "
              + String.join(", ", addresses));
    }
  }
}
