package org.matchgrid.grid.internal.node;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.client.config.ClientNetworkConfig;
import com.hazelcast.client.config.ConnectionRetryConfig;
import com.hazelcast.core.HazelcastInstance;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.ClusterException;

/** The clients that matchgrid starts. They give up on a silent cluster within seconds. */
public final class Clients {
  private static final int CONNECT_MILLIS = 6000;
  private static final int EACH_ADDRESS_MILLIS = 2000;
  private static final int HEARTBEAT_MILLIS = 1000;
  private static final int SILENCE_MILLIS = 15_000;

  private Clients() {}

  /** Returns the settings of a client for members at some addresses. */
  public static ClientConfig config(String clusterName, List<String> addresses) {
    return config(null, clusterName, addresses);
  }

  /** Returns the settings in a file, or the defaults, overridden by whatever else is given. */
  public static ClientConfig config(
      @Nullable Path file, @Nullable String clusterName, List<String> addresses) {
    ClientConfig config;
    if (file == null) {
      config = new ClientConfig().setClusterName(MemberSettings.DEFAULT_CLUSTER);
      config.getNetworkConfig().setConnectionTimeout(EACH_ADDRESS_MILLIS);
    } else {
      config = ConfigFiles.client(file);
    }
    if (clusterName != null) {
      config.setClusterName(clusterName);
    }
    if (!addresses.isEmpty()) {
      config.getNetworkConfig().setAddresses(Addresses.checked(addresses));
    } else if (file == null) {
      config.getNetworkConfig().setAddresses(Addresses.checked(List.of(Safeguards.LOOPBACK)));
    }
    return completed(config);
  }

  /** Fills in the safe choice for whatever a configuration leaves open. */
  private static ClientConfig completed(ClientConfig config) {
    Safeguards.widenCommonPool();
    ClientNetworkConfig network = config.getNetworkConfig();
    network.getAutoDetectionConfig().setEnabled(false);
    ConnectionRetryConfig retry = config.getConnectionStrategyConfig().getConnectionRetryConfig();
    if (retry.getClusterConnectTimeoutMillis() < 0) {
      retry.setClusterConnectTimeoutMillis(CONNECT_MILLIS).setInitialBackoffMillis(200);
    }
    Properties properties = config.getProperties();
    Safeguards.preset(properties, "hazelcast.client.heartbeat.interval", HEARTBEAT_MILLIS);
    Safeguards.preset(properties, "hazelcast.client.heartbeat.timeout", SILENCE_MILLIS);
    Safeguards.filterClasses(config.getSerializationConfig());
    Safeguards.admitJobJars(config.getSerializationConfig());
    return config;
  }

  /** Connects, or says which addresses were tried. */
  public static HazelcastInstance connect(ClientConfig config) {
    Safeguards.silence();
    try {
      return HazelcastClient.newHazelcastClient(config);
    } catch (IllegalStateException e) {
      throw new ClusterException(
          "no member of the cluster '"
              + config.getClusterName()
              + "' answers at "
              + String.join(", ", config.getNetworkConfig().getAddresses()),
          e);
    }
  }
}
