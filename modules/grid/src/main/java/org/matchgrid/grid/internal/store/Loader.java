package org.matchgrid.grid.internal.store;

import com.hazelcast.core.HazelcastInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Heap;
import org.matchgrid.grid.internal.cluster.Layout;
import org.matchgrid.grid.internal.cluster.MemberTask;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.cluster.Window;
import org.matchgrid.grid.internal.store.Manifest.Part;

/**
 * Puts blocks into the cluster, in equal shares, as slots of a lease. One object does one load.
 *
 * <p>A stream is first staged in stripes of equally many rows, which go to the members in turn.
 * Once their true sizes are known, thin stripes are joined and fat ones split, and the members
 * assemble the blocks. Where rows are of like length each stripe is a block, and no entry moves
 * twice.
 */
public final class Loader {
  private static final int MOST_STRIPES = 1 << 14;
  private static final int GUESSED_ENTRIES_PER_ROW = 32;

  /** How far over the ideal size a block may grow by joining stripes. */
  private static final double SLACK = 1.25;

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
  public List<Slot> store(List<? extends Block> blocks) {
    return send(blocks.stream().mapToLong(Block::bytes).toArray(), blocks::get, 0);
  }

  /** Stores a matrix as row blocks. */
  public Manifest load(EntrySource source, Labels labels) {
    Slot names = null;
    if (!labels.equals(Labels.NONE)) {
      names = new Slot(lease.id(), "labels", layout.nextHome(0));
      store.write(names, Stored.of(labels).bytes()).join();
    }
    if (source instanceof CompressedMatrix matrix) {
      List<Part> parts = slice(matrix.block());
      return manifest(matrix.rows(), matrix.columns(), matrix.isComplex(), parts, names);
    }
    Staging.Staged staged = Staging.stage(source, store, layout, lease, this::evenCuts);
    return manifest(staged.rows(), staged.columns(), staged.complex(), assemble(staged), names);
  }

  private Manifest manifest(
      int rows, int columns, boolean complex, List<Part> parts, @Nullable Slot labels) {
    return new Manifest(
        lease.id(), Manifest.UNNAMED, rows, columns, complex, store.backups(), parts, labels);
  }

  private int blocks(double bytes) {
    return Shares.blocks(bytes, blockBytes, layout.members(), layout.threads());
  }

  private List<Part> slice(RowBlock all) {
    int[] cuts = all.cuts(Math.min(blocks((double) all.bytes()), Math.max(1, all.rows())));
    int[] entries = new int[cuts.length - 1];
    long[] bytes = new long[entries.length];
    Arrays.setAll(entries, k -> all.start()[cuts[k + 1]] - all.start()[cuts[k]]);
    Arrays.setAll(bytes, k -> Footprint.ofBlock(cuts[k + 1] - cuts[k] + 1L, entries[k]));
    long solve = Footprint.ofSolve(all.rows(), all.columns(), all.entries() / layout.members());
    List<Slot> slots = send(bytes, k -> all.slice(cuts[k], cuts[k + 1]), solve);
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < bytes.length; k++) {
      parts.add(new Part(slots.get(k), cuts[k], entries[k], bytes[k]));
    }
    return parts;
  }

  private List<Slot> send(long[] bytes, IntFunction<Block> block, long reserve) {
    long total = Arrays.stream(bytes).sum();
    layout.requireRoom(
        reserve + total * layout.copies(store.backups()) / layout.members(),
        Heap.megabytes(total) + " of blocks");
    int[] nobody = new int[bytes.length];
    Arrays.fill(nobody, -1);
    List<Slot> slots = place(bytes, nobody);
    Window window = new Window(layout.members() + 1);
    for (int k = 0; k < bytes.length; k++) {
      window.add(store.write(slots.get(k), block.apply(k))::join);
    }
    window.drain();
    return slots;
  }

  private List<Slot> place(long[] bytes, int[] holder) {
    List<Slot> slots = new ArrayList<>();
    for (int member : Shares.deal(bytes, holder, layout.members())) {
      slots.add(new Slot(lease.id(), "block " + slots.size(), layout.nextHome(member)));
    }
    return slots;
  }

  private Staging.Cuts evenCuts(int rows, int columns, long expectedEntries) {
    double entries =
        expectedEntries < 0 ? (double) GUESSED_ENTRIES_PER_ROW * rows : expectedEntries;
    int wanted = blocks(Footprint.ofBlock(rows, 0) + Footprint.ENTRY * entries);
    int[] firstRow = new int[Math.max(1, Math.min(rows, Math.min(wanted, MOST_STRIPES)))];
    List<String> homes = new ArrayList<>();
    for (int s = 0; s < firstRow.length; s++) {
      firstRow[s] = (int) ((long) rows * s / firstRow.length);
      homes.add(layout.nextHome(s % layout.members()));
    }
    return new Staging.Cuts(firstRow, homes);
  }

  /** Stripes that one member assembles into some blocks, and the member that holds the first. */
  private record Batch(Stripe stripe, int holder, int blocks) {}

  private List<Batch> batches(List<Stripe> stripes) {
    double total = (double) stripes.stream().mapToLong(Stripe::bytes).sum();
    double ideal = Math.max(1, total / blocks(total));
    List<Batch> batches = new ArrayList<>();
    for (int s = 0; s < stripes.size(); ) {
      int holder = s % layout.members();
      Stripe joined = stripes.get(s++);
      while (s < stripes.size() && joined.bytes() + stripes.get(s).bytes() <= SLACK * ideal) {
        joined = joined.and(stripes.get(s++));
      }
      long blocks =
          Math.min(Math.round(joined.bytes() / ideal), (long) joined.endRow() - joined.firstRow());
      batches.add(new Batch(joined, holder, (int) Math.max(1, blocks)));
    }
    return batches;
  }

  private List<Part> assemble(Staging.Staged staged) {
    List<Batch> batches = batches(staged.stripes());
    long largest = batches.stream().mapToLong(b -> b.stripe.bytes()).max().orElseThrow();
    layout.requireRoom(
        Math.max(
            Footprint.ASSEMBLY * largest, Footprint.ofSolve(staged.rows(), staged.columns(), 0)),
        "a matrix of " + staged.rows() + " by " + staged.columns());
    List<Batch> ofBlock = new ArrayList<>();
    batches.forEach(batch -> ofBlock.addAll(Collections.nCopies(batch.blocks, batch)));
    List<Slot> slots =
        place(
            ofBlock.stream().mapToLong(batch -> batch.stripe.bytes() / batch.blocks).toArray(),
            ofBlock.stream().mapToInt(Batch::holder).toArray());
    List<Part> parts = new ArrayList<>();
    Window window = new Window(layout.members() + 1);
    int next = 0;
    for (Batch batch : batches) {
      List<Slot> targets = List.copyOf(slots.subList(next, next + batch.blocks));
      next += batch.blocks;
      Assemble task = new Assemble(store.backups(), batch.stripe, staged.columns(), targets);
      Supplier<Part[]> answer = store.cluster().askOwner(targets.get(0), task);
      window.add(
          () -> {
            parts.addAll(List.of(answer.get()));
            store.delete(batch.stripe.chunks());
          });
    }
    window.drain();
    return parts;
  }

  /** Turns a stripe into blocks. The loader deletes the chunks, so that this can run twice. */
  private record Assemble(int backups, Stripe stripe, int columns, List<Slot> targets)
      implements MemberTask<Part[]> {
    @Override
    public Part[] run(HazelcastInstance member) {
      Store store = new Store(new Cluster(member), backups);
      RowBlock rows = stripe.assemble(store, columns);
      List<RowBlock> blocks = targets.size() == 1 ? List.of(rows) : rows.split(targets.size());
      Part[] parts = new Part[blocks.size()];
      for (int k = 0; k < parts.length; k++) {
        store.write(targets.get(k), blocks.get(k)).join();
        parts[k] = Part.of(targets.get(k), blocks.get(k));
      }
      return parts;
    }
  }
}
