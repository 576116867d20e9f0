package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.MapConfig;
import com.hazelcast.core.DistributedObject;
import com.hazelcast.core.HazelcastInstance;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.grid.testing.TestCluster;

/** The grid on members whose configuration knows nothing of it. */
class HostTest {
  private static final SparseMatrix MATRIX = SparseMatrix.of(new double[][] {{1, 5}, {4, 2}});

  private static TestCluster host(int members, Consumer<Config> settings) {
    return new TestCluster(
        members,
        config -> {
          config.getMapConfigs().clear();
          settings.accept(config);
        });
  }

  private static void assertRefused(Consumer<Config> settings, String... words) {
    try (TestCluster host = host(1, settings)) {
      assertThatThrownBy(() -> MatchGrid.on(host.member(0)).match(MATRIX))
          .isInstanceOf(ClusterException.class)
          .hasMessageContainingAll(words);
    }
  }

  @Test
  void theHostsMapsConfigurationAndLifeCycleAreLeftAlone() {
    try (TestCluster host =
        host(2, c -> c.addMapConfig(new MapConfig("default").setTimeToLiveSeconds(900)))) {
      HazelcastInstance instance = host.member(0);
      instance.getMap("orders").put(1, "tea");
      MapConfig before = new MapConfig(instance.getConfig().findMapConfig("orders"));

      assertThat(MatchGrid.on(instance).match(MATRIX).columnOfRow()).containsExactly(1, 0);

      assertThat(instance.getMap("orders").get(1)).isEqualTo("tea");
      assertThat(instance.getConfig().findMapConfig("orders")).isEqualTo(before);
      assertThat(instance.getDistributedObjects())
          .extracting(DistributedObject::getName)
          .allMatch(name -> name.matches("orders|matchgrid\\..*|__.*"));
    }
  }

  @Test
  void aMemberWithoutJetIsNamedWithTheSetting() {
    assertRefused(config -> config.getJetConfig().setEnabled(false), "hazelcast.jet.enabled");
  }

  @Test
  void aWildcardThatCoversOurMapsIsNamedWithTheSetting() {
    assertRefused(
        config -> config.addMapConfig(new MapConfig("matchgrid.store.*")),
        "'matchgrid.store.*'",
        "in-memory-format OBJECT");
  }

  @Test
  void aClassFilterWithoutOurPrefixIsNamedWithTheSetting() {
    JavaSerializationFilterConfig filter =
        new JavaSerializationFilterConfig()
            .setWhitelist(new ClassFilter().addPrefixes("com.acme."));
    assertRefused(
        config -> config.getSerializationConfig().setJavaSerializationFilterConfig(filter),
        "java-serialization-filter",
        "org.matchgrid.");
  }

  @Test
  void aStoppedMemberIsAClusterFailure() {
    MatchGrid grid;
    try (TestCluster host = host(1, config -> {})) {
      grid = MatchGrid.on(host.member(0));
    }
    assertThatThrownBy(() -> grid.match(MATRIX))
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("shut down");
  }
}
