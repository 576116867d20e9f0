package org.matchgrid.grid.internal.store;

import org.matchgrid.grid.internal.cluster.Layout;
import org.matchgrid.grid.internal.cluster.Window;

/**
 * Takes chunks to the members, and asks for room as it goes, so that a matrix is refused by what
 * has really arrived and before any heap is full. Not thread-safe.
 */
final class Courier {
  private static final int CHUNKS_AT_ONCE = 16;

  /** How far over an even share a member may go for chunks that it is likely to keep. */
  private static final double TOLERANCE = 1.1;

  private final Store store;
  private final Layout layout;
  private final Lease lease;
  private final Window window = new Window(CHUNKS_AT_ONCE);
  private final long[] held;
  private Allowance allowance;
  private double expected;
  private long sent;
  private int chunks;

  Courier(Store store, Layout layout, Lease lease) {
    this.store = store;
    this.layout = layout;
    this.lease = lease;
    held = new long[layout.members()];
    allowance = new Allowance(store, 0, Outlook.UNKNOWN, "a matrix");
  }

  void start(int rows, int columns, long expectedEntries) {
    expected = (double) Chunk.ENTRY_BYTES * expectedEntries;
    allowance =
        new Allowance(
            store,
            Footprint.ofLeanestSolve(rows, columns),
            Outlook.of(rows, columns, expectedEntries, held.length, layout.copies(store.backups())),
            "a matrix of " + rows + " by " + columns);
  }

  /** Sends a chunk to a member or, if that has its share, to the one that holds least. */
  Slot send(byte[] chunk, int preferred) {
    allowance.spend(chunk.length);
    sent += chunk.length;
    int member = preferred;
    if (held[member] > TOLERANCE * Math.max(expected, (double) sent) / held.length) {
      for (int other = 0; other < held.length; other++) {
        member = held[other] < held[member] ? other : member;
      }
    }
    held[member] += chunk.length;
    Slot slot = new Slot(lease.id(), "chunk " + chunks++, layout.nextHome(member));
    window.add(store.write(slot, chunk)::join);
    return slot;
  }

  void finish() {
    window.drain();
  }
}
