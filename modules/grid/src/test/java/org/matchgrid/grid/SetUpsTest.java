package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;

import com.hazelcast.config.Config;
import com.hazelcast.config.NearCacheConfig;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.jet.Job;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.node.MemberSettings;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.TestCluster;

/** The promises about backups and loss, on set-ups that are not our own. */
class SetUpsTest {
  private static final SparseMatrix MATRIX = Programs.random(150, 5, 1);

  private static void awaitSafe(TestCluster cluster) {
    int count = cluster.members().members().size();
    TestCluster.eventually(
        "the members are safe",
        () ->
            cluster.members().members().stream()
                .allMatch(
                    member ->
                        member.getCluster().getMembers().size() == count
                            && member.getPartitionService().isClusterSafe()));
  }

  private static void killTwo(TestCluster cluster) {
    awaitSafe(cluster);
    List<HazelcastInstance> last = cluster.members().members().subList(1, 3);
    last.parallelStream().forEach(member -> member.getLifecycleService().terminate());
    awaitSafe(cluster);
  }

  @Test
  void aClientThatOutlivesItsClusterGetsItsBackupsInTheNext() {
    AtomicInteger port = new AtomicInteger();
    Consumer<Config> host =
        config -> {
          config.getMapConfigs().clear();
          config.getNetworkConfig().setPort(port.getAndSet(0));
        };
    try (TestCluster cluster = new TestCluster(3, host)) {
      HazelcastInstance client =
          cluster.client(
              config ->
                  config
                      .getConnectionStrategyConfig()
                      .getConnectionRetryConfig()
                      .setClusterConnectTimeoutMillis(120_000));
      MatchGrid grid = new HazelcastGrid(client, TestCluster.SMALL_BLOCKS).withBackups(2);
      grid.load("before", MATRIX);
      port.set(cluster.member(0).getCluster().getLocalMember().getAddress().getPort());
      cluster.members().close();
      IntStream.range(0, 3).forEach(member -> cluster.members().addMember());
      TestCluster.eventually(
          "the client is back",
          () ->
              client.getCluster().getMembers().equals(cluster.member(0).getCluster().getMembers()));
      assertThat(client.getMap(Maps.store(2)).size()).isZero();

      GridMatrix after = grid.load("after", MATRIX);
      killTwo(cluster);
      assertThat(Programs.entries(after)).isEqualTo(Programs.entries(MATRIX));
      assertThat(cluster.member(0).getConfig().findMapConfig(Maps.store(2)).getBackupCount())
          .isEqualTo(2);
    }
  }

  @Test
  void resultsAndJetsRecordsOutliveAsManyMembersAsTheBlocksDo() {
    Config standalone =
        new MemberSettings(null, null, null, null, List.of(), null, false).toConfig();
    try (TestCluster cluster =
        new TestCluster(3, config -> config.setJetConfig(standalone.getJetConfig()))) {
      HazelcastGrid grid = cluster.grid(TestCluster.SMALL_BLOCKS.withBackups(2));
      GridMatrix stored = grid.load("a", Programs.random(5, 1, 1));
      List<String> names = IntStream.range(0, 12).mapToObj(k -> "job-" + k).toList();
      for (String name : names) {
        assertThat(grid.submit(name, stored).await().notes())
            .noneMatch(note -> note.contains("backups"));
      }
      killTwo(cluster);
      assertThat(cluster.member(0).getMap(JobResult.MAP).keySet()).containsAll(names);
      assertThat(cluster.member(0).getJet().getJobs()).extracting(Job::getName).containsAll(names);
    }
  }

  @Test
  void aHostWhoseJetHasFewerBackupsIsToldTheSetting() {
    HazelcastGrid grid = TestCluster.shared().grid(TestCluster.SMALL_BLOCKS.withBackups(2));
    assertThat(grid.submit("guarded", MATRIX).await().notes())
        .anyMatch(note -> note.contains("hazelcast.jet.backup-count to 2"));
    grid.job("guarded").forget();
  }

  @Test
  void aClientsDefaultNearCacheIsNeverAskedOrFilled() {
    TestCluster cluster = TestCluster.shared();
    NearCacheConfig everything = new NearCacheConfig("default").setInvalidateOnChange(false);
    HazelcastInstance client = cluster.client(config -> config.addNearCacheConfig(everything));
    HazelcastGrid cached = new HazelcastGrid(client, TestCluster.SMALL_BLOCKS);
    for (int size = 20; size < 23; size++) {
      SparseMatrix matrix = Programs.random(size, 3, size);
      cluster.grid(TestCluster.SMALL_BLOCKS).load("near", matrix);
      assertThat(cached.match(cached.matrix("near")).matched()).isEqualTo(size);
      assertThat(Programs.entries(cached.matrix("near"))).isEqualTo(Programs.entries(matrix));
      cluster.grid().submit("near", matrix).await();
      assertThat(cached.job("near").await().matched()).isEqualTo(size);
    }
    assertThat(
            client
                .getMap(Maps.store(1))
                .getLocalMapStats()
                .getNearCacheStats()
                .getOwnedEntryCount())
        .isZero();
    cached.job("near").forget();
    cached.drop("near");
    client.shutdown();
  }
}
