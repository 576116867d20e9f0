package org.matchgrid.grid.internal.job;

import com.hazelcast.core.HazelcastInstanceNotActiveException;
import com.hazelcast.jet.core.AbstractProcessor;
import com.hazelcast.map.IMap;
import com.hazelcast.partition.PartitionService;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Faults;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Store;

/**
 * A member's part of each superstep. It owns the member's replica, which goes when the job does.
 * Cooperative: the work runs on another thread, for one superstep at a time.
 *
 * <p>Its blocks are those in the partitions that Jet gave it when the execution began, so that each
 * block belongs to exactly one member, however the partitions move afterwards.
 */
final class VisitVertex extends AbstractProcessor {
  private final Blocks blocks;
  private final Set<Slot> own = new HashSet<>();
  private final Handoff replies = new Handoff();
  private @Nullable Replica replica;
  private @Nullable Store store;
  private @Nullable Future<?> work;

  VisitVertex(Blocks blocks) {
    this.blocks = blocks;
  }

  @Override
  protected void init(Context context) {
    PartitionService partitions = context.hazelcastInstance().getPartitionService();
    Set<Integer> given =
        Arrays.stream(context.memberPartitions()).boxed().collect(Collectors.toSet());
    for (Slot slot : blocks.slots()) {
      if (given.contains(partitions.getPartition(slot).getPartitionId())) {
        own.add(slot);
      }
    }
    store = new Store(new Cluster(context.hazelcastInstance()), blocks.backups());
    replica = new Replica();
    Activity.REPLICAS.add(1);
  }

  @Override
  protected boolean tryProcess(int ordinal, Object item) {
    Parcel step = (Parcel) item;
    Replica state = Objects.requireNonNull(replica);
    work = Threads.pool().submit(() -> replies.put(answer(step, state)));
    return true;
  }

  @Override
  public boolean tryProcess() {
    return replies.emitTo(this::tryEmit);
  }

  private Parcel answer(Parcel step, Replica state) {
    try {
      return new Parcel(own.isEmpty() ? Reply.NO_BLOCKS : visit(step, state), step.hasTravelled());
    } catch (RuntimeException | Error e) {
      return new Parcel(Reply.failed(e), step.hasTravelled());
    }
  }

  private Reply visit(Parcel parcel, Replica state) {
    Superstep<?, ?> step = parcel.open(Superstep.class);
    step.update(state);
    Round<?, ?> round = new Round<>(step, state);
    try {
      IMap<Slot, Object> map = Objects.requireNonNull(store).map();
      map.executeOnKeys(own, new Visit(round));
    } catch (RuntimeException e) {
      boolean regrouping = Faults.passes(e) || e instanceof HazelcastInstanceNotActiveException;
      return regrouping ? Reply.BLOCKS_GONE : Reply.failed(Faults.explained(e));
    }
    return round.finish(own.size());
  }

  @Override
  public void close() {
    if (work != null) {
      work.cancel(true);
    }
    if (replica != null) {
      replica = null;
      Activity.REPLICAS.add(-1);
    }
  }
}
