package org.matchgrid.grid.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Heap;
import org.matchgrid.grid.internal.cluster.Layout;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.cluster.Window;
import org.matchgrid.grid.internal.store.Manifest.Part;

/**
 * Puts blocks into the cluster, in equal runs, as slots of a lease. One object does one load.
 *
 * <p>A stream is first staged in stripes of equally many rows, each on the member that would get it
 * if all rows were of like length. Once their true sizes are known, the members assemble the
 * blocks. Where that guess holds each stripe is a block, and no entry moves twice.
 */
public final class Loader {
  private static final int MOST_STRIPES = 1 << 14;
  private static final int GUESSED_ENTRIES_PER_ROW = 32;

  private final Store store;
  private final Layout layout;
  private final Lease lease;
  private final int blockBytes;

  public Loader(Cluster cluster, Tuning tuning, Lease lease) {
    this.lease = lease;
    store = new Store(cluster, tuning.backups());
    layout = new Layout(cluster);
    blockBytes = tuning.blockBytes();
  }

  /** Stores blocks as they are. */
  public List<Part> store(List<? extends Block> blocks) {
    long[] bytes = blocks.stream().mapToLong(Block::bytes).toArray();
    List<Slot> slots = slots(Shares.deal(bytes, layout.members()));
    send(slots, bytes, blocks::get, 0, Outlook.UNKNOWN);
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < bytes.length; k++) {
      int entries = (int) Math.min(Integer.MAX_VALUE, bytes[k] / Footprint.ENTRY);
      parts.add(new Part(slots.get(k), 0, entries, bytes[k]));
    }
    return parts;
  }

  /** Stores a matrix as row blocks, and then its names, which a stream knows only at its end. */
  public Manifest load(EntrySource source, Supplier<Labels> labels) {
    if (source instanceof CompressedMatrix matrix) {
      List<Part> parts = slice(matrix.block());
      return manifest(matrix.rows(), matrix.columns(), matrix.isComplex(), parts, labels.get());
    }
    Staging.Staged staged = Staging.stage(source, store, layout, lease, this::evenCuts);
    long bytes = staged.stripes().stream().mapToLong(Stripe::bytes).sum();
    List<Slot> slots = slots(runs(blocks((double) bytes, staged.rows())));
    long entries = staged.stripes().stream().mapToLong(Stripe::entries).sum();
    long toCome =
        outlook(staged.rows(), staged.columns(), entries).after(Chunk.ENTRY_BYTES * entries);
    List<Part> parts = new Assembly(store, staged, slots, layout.members()).run(toCome);
    return manifest(staged.rows(), staged.columns(), staged.complex(), parts, labels.get());
  }

  private Manifest manifest(
      int rows, int columns, boolean complex, List<Part> parts, Labels labels) {
    Slot names = labels.write(store, lease, parts, layout);
    return new Manifest(
        lease.id(), Manifest.UNNAMED, rows, columns, complex, false, store.backups(), parts, names);
  }

  private Outlook outlook(int rows, int columns, long entries) {
    return Outlook.of(rows, columns, entries, layout.members(), layout.copies(store.backups()));
  }

  private int blocks(double bytes, int rows) {
    return Shares.blocks(bytes, rows, blockBytes, layout.members(), layout.threads());
  }

  private int[] runs(int blocks) {
    return IntStream.range(0, blocks)
        .map(k -> Shares.member(k, blocks, layout.members()))
        .toArray();
  }

  private List<Slot> slots(int[] member) {
    return IntStream.range(0, member.length)
        .mapToObj(k -> new Slot(lease.id(), "block " + k, layout.nextHome(member[k])))
        .toList();
  }

  private List<Part> slice(RowBlock all) {
    int[] cuts = all.cuts(blocks((double) all.bytes(), all.rows()));
    List<Slot> slots = slots(runs(cuts.length - 1));
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < slots.size(); k++) {
      int entries = all.start()[cuts[k + 1]] - all.start()[cuts[k]];
      long bytes = Footprint.ofBlock(cuts[k + 1] - cuts[k] + 1L, entries);
      parts.add(new Part(slots.get(k), cuts[k], entries, bytes));
    }
    send(
        slots,
        parts.stream().mapToLong(Part::bytes).toArray(),
        k -> all.slice(cuts[k], cuts[k + 1]),
        Footprint.ofLeanestSolve(all.rows(), all.columns()),
        outlook(all.rows(), all.columns(), all.entries()));
    return parts;
  }

  /** Takes the members in turn, so that all receive at once. */
  private void send(
      List<Slot> slots, long[] bytes, IntFunction<Block> block, long later, Outlook outlook) {
    long total = Arrays.stream(bytes).sum();
    long share = total * layout.copies(store.backups()) / layout.members();
    String what = Heap.megabytes(total) + " of blocks";
    Allowance allowance = new Allowance(store, later, outlook, what);
    allowance.expect(share);
    Window window = new Window(layout.members() + 1);
    int run = Math.max(1, bytes.length / layout.members());
    for (int place = 0; place < run; place++) {
      for (int k = place; k < bytes.length; k += run) {
        allowance.spend(bytes[k]);
        window.add(store.write(slots.get(k), block.apply(k))::join);
      }
    }
    window.drain();
  }

  private Staging.Cuts evenCuts(int rows, int columns, long expectedEntries) {
    double entries =
        expectedEntries < 0 ? (double) GUESSED_ENTRIES_PER_ROW * rows : expectedEntries;
    int wanted = blocks(Footprint.ofBlock(rows, 0) + Footprint.ENTRY * entries, rows);
    int[] firstRow = new int[Math.min(wanted, MOST_STRIPES)];
    Arrays.setAll(firstRow, s -> Profile.binStart((int) ((long) rows * s / firstRow.length), rows));
    return new Staging.Cuts(firstRow, runs(firstRow.length));
  }
}
