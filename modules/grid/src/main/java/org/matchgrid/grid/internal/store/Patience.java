package org.matchgrid.grid.internal.store;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.matchgrid.grid.internal.cluster.Call;

/**
 * Decides how long to wait for room that stored data takes. Running solves may free theirs when
 * they end, but nothing says that they will, so the wait lasts until the older ones have ended and
 * then a bounded time. Not thread-safe.
 */
public final class Patience {
  /** The caller of a solve that has just ended gets this long to free its blocks. */
  private static final long TIDY_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final long since;
  private final long lasting;
  private long lastHope = System.nanoTime();
  private long lastBusy = lastHope - TIDY_NANOS;

  /**
   * Begins a wait.
   *
   * @param since the cluster's time at which the work first asked
   * @param lasting the bytes that the work will add later on each member, or leave there; a heap
   *     that would do has room for them
   */
  public Patience(long since, long lasting) {
    this.since = since;
    this.lasting = lasting;
  }

  /**
   * Returns whether each process has so many bytes when no solve runs, and false if it is worth
   * asking again.
   *
   * @param what the data or work, for the message that refuses it otherwise
   */
  public boolean fits(Room room, Map<UUID, Long> wanted, String what) {
    long now = System.nanoTime();
    lastBusy = room.isBusy() ? now : lastBusy;
    if (room.fits(wanted)) {
      lastHope = now;
      return true;
    }
    lastHope = room.runsOlderThan(since) ? now : lastHope;
    if (now - lastBusy >= TIDY_NANOS
        || now - lastHope >= TimeUnit.SECONDS.toNanos(Call.PATIENCE_SECONDS)
        || !room.fitsWhenEmpty(wanted)) {
      throw room.refusal(wanted, lasting, what);
    }
    return false;
  }
}
