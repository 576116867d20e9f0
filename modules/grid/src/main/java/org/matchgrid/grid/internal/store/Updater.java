package org.matchgrid.grid.internal.store;

import com.hazelcast.core.HazelcastInstance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.UpdateMode;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Layout;
import org.matchgrid.grid.internal.cluster.MemberTask;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.cluster.Window;
import org.matchgrid.grid.internal.store.Manifest.Part;

/**
 * Makes the next version of a named matrix. The changes are staged beside the blocks that they
 * touch, those blocks are written anew, and the manifest is swapped last. If another update got
 * there first, the same changes are applied to its version.
 *
 * <p>New rows join the last block while it has room, and otherwise form new blocks. New columns
 * rewrite nothing: a block may know fewer columns than its manifest does.
 *
 * @param naming the labels of the new version, if they change; it is asked once the changes are
 *     sent
 */
public record Updater(
    Cluster cluster,
    Tuning tuning,
    String name,
    UpdateMode mode,
    Supplier<Optional<Naming>> naming) {

  /** Names that extend those of a version, and so hold only while the matrix has its size. */
  public record Naming(Labels labels, Manifest extended) {}

  /** Rows that become one block, from their changes and the block that they have so far. */
  private record Target(int index, @Nullable Part old, Stripe changes, String home) {
    long bytes() {
      return changes.bytes() + (old == null ? 0 : old.bytes());
    }
  }

  /** Applies the changes and returns the new version. */
  public Manifest update(EntrySource changes) {
    Catalog catalog = new Catalog(cluster);
    Layout layout = new Layout(cluster);
    Manifest first = catalog.get(name);
    Store store = new Store(cluster, first.backups());
    try (Lease lease = new Lease(cluster, tuning, List.of())) {
      Staging.Staged staged =
          Staging.stage(
              changes,
              store,
              layout,
              lease,
              (rows, columns, n) -> cuts(first, layout, rows, columns, n));
      if (mode == UpdateMode.ADD && (first.complex() || staged.complex())) {
        throw new InputException(
            "the grid keeps complex entries as moduli, and cannot add to them");
      }
      while (true) {
        try (Catalog.Pinned base = catalog.pin(name, tuning)) {
          requireSameNumbers(first, base.manifest());
          Manifest next = rewritten(base.manifest(), staged, layout, lease);
          if (catalog.replace(name, base.manifest(), next, lease)) {
            return next;
          }
        }
      }
    }
  }

  private void requireSameNumbers(Manifest first, Manifest base) {
    Manifest seen = naming.get().map(Naming::extended).orElse(first);
    if (!base.origin().equals(seen.origin())) {
      throw new ClusterException("'" + name + "' was loaded anew during the update");
    }
    boolean same =
        base.rows() == seen.rows()
            && base.columns() == seen.columns()
            && Objects.equals(base.labels(), seen.labels());
    if (!same && naming.get().isPresent()) {
      throw new ClusterException(
          "'" + name + "' gained other rows or columns during the update; run it again");
    }
  }

  private Staging.Cuts cuts(Manifest matrix, Layout layout, int rows, int columns, long entries) {
    requireSameNumbers(matrix, matrix);
    if (rows < matrix.rows() || columns < matrix.columns()) {
      throw new InputException(
          "the changes are %d by %d, but '%s' is %d by %d, and can only grow"
              .formatted(rows, columns, name, matrix.rows(), matrix.columns()));
    }

    IntStream firstRows = matrix.parts().stream().mapToInt(Part::firstRow);
    IntStream members =
        matrix.slots().stream().map(Slot::getPartitionKey).mapToInt(layout::memberOf);
    int added = rows - matrix.rows();
    double usual = (double) matrix.bytes() / Math.max(1, matrix.rows()) * added;
    double bytes = Math.max(usual, (double) Footprint.ofBlock(added, entries));
    int count = (int) Math.min(added, Math.ceil(bytes / tuning.blockBytes()));
    int lightest = lightest(matrix.parts(), layout);
    return new Staging.Cuts(
        IntStream.concat(
                firstRows,
                IntStream.range(0, count)
                    .map(k -> matrix.rows() + (int) ((long) added * k / count)))
            .toArray(),
        IntStream.concat(
                members, IntStream.range(0, count).map(k -> (lightest + k) % layout.members()))
            .toArray());
  }

  private static int lightest(List<Part> parts, Layout layout) {
    long[] held = new long[layout.members()];
    parts.forEach(part -> held[layout.memberOf(part.slot().getPartitionKey())] += part.bytes());
    return IntStream.range(0, held.length)
        .boxed()
        .min(Comparator.comparingLong(m -> held[m]))
        .orElseThrow();
  }

  /** Returns the blocks to write: those with changes, and those of new rows. */
  private List<Target> targets(Manifest base, Staging.Staged staged, Layout layout) {
    List<Target> targets = new ArrayList<>();
    int count = base.parts().size();
    Part last = base.parts().get(count - 1);
    int rows = Math.max(base.rows(), staged.rows());
    boolean joins = last.bytes() + staged.between(base.rows(), rows).bytes() <= tuning.blockBytes();
    for (int k = 0; k < count; k++) {
      Part old = base.parts().get(k);
      Stripe changes =
          staged.between(old.firstRow(), joins && k == count - 1 ? rows : base.endRow(k));
      if (changes.entries() > 0 || changes.endRow() > base.rows()) {
        targets.add(new Target(k, old, changes, old.slot().getPartitionKey()));
      }
    }
    int member = lightest(base.parts(), layout);
    for (Stripe stripe : staged.stripes()) {
      if (!joins && stripe.endRow() > base.rows()) {
        Stripe fresh = staged.between(Math.max(base.rows(), stripe.firstRow()), stripe.endRow());
        targets.add(new Target(count++, null, fresh, layout.nextHome(member++ % layout.members())));
      }
    }
    return targets;
  }

  private Manifest rewritten(Manifest base, Staging.Staged staged, Layout layout, Lease lease) {
    List<Target> targets = targets(base, staged, layout);
    long total = targets.stream().mapToLong(Target::bytes).sum();
    long largest = targets.stream().mapToLong(Target::bytes).max().orElse(0);
    Room.await(
        cluster,
        total * layout.copies(base.backups()) / layout.members() + Footprint.ASSEMBLY * largest,
        0,
        0,
        "a second version of the changed blocks of '" + name + "'");
    long version = base.version() + 1;
    int columns = Math.max(base.columns(), staged.columns());
    SortedMap<Integer, Part> parts = new TreeMap<>();
    base.parts().forEach(part -> parts.put(parts.size(), part));
    Window window = new Window(layout.members() + 1);
    for (Target target : targets) {
      Slot fresh = new Slot(lease.id(), "block " + target.index + "." + version, target.home);
      Rewrite task = new Rewrite(base.backups(), target.old, target.changes, columns, mode, fresh);
      Supplier<Part> answer = cluster.askOwner(fresh, task);
      window.add(() -> parts.put(target.index, answer.get()));
    }
    window.drain();
    Store store = new Store(cluster, base.backups());
    return new Manifest(
        base.origin(),
        version,
        Math.max(base.rows(), staged.rows()),
        columns,
        base.complex() || staged.complex(),
        base.costs(),
        base.backups(),
        List.copyOf(parts.values()),
        naming
            .get()
            .map(next -> next.labels.write(store, lease, base.parts(), layout))
            .orElse(base.labels()));
  }

  /** Writes a changed copy of a block, or a new one, on the member that is to hold it. */
  private record Rewrite(
      int backups, @Nullable Part old, Stripe changes, int columns, UpdateMode mode, Slot fresh)
      implements MemberTask<Part> {
    @Override
    public Part run(HazelcastInstance member) {
      Store store = new Store(new Cluster(member), backups);
      RowBlock block =
          old == null
              ? new RowBlock(changes.firstRow(), columns, new int[1], new int[0], new double[0])
              : store.rows(old.slot());
      RowBlock changed = Patch.apply(block, changes.assemble(store, columns), mode);
      store.write(fresh, changed).join();
      return Part.of(fresh, changed);
    }
  }
}
