package org.matchgrid.grid.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchgrid.grid.testing.TestCluster.eventually;

import com.hazelcast.core.DistributedObject;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.spi.exception.TargetDisconnectedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.matchgrid.grid.LiveAssignment;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.testing.TestCluster;

/** Members die, leave and join while a client's changes stream in. */
class LiveFaultTest {
  @Test
  void theJobOutlivesMembersAndLeavesNothingBehind() {
    try (TestCluster cluster = new TestCluster(3, Shop::configure)) {
      Shop shop = new Shop(cluster.client());
      shop.change(new Random(1), 100);
      LiveAssignment live = shop.dispatch().keepIn(shop.assigned);
      live.awaitCurrent();
      Predicate<HazelcastInstance> keeps =
          m -> m.getPartitionService().getPartition(live.name()).getOwner().localMember();
      Predicate<HazelcastInstance> coordinates = m -> m == cluster.member(0);

      for (var victim : List.of(keeps, coordinates, keeps.negate())) {
        during(shop, live, () -> find(cluster, victim).getLifecycleService().terminate());
        during(shop, live, () -> cluster.members().addMember());
        eventually("all is backed up", cluster.member(0).getPartitionService()::isClusterSafe);
      }
      during(shop, live, () -> find(cluster, keeps).shutdown());

      live.close();
      cluster.awaitNoListener(shop.orders, shop.couriers);
      Map<String, Integer> last = new HashMap<>(shop.assigned);
      assertThat(Thread.getAllStackTraces().keySet())
          .extracting(Thread::getName)
          .doesNotContain(live.name());
      assertThat(shop.instance.getJet().getJobs()).allMatch(job -> job.getStatus().isTerminal());
      assertThat(shop.instance.getDistributedObjects())
          .extracting(DistributedObject::getName)
          .allMatch(name -> name.matches("journal-.*|matchgrid\\.tasks|__.*"));
      shop.couriers.clear();
      assertThat(new HashMap<>(shop.assigned)).isEqualTo(last).isNotEmpty();
    }
  }

  /** While partitions move, the members' tables can disagree on who it is. */
  private static HazelcastInstance find(TestCluster cluster, Predicate<HazelcastInstance> which) {
    List<HazelcastInstance> found = new ArrayList<>();
    eventually(
        "the member is found",
        () -> found.addAll(cluster.members().members().stream().filter(which).toList()));
    return found.get(0);
  }

  private static void during(Shop shop, LiveAssignment live, Runnable fault) {
    Random random = new Random(shop.orders.size());
    AtomicBoolean over = new AtomicBoolean();
    AtomicInteger changes = new AtomicInteger();
    CompletableFuture<Void> stream =
        CompletableFuture.runAsync(
            () -> {
              while (!over.get()) {
                try {
                  shop.change(random, 3);
                  changes.incrementAndGet();
                } catch (TargetDisconnectedException lost) {
                  // The member died during a write, which the map may or may not have kept.
                }
                Threads.pause(2);
              }
            },
            Threads.pool());
    eventually("changes flow", () -> changes.get() > 10 || stream.isDone());
    fault.run();
    int before = changes.get();
    eventually("changes flow again", () -> changes.get() > before + 10 || stream.isDone());
    over.set(true);
    stream.join();
    live.awaitCurrent();
    shop.assertOptimal();
    shop.assertProved(live.summary());
  }
}
