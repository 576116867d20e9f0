package org.matchgrid.grid.internal.node;

import com.hazelcast.config.Config;
import com.hazelcast.config.InterfacesConfig;
import java.util.Properties;

/** The settings of the members that matchgrid starts. */
public final class MemberConfigs {
  /** Jet's default of 100 ms stalls each new job once 64 KB have crossed an edge. */
  private static final int FLOW_CONTROL_MILLIS = 10;

  private static final int KEPT_JOB_RECORDS = 100;

  private MemberConfigs() {}

  /** Returns the settings of a member that binds loopback and looks for nobody. */
  public static Config defaults(String clusterName) {
    Config config = new Config().setClusterName(clusterName);
    config.getNetworkConfig().setPortAutoIncrement(false);
    // The job's processors only pass parcels on, and do so soonest on one thread.
    config.getJetConfig().setCooperativeThreadCount(1).setFlowControlPeriodMs(FLOW_CONTROL_MILLIS);
    return completed(config);
  }

  /** Switches Jet on, and fills in the safe choice for whatever a configuration leaves open. */
  static Config completed(Config config) {
    Safeguards.widenCommonPool();
    config.getJetConfig().setEnabled(true);

    // It is on unless a file mentions it, and probes the metadata addresses of every cloud.
    config.getNetworkConfig().getJoin().getAutoDetectionConfig().setEnabled(false);
    config.getAdvancedNetworkConfig().getJoin().getAutoDetectionConfig().setEnabled(false);
    for (InterfacesConfig interfaces : new Network(config).interfaces()) {
      if (!interfaces.isEnabled()) {
        interfaces.setEnabled(true).clear().addInterface(Safeguards.LOOPBACK);
      }
    }
    Properties properties = config.getProperties();
    Safeguards.preset(properties, "hazelcast.socket.bind.any", false);
    Safeguards.preset(properties, "hazelcast.phone.home.enabled", false);
    Safeguards.preset(properties, "hazelcast.shutdownhook.enabled", false);
    Safeguards.preset(properties, "hazelcast.wait.seconds.before.join", 0);
    Safeguards.preset(properties, "hazelcast.jet.job.results.max.size", KEPT_JOB_RECORDS);
    Safeguards.filterClasses(config.getSerializationConfig());
    return config;
  }
}
