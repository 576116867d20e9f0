package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.core.AbstractProcessor;
import com.hazelcast.partition.PartitionService;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Reservations;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.store.Slot;

/**
 * Joins a member's {@link Worker} to the edges. Cooperative: it only passes parcels on.
 *
 * <p>Its blocks are those in the partitions that Jet gave it when the execution began, so that each
 * block belongs to exactly one member, however the partitions move afterwards.
 */
final class VisitVertex extends AbstractProcessor {
  private final Ticket ticket;
  private int self;
  private String execution = "";
  private @Nullable Post post;
  private @Nullable Shuffle shuffle;
  private @Nullable Future<?> work;

  VisitVertex(Ticket ticket) {
    this.ticket = ticket;
  }

  @Override
  protected void init(Context context) {
    PartitionService partitions = context.hazelcastInstance().getPartitionService();
    Set<Integer> given =
        Arrays.stream(context.memberPartitions()).boxed().collect(Collectors.toSet());
    List<Slot> slots = ticket.blocks().slots();
    int[] own =
        IntStream.range(0, slots.size())
            .filter(k -> given.contains(partitions.getPartition(slots.get(k)).getPartitionId()))
            .toArray();
    self = context.memberIndex();
    execution = Loop.execution(ticket.id(), context);
    post = new Post(self, context.memberCount());
    shuffle = Shuffle.open(ticket.id(), context);
    Reservations.open(execution);
    Cluster cluster = new Cluster(context.hazelcastInstance());
    work =
        Threads.pool().submit(new Worker(cluster, execution, ticket.blocks(), own, post, shuffle));
  }

  @Override
  protected boolean tryProcess(int ordinal, Object item) {
    Parcel parcel = (Parcel) item;
    if (parcel.concerns(self)) {
      Objects.requireNonNull(post).deliver(parcel);
    }
    return true;
  }

  @Override
  public boolean tryProcess() {
    boolean replies = Objects.requireNonNull(post).outbox().emitTo(this::toCoordinator);
    return replies && Objects.requireNonNull(shuffle).post().outbox().emitTo(this::toMember);
  }

  private boolean toCoordinator(Parcel parcel) {
    return tryEmit(0, parcel);
  }

  private boolean toMember(Parcel parcel) {
    return tryEmit(1, parcel);
  }

  @Override
  public void close() {
    if (work != null) {
      work.cancel(true);
    }
    if (shuffle != null) {
      shuffle.close();
    }
    Reservations.close(execution);
  }
}
