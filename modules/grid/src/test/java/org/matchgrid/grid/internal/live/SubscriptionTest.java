package org.matchgrid.grid.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.hazelcast.map.IMap;
import com.hazelcast.map.listener.EntryAddedListener;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.matchgrid.grid.testing.TestCluster;

class SubscriptionTest {
  private static final EntryAddedListener<Object, Object> LISTENER = event -> {};

  @Test
  void anOwnerThatIsInterruptedLeavesNoListenerOnAnyMember() {
    try (TestCluster cluster = new TestCluster(2)) {
      IMap<Object, Object> map = cluster.member(1).getMap("followed");
      for (int k = 0; k < 20; k++) {
        Thread.currentThread().interrupt();
        try {
          new Subscription(map, LISTENER).close();
        } catch (CancellationException noticed) {
          // It is not noticed if the registration ends before the wait begins.
        }
        assertThat(Thread.interrupted()).isTrue();
      }
      cluster.awaitNoListener(map);
    }
  }
}
