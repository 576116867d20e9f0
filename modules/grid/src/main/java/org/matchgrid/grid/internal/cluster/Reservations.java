package org.matchgrid.grid.internal.cluster;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * The memory that solves hold in this process, and the queue of those that wait for some.
 * Thread-safe.
 *
 * <p>No claim passes an older one that waits, and a solve that is refused anywhere gives back what
 * it got elsewhere. So the oldest always gets its turn on all members, and none can deadlock.
 */
public final class Reservations {
  /**
   * A request for memory.
   *
   * @param since when its solve first asked, which is the same on all members
   * @param room what all solves together may hold in this process
   */
  public record Claim(long since, long bytes, long room) implements Serializable {}

  /** The place of one execution in the queue, and what it holds. */
  private static final class Seat {
    long since = Long.MAX_VALUE;
    long bytes;
    boolean granted;
  }

  private static final Map<String, Seat> SEATS = new HashMap<>();

  private Reservations() {}

  /** Lets an execution make claims until it is closed; a claim that comes late holds nothing. */
  public static synchronized void open(String execution) {
    SEATS.putIfAbsent(execution, new Seat());
  }

  public static synchronized void close(String execution) {
    SEATS.remove(execution);
  }

  /** Grants a claim, or puts it in the queue. Each member of this process may make the same. */
  public static synchronized boolean reserve(String execution, Claim claim) {
    Seat seat = SEATS.get(execution);
    if (seat == null) {
      return false;
    }
    seat.since = claim.since;
    if (!seat.granted && isNext(execution, claim.since) && held() + claim.bytes <= claim.room) {
      seat.granted = true;
      seat.bytes = claim.bytes;
    }
    return seat.granted;
  }

  private static boolean isNext(String execution, long since) {
    return SEATS.entrySet().stream()
        .filter(other -> !other.getValue().granted)
        .noneMatch(
            other ->
                other.getValue().since < since
                    || (other.getValue().since == since
                        && other.getKey().compareTo(execution) < 0));
  }

  /** Returns what an execution holds to the pool, and whether that was anything. */
  public static synchronized boolean giveBack(String execution) {
    Seat seat = SEATS.get(execution);
    if (seat == null || !seat.granted) {
      return false;
    }
    seat.granted = false;
    seat.bytes = 0;
    return true;
  }

  /** Returns the bytes that solves hold now. */
  public static synchronized long held() {
    return SEATS.values().stream().mapToLong(seat -> seat.bytes).sum();
  }

  /** Returns when the oldest solve that holds memory first asked, or the largest long. */
  public static synchronized long oldest() {
    return SEATS.values().stream()
        .filter(seat -> seat.granted)
        .mapToLong(seat -> seat.since)
        .min()
        .orElse(Long.MAX_VALUE);
  }
}
