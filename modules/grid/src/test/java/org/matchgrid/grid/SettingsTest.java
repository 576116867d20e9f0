package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.AdvancedNetworkConfig;
import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.ServerSocketEndpointConfig;
import com.hazelcast.map.IMap;
import com.hazelcast.nio.serialization.HazelcastSerializationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.naming.CompositeName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.node.Clients;
import org.matchgrid.grid.internal.node.MemberSettings;
import org.matchgrid.grid.testing.TestCluster;

class SettingsTest {
  private static final Path CONFIG = Path.of(System.getProperty("matchgrid.root"), "config");

  @TempDir Path folder;

  private static Config member(Path file, String... join) {
    return new MemberSettings(file, null, null, null, List.of(join), null, false).toConfig();
  }

  @Test
  void aMemberBindsLoopbackAndLooksForNobodyEvenIfItsFileIsSilent() throws IOException {
    Path silent = Files.writeString(folder.resolve("m.yaml"), "hazelcast:\n  cluster-name: x\n");
    for (Config config : List.of(member(null), member(silent))) {
      JoinConfig join = config.getNetworkConfig().getJoin();
      assertThat(join.getAutoDetectionConfig().isEnabled()).isFalse();
      assertThat(join.getMulticastConfig().isEnabled()).isFalse();
      assertThat(join.getTcpIpConfig().getMembers()).isEmpty();
      assertThat(config.getNetworkConfig().getInterfaces().getInterfaces())
          .containsExactly("127.0.0.1");
      assertThat(config.getProperty("hazelcast.socket.bind.any")).isEqualTo("false");
      assertThat(config.getProperty("hazelcast.phone.home.enabled")).isEqualTo("false");
      assertThat(config.getJetConfig().isResourceUploadEnabled()).isFalse();
    }
  }

  @Test
  void theCommentedFilesSayWhatTheDefaultsAre() {
    Config file = member(CONFIG.resolve("member.yaml"));
    Config defaults = member(null);
    assertThat(file.getClusterName()).isEqualTo(defaults.getClusterName());
    assertThat(file.getProperties()).isEqualTo(defaults.getProperties());
    assertThat(file.getJetConfig()).isEqualTo(defaults.getJetConfig());
    assertThat(file.getNetworkConfig()).isEqualTo(defaults.getNetworkConfig());
    assertThat(file.getSerializationConfig()).isEqualTo(defaults.getSerializationConfig());

    ClientConfig clientFile = Clients.config(CONFIG.resolve("client.yaml"), null, List.of());
    ClientConfig client = Clients.config(null, null, List.of());
    assertThat(clientFile.getClusterName()).isEqualTo(client.getClusterName());
    assertThat(clientFile.getProperties()).isEqualTo(client.getProperties());
    assertThat(clientFile.getNetworkConfig().getAddresses())
        .isEqualTo(client.getNetworkConfig().getAddresses());
    assertThat(clientFile.getConnectionStrategyConfig())
        .isEqualTo(client.getConnectionStrategyConfig());
    assertThat(clientFile.getSerializationConfig()).isEqualTo(client.getSerializationConfig());
  }

  @Test
  void threeOrMoreListedMembersNeedAMajority() {
    assertThat(member(null, "a:1", "b:1").getSplitBrainProtectionConfigs()).isEmpty();
    Config five = member(null, "a:1", "b:1", "c:1", "d:1", "e:1");
    assertThat(five.getSplitBrainProtectionConfig(Maps.PROTECTION).getMinimumClusterSize())
        .isEqualTo(3);
    assertThat(five.findMapConfig(Maps.CATALOG).getSplitBrainProtectionName())
        .isEqualTo(Maps.PROTECTION);
  }

  @Test
  void aRangeCountsAsItsMembers() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.yaml"),
            """
        hazelcast:
          network:
            join:
              tcp-ip:
                enabled: true
                member-list: [10.0.1.1-4, 10.0.1.4, node-1-3]
        """);
    for (Config five : List.of(member(file), member(null, "10.0.1.1-5"))) {
      assertThat(five.getSplitBrainProtectionConfig(Maps.PROTECTION).getMinimumClusterSize())
          .isEqualTo(3);
    }
  }

  /** Only the configuration is made; no such member is started. */
  @Test
  void theOptionsAndSafeguardsReachAnAdvancedNetwork() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.yaml"),
            """
        hazelcast:
          advanced-network:
            enabled: true
            member-server-socket-endpoint-config:
              port:
                port: 5801
            client-server-socket-endpoint-config:
              port:
                port: 5802
        """);
    List<String> three = List.of("10.0.1.1:5900", "10.0.1.2:5900", "10.0.1.3:5900");
    Config given = new MemberSettings(file, null, 5900, "10.0.1.*", three, null, false).toConfig();
    Config silent = member(file);
    for (Config config : List.of(given, silent)) {
      AdvancedNetworkConfig network = config.getAdvancedNetworkConfig();
      assertThat(network.getJoin().getAutoDetectionConfig().isEnabled()).isFalse();
      assertThat(network.getJoin().getMulticastConfig().isEnabled()).isFalse();
      assertThat(network.getJoin().getTcpIpConfig().isEnabled()).isTrue();
      assertThat(network.getEndpointConfigs().values())
          .hasSize(2)
          .allSatisfy(
              endpoint -> {
                assertThat(endpoint.getInterfaces().isEnabled()).isTrue();
                assertThat(endpoint.getInterfaces().getInterfaces())
                    .containsExactly(config.equals(given) ? "10.0.1.*" : "127.0.0.1");
              });
    }
    AdvancedNetworkConfig network = given.getAdvancedNetworkConfig();
    assertThat(network.getJoin().getTcpIpConfig().getMembers()).isEqualTo(three);
    assertThat(network.getEndpointConfigs().values())
        .extracting(endpoint -> ((ServerSocketEndpointConfig) endpoint).getPort())
        .containsExactlyInAnyOrder(5900, 5802);
    assertThat(given.getSplitBrainProtectionConfig(Maps.PROTECTION).getMinimumClusterSize())
        .isEqualTo(2);
  }

  private static Config bound(String bind) {
    return new MemberSettings(null, null, null, bind, List.of(), null, false).toConfig();
  }

  @Test
  void aHostNameIsBoundByItsAddress() {
    assertThat(bound("localhost").getNetworkConfig().getInterfaces().getInterfaces())
        .containsExactly("127.0.0.1");
    assertThat(bound("[::1]").getNetworkConfig().getInterfaces().getInterfaces())
        .containsExactly("::1");
    for (String bad : List.of("", "127.0.0", "127.0.0.256", "127.0.0.1:5701", "no host")) {
      assertThatThrownBy(() -> bound(bad)).as(bad).isInstanceOf(InputException.class);
    }
  }

  @Test
  void badAddressesAndFilesGetOneLine() throws IOException {
    Path broken = Files.writeString(folder.resolve("m.yaml"), "hazelcast:\n  network: [\n");
    for (Runnable bad :
        List.<Runnable>of(
            () -> member(null, "a:b"),
            () -> member(null, "a:70000"),
            () -> member(broken),
            () -> member(folder.resolve("missing.yaml")))) {
      assertThatThrownBy(bad::run).isInstanceOf(InputException.class).hasMessageNotContaining("\n");
    }
  }

  @Test
  void aMemberRefusesToDeserialiseAClassThatIsNotListed() {
    IMap<String, Object> store = TestCluster.shared().client().getMap(Maps.store(0));
    assertThatThrownBy(() -> store.set("foreign", new CompositeName("harmless")))
        .isInstanceOf(HazelcastSerializationException.class)
        .hasStackTraceContaining("not allowed");

    assertThat(store.containsKey("foreign")).isFalse();
  }
}
