package org.matchgrid.grid.internal.store;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Heap;
import org.matchgrid.grid.internal.cluster.Threads;

/**
 * What is left in each process of a cluster beside the stored data. A member's backups are taken to
 * be spread evenly over the others.
 */
public final class Room {
  private static final long RETRY_MILLIS = 100;

  private final List<Stock> members;
  private final Map<UUID, Long> stored = new HashMap<>();

  public Room(List<Stock> members) {
    this.members = members;
    int others = members.size() - 1;
    long[] backedUp = new long[members.size()];
    Arrays.setAll(backedUp, m -> copies(members.get(m), others));
    long allBackups = Arrays.stream(backedUp).sum();
    for (int m = 0; m < backedUp.length; m++) {
      Stock member = members.get(m);
      long own = member.results() + member.owned().stream().mapToLong(bytes -> bytes).sum();
      long backups = (allBackups - backedUp[m]) / Math.max(1, others);
      stored.merge(member.process(), own + backups, Long::sum);
    }
  }

  private static long copies(Stock member, int others) {
    return IntStream.range(0, member.owned().size())
        .mapToLong(backups -> Math.min(backups, others) * member.owned().get(backups))
        .sum();
  }

  /**
   * Waits until running solves leave room for more data, and returns how much is then to spare for
   * each member.
   *
   * @param bytes wanted on each member now
   * @param later what must be left beside that once those solves have ended
   * @param inAll what the work will want on each member before it ends, if that is more
   * @param what the data, for the message that refuses it if it cannot fit
   */
  static long await(Cluster cluster, long bytes, long later, long inAll, String what) {
    long now = cluster.instance().getCluster().getClusterTime();
    Patience patience = new Patience(now, Math.max(0, inAll - bytes - later));
    while (true) {
      Room room = new Room(cluster.askAll(new Stock.Take()));

      long spare = room.spareForEachMember(bytes, later);
      if (patience.fits(room, room.onEachMember(bytes + later), what) && spare >= 0) {
        return spare;
      }
      Threads.pause(RETRY_MILLIS);
    }
  }

  private Map<UUID, Long> onEachMember(long bytes) {
    Map<UUID, Long> wanted = new HashMap<>();
    members.forEach(member -> wanted.merge(member.process(), bytes, Long::sum));
    return wanted;
  }

  private long spareForEachMember(long bytes, long later) {
    Map<UUID, Long> sharing = onEachMember(1);
    long least = Long.MAX_VALUE;
    for (Stock member : members) {
      long count = sharing.getOrDefault(member.process(), 1L);
      long left = left(member) - Math.max(member.reserved(), count * later);
      least = Math.min(least, Math.floorDiv(left, count) - bytes);
    }
    return least;
  }

  /** Returns the bytes that all solves together may hold in a process. */
  public long of(UUID process) {
    return left(members.stream().filter(m -> m.process().equals(process)).findAny().orElseThrow());
  }

  private long left(Stock member) {
    return member.capacity() - stored.getOrDefault(member.process(), 0L);
  }

  /** Returns whether a solve is running, which may free data when it ends. */
  boolean isBusy() {
    return members.stream().anyMatch(member -> member.reserved() > 0);
  }

  boolean runsOlderThan(long since) {
    return members.stream().anyMatch(member -> member.oldestSolve() < since);
  }

  /** Returns whether each process has so many bytes when no solve runs. */
  boolean fits(Map<UUID, Long> wanted) {
    return members.stream().allMatch(member -> lack(member, wanted) <= 0);
  }

  /** Returns whether each process would have so many bytes if nothing were stored. */
  boolean fitsWhenEmpty(Map<UUID, Long> wanted) {
    return members.stream().allMatch(m -> wanted.getOrDefault(m.process(), 0L) <= m.capacity());
  }

  private long lack(Stock member, Map<UUID, Long> wanted) {
    return wanted.getOrDefault(member.process(), 0L) - left(member);
  }

  /** Names the member that lacks most, and the heap that would do for it. */
  ClusterException refusal(Map<UUID, Long> wanted, long lasting, String what) {
    Stock worst = Collections.max(members, Comparator.comparingLong(m -> lack(m, wanted)));
    long further = onEachMember(lasting).getOrDefault(worst.process(), 0L);
    return new ClusterException(
        "the cluster has no room for "
            + what
            + ": the member "
            + worst.address()
            + " needs "
            + Heap.megabytes(wanted.getOrDefault(worst.process(), 0L))
            + " more and has "
            + Heap.megabytes(Math.max(0, left(worst)))
            + " left; give the members "
            + Heap.optionFor(worst.capacity() + lack(worst, wanted) + further, worst.hostBytes())
            + " or more, add members, keep fewer backups or drop a matrix");
  }
}
