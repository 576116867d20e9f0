package org.matchgrid.grid.internal.node;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.MapConfig;
import com.hazelcast.config.SplitBrainProtectionConfig;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.internal.cluster.Maps;

/**
 * What a user asks of a standalone member. Whatever is given overrides the file.
 *
 * @param file a Hazelcast configuration to start from
 * @param bind the address, host name or pattern such as {@code 10.0.1.*}, of the interface to
 *     listen on
 * @param join the members to look for; the list may include this one
 * @param fewestMembers below which the cluster refuses to answer; by default most of those to join
 * @param allowUpload whether clients may send jars with their jobs
 */
public record MemberSettings(
    @Nullable Path file,
    @Nullable String clusterName,
    @Nullable Integer port,
    @Nullable String bind,
    List<String> join,
    @Nullable Integer fewestMembers,
    boolean allowUpload) {

  /** The name that members and clients use unless they are told another. */
  public static final String DEFAULT_CLUSTER = "matchgrid";

  /** Long enough for most collections of a large heap, short enough to fail within 30 s. */
  private static final int SILENCE_SECONDS = 15;

  private static final int MERGE_SECONDS = 5;
  private static final int HAND_OVER_SECONDS = 120;

  /** Returns the configuration of the member. */
  public Config toConfig() {
    Config config =
        file == null
            ? withHealthEndpoint(MemberConfigs.defaults(DEFAULT_CLUSTER))
            : MemberConfigs.completed(ConfigFiles.member(file));
    if (clusterName != null) {
      config.setClusterName(clusterName);
    }
    if (allowUpload) {
      config.getJetConfig().setResourceUploadEnabled(true);
    }
    if (config.getJetConfig().isResourceUploadEnabled()) {
      Safeguards.admitJobJars(config.getSerializationConfig());
    }
    configure(new Network(config));
    // Jet's records must last as long as the best guarded matrix that a job may read.
    config
        .getJetConfig()
        .setBackupCount(Math.max(config.getJetConfig().getBackupCount(), Maps.MOST_BACKUPS));
    Properties properties = config.getProperties();
    Safeguards.preset(properties, "hazelcast.heartbeat.interval.seconds", 1);
    Safeguards.preset(properties, "hazelcast.max.no.heartbeat.seconds", SILENCE_SECONDS);
    Safeguards.preset(properties, "hazelcast.merge.first.run.delay.seconds", MERGE_SECONDS);
    Safeguards.preset(properties, "hazelcast.merge.next.run.delay.seconds", MERGE_SECONDS);
    Safeguards.preset(properties, "hazelcast.graceful.shutdown.max.wait", HAND_OVER_SECONDS);

    protect(config);
    for (MapConfig map : Maps.settings(config)) {
      config.getMapConfigs().putIfAbsent(map.getName(), map);
    }
    return config;
  }

  @SuppressWarnings({"deprecation", "removal"}) // Its successor is an Enterprise feature.
  private static Config withHealthEndpoint(Config config) {
    config
        .getNetworkConfig()
        .getRestApiConfig()
        .setEnabled(true)
        .disableAllGroups()
        .enableGroups(com.hazelcast.config.RestEndpointGroup.HEALTH_CHECK);
    return config;
  }

  private void configure(Network network) {
    if (port != null) {
      network.usePort(Addresses.port(port));
    }
    if (bind != null) {
      String address = Addresses.ofInterface(bind);
      network.interfaces().forEach(each -> each.setEnabled(true).clear().addInterface(address));
    }
    JoinConfig joining = network.join();
    if (!join.isEmpty()) {
      joining.getTcpIpConfig().setEnabled(true).setMembers(Addresses.checked(join));
    } else if (!findsOthers(joining)) {
      // It looks for nobody, but others can join it.
      joining.getTcpIpConfig().setEnabled(true);
    }
  }

  private static boolean findsOthers(JoinConfig joining) {
    return joining.getMulticastConfig().isEnabled()
        || joining.getDiscoveryConfig().isEnabled()
        || joining.getKubernetesConfig().isEnabled()
        || joining.getAwsConfig().isEnabled()
        || joining.getAzureConfig().isEnabled()
        || joining.getGcpConfig().isEnabled()
        || joining.getEurekaConfig().isEnabled();
  }

  /** Two members have no majority when they are split, so they get no protection by default. */
  private void protect(Config config) {
    if (fewestMembers == null
        && config.getSplitBrainProtectionConfigs().containsKey(Maps.PROTECTION)) {
      return;
    }
    int listed = Addresses.count(new Network(config).join().getTcpIpConfig().getMembers());
    int fewest = fewestMembers != null ? fewestMembers : listed > 2 ? listed / 2 + 1 : 1;
    if (fewest < 1) {
      throw new InputException("the fewest members must be at least 1, not " + fewest);
    }
    config.getSplitBrainProtectionConfigs().remove(Maps.PROTECTION);
    if (fewest > 1) {
      config.addSplitBrainProtectionConfig(
          new SplitBrainProtectionConfig(Maps.PROTECTION, true, fewest));
    }
  }
}
