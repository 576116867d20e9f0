package org.matchgrid.grid.internal.store;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.matchgrid.grid.JobResult;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Heap;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.cluster.MemberTask;
import org.matchgrid.grid.internal.cluster.Reservations;

/**
 * What one member holds, by the grid's own count.
 *
 * @param capacity of its process; likewise what the host keeps and what solves have reserved
 * @param oldestSolve when the oldest solve that holds memory first asked, or the largest long
 * @param owned the bytes of first copies in the store with each number of backups, less what solves
 *     have reserved for
 * @param results the bytes of jobs' results, backups included
 */
public record Stock(
    UUID process,
    String address,
    long capacity,
    long hostBytes,
    long reserved,
    long oldestSolve,
    List<Long> owned,
    long results)
    implements Serializable {

  /** Counts on a member. */
  public static Stock of(HazelcastInstance member) {
    Cluster cluster = new Cluster(member);
    List<Long> owned = new ArrayList<>();
    for (int backups = 0; backups <= Maps.MOST_BACKUPS; backups++) {
      Store store = new Store(cluster, backups);
      owned.add(Call.blocking(() -> bytesHere(store.map())));
    }
    return new Stock(
        Heap.PROCESS,
        Cluster.address(member.getCluster().getLocalMember()),
        Heap.capacity(),
        Heap.hostBytes(),
        Reservations.held(),
        Reservations.oldest(),
        owned,
        Call.blocking(() -> cluster.map(JobResult.MAP).getLocalMapStats().getHeapCost()));
  }

  private static long bytesHere(IMap<Slot, Object> map) {
    if (map.getLocalMapStats().getOwnedEntryCount() == 0) {
      return 0;
    }
    // A call for all keys would end on the common pool, which a host may be blocking.
    List<CompletableFuture<Long>> sizes =
        map.localKeySet().stream()
            .filter(slot -> !slot.isReservedFor())
            .map(slot -> map.submitToKey(slot, new Weigh()).toCompletableFuture())
            .toList();
    return sizes.stream().mapToLong(CompletableFuture::join).sum();
  }

  /** Takes stock for a caller. */
  record Take() implements MemberTask<Stock> {
    @Override
    public Stock run(HazelcastInstance member) {
      return of(member);
    }
  }
}
