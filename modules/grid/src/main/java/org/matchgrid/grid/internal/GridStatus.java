package org.matchgrid.grid.internal;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastInstance;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchgrid.grid.internal.cluster.Activity;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Heap;
import org.matchgrid.grid.internal.cluster.JetJob;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.cluster.MemberTask;
import org.matchgrid.grid.internal.store.Catalog;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Manifest.Part;
import org.matchgrid.grid.internal.store.Memory;
import org.matchgrid.grid.internal.store.Store;

/**
 * The state of a cluster, as an operator wants to see it.
 *
 * @param jobs the names of the Jet jobs that have not ended
 * @param damaged the names of the matrices that have lost blocks
 * @param workingValues what the stores hold besides the blocks of named matrices and their prices
 */
public record GridStatus(
    List<MemberStatus> members,
    int matrices,
    List<String> jobs,
    List<String> damaged,
    long workingValues) {

  /**
   * The state of one member.
   *
   * @param entries of named matrices, backups aside
   * @param safe whether its data is backed up as configured, and none is on the move
   */
  public record MemberStatus(
      String address,
      long blocks,
      long entries,
      long heapUsed,
      long heapMax,
      boolean safe,
      Map<Activity, Long> activity)
      implements Serializable {}

  /** Asks the cluster. */
  public static GridStatus of(Cluster cluster) {
    Map<String, Manifest> matrices = new Catalog(cluster).all();
    List<Part> parts = new ArrayList<>();
    List<String> damaged = new ArrayList<>();
    matrices.forEach(
        (name, matrix) -> {
          parts.addAll(matrix.parts());
          if (new Store(cluster, matrix.backups()).missing(matrix.slots()) > 0) {
            damaged.add(name);
          }
        });
    Set<String> named = new HashSet<>();
    matrices.values().forEach(matrix -> matrix.allSlots().forEach(slot -> named.add(slot.value())));
    long working = 0;
    for (int backups = 0; backups <= Maps.MOST_BACKUPS; backups++) {
      working +=
          new Store(cluster, backups)
              .slots().stream()
                  .filter(slot -> !named.contains(slot.value()) && !Memory.isMemory(slot))
                  .count();
    }
    return new GridStatus(
        cluster.askAll(new Inspect(parts)), matrices.size(), liveJobs(cluster), damaged, working);
  }

  public boolean safe() {
    return members.stream().allMatch(MemberStatus::safe);
  }

  private static List<String> liveJobs(Cluster cluster) {
    return JetJob.all(cluster).stream()
        .filter(job -> !job.state().hasEnded())
        .map(JetJob::name)
        .sorted()
        .toList();
  }

  /** Reports on the member that runs it. */
  private record Inspect(List<Part> parts) implements MemberTask<MemberStatus> {
    @Override
    public MemberStatus run(HazelcastInstance instance) {
      Member self = instance.getCluster().getLocalMember();
      List<Part> own =
          parts.stream()
              .filter(
                  p ->
                      self.equals(instance.getPartitionService().getPartition(p.slot()).getOwner()))
              .toList();
      Map<Activity, Long> activity = new EnumMap<>(Activity.class);
      for (Activity kind : Activity.values()) {
        activity.put(kind, kind.count());
      }
      return new MemberStatus(
          Cluster.address(self),
          own.size(),
          own.stream().mapToLong(Part::entries).sum(),
          Heap.used(),
          Runtime.getRuntime().maxMemory(),
          instance.getPartitionService().isLocalMemberSafe(),
          activity);
    }
  }
}
