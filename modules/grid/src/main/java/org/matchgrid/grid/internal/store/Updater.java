package org.matchgrid.grid.internal.store;

import com.hazelcast.core.HazelcastInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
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
 */
public record Updater(Cluster cluster, Tuning tuning, String name, UpdateMode mode) {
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
              (rows, columns, n) -> cuts(first, layout, rows, columns));
      if (mode == UpdateMode.ADD && (first.complex() || staged.complex())) {
        throw new InputException(
            "the grid keeps complex entries as moduli, and cannot add to them");
      }
      while (true) {
        try (Catalog.Pinned base = catalog.pin(name, tuning)) {
          if (!base.manifest().origin().equals(first.origin())) {
            throw new ClusterException("'" + name + "' was loaded anew during the update");
          }
          Manifest next = rewritten(base.manifest(), staged, layout, lease);
          if (catalog.replace(name, base.manifest(), next, lease)) {
            return next;
          }
        }
      }
    }
  }

  private Staging.Cuts cuts(Manifest matrix, Layout layout, int rows, int columns) {
    if (rows != matrix.rows() || columns != matrix.columns()) {
      throw new InputException(
          "the changes are "
              + rows
              + " by "
              + columns
              + ", but '"
              + name
              + "' is "
              + matrix.rows()
              + " by "
              + matrix.columns());
    }
    return new Staging.Cuts(
        matrix.parts().stream().mapToInt(Part::firstRow).toArray(),
        matrix.slots().stream().map(Slot::getPartitionKey).mapToInt(layout::memberOf).toArray());
  }

  private Manifest rewritten(Manifest base, Staging.Staged staged, Layout layout, Lease lease) {
    List<Part> parts = new ArrayList<>(base.parts());
    List<Integer> touched = new ArrayList<>();
    long total = 0;
    long largest = 0;
    for (int k = 0; k < parts.size(); k++) {
      if (staged.stripes().get(k).entries() > 0) {
        long bytes = parts.get(k).bytes() + staged.stripes().get(k).bytes();
        total += bytes;
        largest = Math.max(largest, bytes);
        touched.add(k);
      }
    }
    Room.await(
        cluster,
        total * layout.copies(base.backups()) / layout.members() + Footprint.ASSEMBLY * largest,
        0,
        "a second version of the changed blocks of '" + name + "'");
    long version = base.version() + 1;
    Window window = new Window(layout.members() + 1);
    for (int k : touched) {
      Slot old = parts.get(k).slot();
      Slot fresh = new Slot(lease.id(), "block " + k + "." + version, old.getPartitionKey());
      Supplier<Part> answer =
          cluster.askOwner(
              old, new Rewrite(base.backups(), old, staged.stripes().get(k), mode, fresh));
      window.add(() -> parts.set(k, answer.get()));
    }
    window.drain();
    boolean complex = base.complex() || staged.complex();
    return new Manifest(
        base.origin(),
        version,
        base.rows(),
        base.columns(),
        complex,
        base.backups(),
        parts,
        base.labels());
  }

  /** Writes a changed copy of a block, on the member that holds it. */
  private record Rewrite(int backups, Slot old, Stripe changes, UpdateMode mode, Slot fresh)
      implements MemberTask<Part> {
    @Override
    public Part run(HazelcastInstance member) {
      Store store = new Store(new Cluster(member), backups);
      RowBlock block = store.rows(old);
      RowBlock changed = Patch.apply(block, changes.assemble(store, block.columns()), mode);
      store.write(fresh, changed).join();
      return Part.of(fresh, changed);
    }
  }
}
