package org.matchgrid.grid.internal.node;

import com.hazelcast.config.Config;
import com.hazelcast.config.EndpointConfig;
import com.hazelcast.config.InterfacesConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.ServerSocketEndpointConfig;
import com.hazelcast.instance.EndpointQualifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A member's network settings, in whichever of Hazelcast's two sections is in force. */
record Network(Config config) {

  private boolean isAdvanced() {
    return config.getAdvancedNetworkConfig().isEnabled();
  }

  JoinConfig join() {
    return isAdvanced()
        ? config.getAdvancedNetworkConfig().getJoin()
        : config.getNetworkConfig().getJoin();
  }

  /** Returns the interfaces of each port on which the member listens, that for members first. */
  List<InterfacesConfig> interfaces() {
    if (!isAdvanced()) {
      return List.of(config.getNetworkConfig().getInterfaces());
    }
    return Stream.concat(
            Stream.of(forMembers()),
            config.getAdvancedNetworkConfig().getEndpointConfigs().values().stream()
                .filter(ServerSocketEndpointConfig.class::isInstance))
        .map(EndpointConfig::getInterfaces)
        .toList();
  }

  /** Returns the port for members. */
  int port() {
    return isAdvanced() ? forMembers().getPort() : config.getNetworkConfig().getPort();
  }

  void usePort(int port) {
    if (isAdvanced()) {
      forMembers().setPort(port).setPortAutoIncrement(false);
    } else {
      config.getNetworkConfig().setPort(port).setPortAutoIncrement(false);
    }
  }

  private ServerSocketEndpointConfig forMembers() {
    return (ServerSocketEndpointConfig)
        Objects.requireNonNull(
            config.getAdvancedNetworkConfig().getEndpointConfigs().get(EndpointQualifier.MEMBER));
  }
}
