package org.matchgrid.grid.internal.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.cluster.Address;
import com.hazelcast.config.Config;
import com.hazelcast.config.ServerSocketEndpointConfig;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.instance.impl.HazelcastInstanceProxy;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.matchgrid.grid.internal.cluster.Threads;

/**
 * A member with one output thread has dialled a peer that never answers, and then dials another.
 */
class PatientHandshakeTest {
  private static final byte[] GREETING = "HZC".getBytes(StandardCharsets.US_ASCII);

  @Test
  void aSilentPeerDoesNotHoldUpOtherConnections() throws IOException {
    assertThat(dialSecondPeer(PatientHandshake::newMember, 30_000)).isEqualTo(GREETING);
  }

  @Test
  void aHostWithTheAdvancedNetworkDoesNotStallEither() throws IOException {
    Function<Config, HazelcastInstance> host =
        config -> {
          ServerSocketEndpointConfig members = new ServerSocketEndpointConfig().setPort(0);
          members.setInterfaces(config.getNetworkConfig().getInterfaces());
          config
              .getAdvancedNetworkConfig()
              .setEnabled(true)
              .setJoin(config.getNetworkConfig().getJoin())
              .setMemberEndpointConfig(members);
          return Hazelcast.newHazelcastInstance(config);
        };
    assertThat(dialSecondPeer(host, 30_000)).isEqualTo(GREETING);
  }

  @Test
  void hazelcastAloneStillStalls() {
    assertThatThrownBy(() -> dialSecondPeer(Hazelcast::newHazelcastInstance, 1000))
        .as("once Hazelcast no longer stalls, PatientHandshake can go")
        .isInstanceOf(SocketTimeoutException.class);
  }

  /** Returns what the second peer hears first, and checks that the handshake goes on. */
  private static byte[] dialSecondPeer(Function<Config, HazelcastInstance> start, int waitMillis)
      throws IOException {
    Safeguards.silence();
    Config config =
        MemberConfigs.defaults("test-" + UUID.randomUUID())
            .setProperty("hazelcast.io.output.thread.count", "1");
    config.getNetworkConfig().setPort(0);
    HazelcastInstance member = start.apply(config);
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket second = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Socket stuck = dial(member, silent)) {
      assertThat(stuck.getInputStream().readNBytes(GREETING.length)).isEqualTo(GREETING);
      Threads.pause(500);
      try (Socket other = dial(member, second)) {
        other.setSoTimeout(waitMillis);
        byte[] greeting = other.getInputStream().readNBytes(GREETING.length);
        other.getOutputStream().write(GREETING);
        assertThat(other.getInputStream().read()).as("the handshake follows").isNotNegative();
        return greeting;
      }
    } finally {
      member.getLifecycleService().terminate();
    }
  }

  private static Socket dial(HazelcastInstance member, ServerSocket peer) throws IOException {
    ((HazelcastInstanceProxy) member)
        .getOriginal()
        .node
        .getServer()
        .getConnectionManager(EndpointQualifier.MEMBER)
        .getOrConnect(new Address(peer.getInetAddress(), peer.getLocalPort()));
    return peer.accept();
  }
}
