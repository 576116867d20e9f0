package org.matchgrid.grid.internal.store;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.matchgrid.grid.internal.cluster.Call;

/**
 * Decides how long to wait for room that stored data takes. Running solves may free theirs when
 * they end, but nothing says that they will, so the wait is bounded. Not thread-safe.
 */
public final class Patience {
  /** The caller of a solve that has just ended gets this long to free its blocks. */
  private static final long TIDY_NANOS = TimeUnit.SECONDS.toNanos(2);

  private long lastFitted = System.nanoTime();
  private long lastBusy = lastFitted - TIDY_NANOS;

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
      lastFitted = now;
      return true;
    }
    if (now - lastBusy >= TIDY_NANOS
        || now - lastFitted >= TimeUnit.SECONDS.toNanos(Call.PATIENCE_SECONDS)
        || !room.fitsWhenEmpty(wanted)) {
      throw room.refusal(wanted, what);
    }
    return false;
  }
}
