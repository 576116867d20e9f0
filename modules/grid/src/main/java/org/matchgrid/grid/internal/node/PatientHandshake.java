package org.matchgrid.grid.internal.node;

import com.hazelcast.config.Config;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.instance.impl.DefaultNodeContext;
import com.hazelcast.instance.impl.DefaultNodeExtension;
import com.hazelcast.instance.impl.HazelcastInstanceFactory;
import com.hazelcast.instance.impl.Node;
import com.hazelcast.instance.impl.NodeExtension;
import com.hazelcast.internal.networking.Channel;
import com.hazelcast.internal.networking.ChannelInitializer;
import com.hazelcast.internal.networking.ChannelOption;
import com.hazelcast.internal.networking.HandlerStatus;
import com.hazelcast.internal.server.ServerContext;
import com.hazelcast.internal.server.tcp.UnifiedChannelInitializer;
import com.hazelcast.internal.server.tcp.UnifiedProtocolDecoder;
import com.hazelcast.internal.server.tcp.UnifiedProtocolEncoder;
import com.hazelcast.spi.properties.ClusterProperty;
import com.hazelcast.spi.properties.HazelcastProperties;
import java.util.function.Function;

/**
 * Starts members that stay in touch while another one is paused.
 *
 * <p>A paused process still accepts connections, but never answers their greeting. Hazelcast 5.7.0
 * then retries the first write of such a connection without end, and the output thread serves none
 * of its other connections. If those carry heartbeats, the healthy members split. Here the
 * connection sleeps until the greeting is answered, as it does with Hazelcast's {@code
 * advanced-network}, which would need a port for each protocol.
 *
 * <p>This is the only class that uses Hazelcast's internals. {@code PatientHandshakeTest} shows
 * whether a new version still needs it.
 */
final class PatientHandshake extends DefaultNodeContext {
  private static final int KILOBYTE = 1024;

  private PatientHandshake() {}

  static HazelcastInstance newMember(Config config) {
    return HazelcastInstanceFactory.newHazelcastInstance(
        config, config.getInstanceName(), new PatientHandshake());
  }

  @Override
  public NodeExtension createNodeExtension(Node node) {
    return new DefaultNodeExtension(node) {
      @Override
      public Function<EndpointQualifier, ChannelInitializer> createChannelInitializerFn(
          ServerContext server) {
        return super.createChannelInitializerFn(server)
            .andThen(
                usual ->
                    usual instanceof UnifiedChannelInitializer
                        ? channel -> open(channel, server)
                        : usual);
      }
    };
  }

  private static void open(Channel channel, ServerContext server) {
    applySocketProperties(channel, server.properties());
    UnifiedProtocolEncoder greeter =
        new UnifiedProtocolEncoder(server) {
          /** The decoder wakes the pipeline when the answer comes, and the greeter then leaves. */
          @Override
          public HandlerStatus onWrite() {
            HandlerStatus status = super.onWrite();
            return status == HandlerStatus.CLEAN ? HandlerStatus.BLOCKED : status;
          }
        };
    channel.outboundPipeline().addLast(greeter);
    channel.inboundPipeline().addLast(new UnifiedProtocolDecoder(server, greeter));
  }

  private static void applySocketProperties(Channel channel, HazelcastProperties set) {
    int send = KILOBYTE * set.getInteger(ClusterProperty.SOCKET_SEND_BUFFER_SIZE);
    int receive = KILOBYTE * set.getInteger(ClusterProperty.SOCKET_RECEIVE_BUFFER_SIZE);
    channel
        .options()
        .setOption(ChannelOption.SO_SNDBUF, send)
        .setOption(ChannelOption.SO_RCVBUF, receive)
        .setOption(ChannelOption.SO_LINGER, set.getSeconds(ClusterProperty.SOCKET_LINGER_SECONDS))
        .setOption(ChannelOption.DIRECT_BUF, set.getBoolean(ClusterProperty.SOCKET_BUFFER_DIRECT))
        .setOption(ChannelOption.TCP_NODELAY, set.getBoolean(ClusterProperty.SOCKET_NO_DELAY))
        .setOption(ChannelOption.SO_KEEPALIVE, set.getBoolean(ClusterProperty.SOCKET_KEEP_ALIVE))
        .setOption(ChannelOption.TCP_KEEPIDLE, set.getInteger(ClusterProperty.SOCKET_KEEP_IDLE))
        .setOption(ChannelOption.TCP_KEEPCOUNT, set.getInteger(ClusterProperty.SOCKET_KEEP_COUNT))
        .setOption(
            ChannelOption.TCP_KEEPINTERVAL, set.getInteger(ClusterProperty.SOCKET_KEEP_INTERVAL));
  }
}
