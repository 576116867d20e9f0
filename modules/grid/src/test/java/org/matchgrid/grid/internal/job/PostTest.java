package org.matchgrid.grid.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.internal.cluster.Failure;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.testing.TestCluster;

/** Two ends of an edge, with the test as the network between them. */
class PostTest {
  private static final int[] LARGE = new Random(1).ints(2_000_000).toArray();

  private final Post sender = new Post(0, 2);
  private final Post receiver = new Post(1, 2);
  private final AtomicReference<Thread> sending = new AtomicReference<>();

  private static int carry(Post from, Post to) {
    List<Parcel> parcels = new ArrayList<>();
    from.outbox().emitTo(parcels::add);
    parcels.forEach(to::deliver);
    return parcels.size();
  }

  private Future<?> sendUntilItWaits() {
    Future<?> sent =
        Threads.pool()
            .submit(
                () -> {
                  sending.set(Thread.currentThread());
                  sender.send(LARGE, 1);
                });
    TestCluster.eventually(
        "the sender waits",
        () -> sending.get() != null && sending.get().getState() == Thread.State.WAITING);
    return sent;
  }

  @Test
  void aSenderStaysAFewPiecesAheadOfItsReader() throws Exception {
    Future<?> sent = sendUntilItWaits();
    assertThat(carry(sender, receiver)).isEqualTo(Post.WINDOW);
    Future<Post.Letter> letter = Threads.pool().submit(receiver::receive);
    TestCluster.eventually(
        "the message is there",
        () -> carry(receiver, sender) + carry(sender, receiver) == 0 && letter.isDone());
    sent.get();
    assertThat((int[]) letter.get().message()).isEqualTo(LARGE);
    assertThat(receiver.bytes()).isEqualTo(sender.bytes()).isGreaterThan(4L * LARGE.length);
  }

  @Test
  void aFailureHalfwayEndsTheWaitAtEitherEnd() {
    Failure failure = Failure.of(new InputException("row 3 is bad"));
    Future<?> sent = sendUntilItWaits();
    receiver.fail(failure);
    carry(receiver, sender);
    assertThatThrownBy(sent::get).hasRootCauseMessage("row 3 is bad");
    sender.fail(failure);
    carry(sender, receiver);
    assertThatThrownBy(receiver::receive)
        .isInstanceOf(InputException.class)
        .hasMessage("row 3 is bad");
  }
}
