package org.matchgrid.grid.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.MatrixAssembler;
import org.matchgrid.grid.internal.cluster.Layout;
import org.matchgrid.grid.internal.cluster.Window;

/**
 * Streams entries into the cluster as the chunks of {@link Stripe}s. It holds a few megabytes,
 * whatever the size and order of the input, and asks the members for room before each stretch, so
 * that a matrix is refused by what has really arrived and before any heap is full.
 */
final class Staging implements EntrySink {
  private static final int MOST_WAITING = 1 << 20;
  private static final int STRETCH = 1 << 19;
  private static final int CHUNKS_AT_ONCE = 16;

  /** The first row and the home of each stripe. */
  record Cuts(int[] firstRow, List<String> homes) {}

  /** Chooses the stripes once the size of the matrix is known. */
  @FunctionalInterface
  interface Cutter {
    Cuts cut(int rows, int columns, long expectedEntries);
  }

  /** What has arrived. */
  record Staged(int rows, int columns, boolean complex, List<Stripe> stripes) {}

  /** A stripe that is being filled. */
  private static final class Filling {
    final List<Slot> sent = new ArrayList<>();
    @Nullable Chunk chunk;
    int waiting;
    long entries;
  }

  private final Store store;
  private final Layout layout;
  private final Lease lease;
  private final Cutter cutter;
  private final Window window = new Window(CHUNKS_AT_ONCE);

  /** Sees only the bad entries, and words the complaint as it does in process. */
  private final MatrixAssembler judge = new MatrixAssembler();

  private Cuts cuts = new Cuts(new int[0], List.of());
  private Filling[] stripes = {};
  private int rows;
  private int columns;
  private boolean complex;
  private int current;
  private int waiting;
  private long sent;
  private long cleared;

  private Staging(Store store, Layout layout, Lease lease, Cutter cutter) {
    this.store = store;
    this.layout = layout;
    this.lease = lease;
    this.cutter = cutter;
  }

  static Staged stage(EntrySource source, Store store, Layout layout, Lease lease, Cutter cutter) {
    Staging staging = new Staging(store, layout, lease, cutter);
    source.sendTo(staging);
    return staging.finish();
  }

  @Override
  public void start(int rows, int columns, long expectedEntries) {
    judge.start(rows, columns, 0);
    this.rows = rows;
    this.columns = columns;
    cuts = cutter.cut(rows, columns, expectedEntries);
    stripes = new Filling[cuts.firstRow.length];
    Arrays.setAll(stripes, s -> new Filling());
  }

  @Override
  public void add(int row, int column, double value) {
    if (!isInside(row, column) || !Double.isFinite(value)) {
      judge.add(row, column, value);
    }
    Chunk chunk = chunkOf(row);
    chunk.add(row, column, value);
    added(chunk);
  }

  @Override
  public void add(int row, int column, double real, double imaginary) {
    if (!isInside(row, column) || !Double.isFinite(real) || !Double.isFinite(imaginary)) {
      judge.add(row, column, real, imaginary);
    }
    complex = true;
    Chunk chunk = chunkOf(row);
    chunk.add(row, column, real, imaginary);
    added(chunk);
  }

  private boolean isInside(int row, int column) {
    return row >= 0 && row < rows && column >= 0 && column < columns;
  }

  private Chunk chunkOf(int row) {
    if (row < cuts.firstRow[current] || row >= endRow(current)) {
      current = Arrays.binarySearch(cuts.firstRow, row);
      current = current < 0 ? -current - 2 : current;
      while (row >= endRow(current)) {
        current++;
      }
    }
    Filling stripe = stripes[current];
    if (stripe.chunk == null) {
      stripe.chunk = new Chunk();
    }
    return stripe.chunk;
  }

  private int endRow(int stripe) {
    return stripe + 1 < stripes.length ? cuts.firstRow[stripe + 1] : rows;
  }

  private void added(Chunk chunk) {
    stripes[current].waiting++;
    if (++waiting >= MOST_WAITING) {
      sendAll();
    } else if (chunk.isFull()) {
      send(current);
    }
  }

  private void sendAll() {
    for (int s = 0; s < stripes.length; s++) {
      send(s);
    }
  }

  private void send(int s) {
    Filling stripe = stripes[s];
    Chunk chunk = stripe.chunk;
    if (chunk == null) {
      return;
    }
    sent += stripe.waiting;
    if (sent > cleared) {
      requireRoom();
    }
    Slot slot = new Slot(lease.id(), "chunk " + s + "." + stripe.sent.size(), cuts.homes.get(s));
    window.add(store.write(slot, chunk.bytes())::join);
    stripe.sent.add(slot);
    stripe.entries += stripe.waiting;
    waiting -= stripe.waiting;
    stripe.waiting = 0;
    stripe.chunk = null;
  }

  /** Wants room for the next stretch, and for solving what will then have been sent. */
  private void requireRoom() {
    long stretch = Math.min(STRETCH, sent);
    cleared = sent + stretch;
    long share = cleared / layout.members();
    int copies = layout.copies(store.backups());
    long freedByAssembly = (Chunk.ENTRY_BYTES - Footprint.ENTRY) * share * copies;
    long solve = Math.max(0, Footprint.ofSolve(rows, columns, share) - freedByAssembly);
    layout.requireRoom(
        solve + Chunk.ENTRY_BYTES * stretch,
        "a matrix of " + rows + " by " + columns + " with " + sent + " entries or more");
  }

  private Staged finish() {
    if (stripes.length == 0) {
      throw new InputException("the source of the matrix never gave its size");
    }
    sendAll();
    window.drain();
    List<Stripe> staged = new ArrayList<>();
    for (int s = 0; s < stripes.length; s++) {
      staged.add(new Stripe(cuts.firstRow[s], endRow(s), stripes[s].entries, stripes[s].sent));
    }
    return new Staged(rows, columns, complex, staged);
  }
}
