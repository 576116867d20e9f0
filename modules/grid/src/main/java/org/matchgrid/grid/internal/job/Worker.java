package org.matchgrid.grid.internal.job;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Failure;
import org.matchgrid.grid.internal.cluster.Faults;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Store;

/**
 * A member's part of one execution, on a thread of its own: it answers the coordinator's messages
 * until it is interrupted. It owns the member's replica, which goes when the thread ends.
 */
final class Worker implements Runnable {
  private final Store store;
  private final String execution;
  private final Blocks blocks;
  private final int[] own;
  private final Post post;
  private final Shuffle shuffle;
  private final Widening widening;

  /**
   * Prepares the work.
   *
   * @param own the indices of this member's blocks
   */
  Worker(Cluster cluster, String execution, Blocks blocks, int[] own, Post post, Shuffle shuffle) {
    store = new Store(cluster, blocks.backups());
    this.execution = execution;
    this.blocks = blocks;
    this.own = own;
    this.post = post;
    this.shuffle = shuffle;
    widening = new Widening(blocks.columns(), own.length);
  }

  HazelcastInstance member() {
    return store.cluster().instance();
  }

  String execution() {
    return execution;
  }

  int[] own() {
    return own;
  }

  @Override
  public void run() {
    Activity.REPLICAS.add(1);
    try {
      serve();
    } catch (RuntimeException | Error e) {
      post.fail(Failure.of(e));
    } finally {
      Activity.REPLICAS.add(-1);
    }
  }

  private void serve() {
    Replica replica = new Replica();
    while (!Thread.currentThread().isInterrupted()) {
      answerOne(replica);
    }
  }

  /** A method of its own, so that neither message is held during the next wait. */
  private void answerOne(Replica replica) {
    Post.Letter letter = post.receive();
    if (letter.message() instanceof Errand errand) {
      post.send(errand.run(this), letter.from());
      return;
    }
    Superstep<?, ?> step = (Superstep<?, ?>) letter.message();
    if (step.isReduced()) {
      post.send(shuffle.merged(), shuffle.reduce(step, visit(step, replica)), letter.from());
    } else {
      post.send(visit(step, replica), letter.from());
    }
  }

  /** A call for each block goes straight to its partition's thread, as a call for all does not. */
  private Reply visit(Superstep<?, ?> step, Replica replica) {
    if (own.length == 0) {
      return Reply.NO_BLOCKS;
    }
    step.update(replica);
    int count = step.needsOneVisit() ? 1 : own.length;
    Round<?, ?> round = new Round<>(step, replica, widening, count);
    try {
      IMap<Slot, Object> map = store.map();
      List<Future<Void>> visits = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        Slot slot = blocks.parts().get(own[k]).slot();
        visits.add(map.submitToKey(slot, new Visit(round, k)).toCompletableFuture());
      }
      // The last is likely to end last, so this thread wakes once.
      for (int k = count - 1; k >= 0; k--) {
        visits.get(k).get();
      }
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    } catch (ExecutionException | RuntimeException e) {
      if (Faults.regroups(e)) {
        return Reply.BLOCKS_GONE;
      }
      throw Faults.explained(e);
    }
    return round.finish();
  }
}
