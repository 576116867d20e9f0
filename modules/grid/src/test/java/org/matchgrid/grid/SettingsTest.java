package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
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
