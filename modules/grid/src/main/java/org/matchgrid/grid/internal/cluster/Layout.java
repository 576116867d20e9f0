package org.matchgrid.grid.internal.cluster;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.partition.Partition;
import com.hazelcast.partition.PartitionService;
import com.hazelcast.spi.properties.ClusterProperty;
import com.hazelcast.spi.properties.HazelcastProperties;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.matchgrid.grid.ClusterException;

/**
 * Where new data can go. A <em>home</em> is a partition key; a member's homes come in an order that
 * takes its partition threads in turn. The layout is a guide for balance alone, so nothing breaks
 * if partitions move afterwards. Not thread-safe.
 */
public final class Layout {

  private final List<Offer> offers;
  private final int[] taken;

  /** Asks the members what they own. */
  public Layout(Cluster cluster) {

    offers = cluster.askAll(new Survey()).stream().filter(o -> !o.homes.isEmpty()).toList();
    if (offers.isEmpty()) {
      throw new ClusterException("no member of the cluster holds data");
    }
    taken = new int[offers.size()];
    for (int member = 0; member < taken.length; member++) {
      // Small matrices would otherwise all crowd into the same few partitions.
      taken[member] = ThreadLocalRandom.current().nextInt(offers.get(member).homes.size());
    }
  }

  public int members() {
    return offers.size();
  }

  /** Returns how many blocks the largest member can visit at once. */
  public int threads() {
    return offers.stream().mapToInt(Offer::threads).max().orElseThrow();
  }

  /** Returns another home on a member. */
  public String nextHome(int member) {
    List<String> homes = offers.get(member).homes;
    return homes.get(taken[member]++ % homes.size());
  }

  /** Returns how many times data is stored if it should have so many backups. */
  public int copies(int backups) {
    return Math.min(1 + backups, members());
  }

  /** Returns the member that offers a home, or the first if none does any more. */
  public int memberOf(String home) {
    return IntStream.range(0, members())
        .filter(m -> offers.get(m).homes.contains(home))
        .findFirst()
        .orElse(0);
  }

  /** What a member owns. */
  private record Offer(int threads, List<String> homes) implements Serializable {}

  /** Finds a home for each of a member's partitions. */
  private record Survey() implements MemberTask<Offer> {
    @Override
    public Offer run(HazelcastInstance member) {
      int threads =
          new HazelcastProperties(member.getConfig())
              .getInteger(ClusterProperty.PARTITION_OPERATION_THREAD_COUNT);
      PartitionService partitions = member.getPartitionService();
      int count = partitions.getPartitions().size();
      BitSet seen = new BitSet();
      int[] ofThread = new int[threads];
      Map<Integer, String> homes = new TreeMap<>();
      for (int candidate = 0; seen.cardinality() < count; candidate++) {
        String home = Integer.toString(candidate);
        Partition partition = partitions.getPartition(home);
        if (!seen.get(partition.getPartitionId())
            && member.getCluster().getLocalMember().equals(partition.getOwner())) {
          int thread = partition.getPartitionId() % threads;
          homes.put(ofThread[thread]++ * threads + thread, home);
        }
        seen.set(partition.getPartitionId());
      }
      return new Offer(threads, new ArrayList<>(homes.values()));
    }
  }
}
