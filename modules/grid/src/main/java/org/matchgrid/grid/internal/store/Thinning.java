package org.matchgrid.grid.internal.store;

import com.hazelcast.core.HazelcastInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.table.Mask;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Layout;
import org.matchgrid.grid.internal.cluster.MemberTask;
import org.matchgrid.grid.internal.cluster.Window;

/** Copies the entries of a stored matrix that a mask allows, on the members that hold them. */
public record Thinning(Cluster cluster, Mask mask) {

  /** Writes a thinned copy of each block beside it, under a lease that also holds the labels. */
  public Manifest copy(Manifest stored, Lease lease) {
    Layout layout = new Layout(cluster);
    Allowance room =
        new Allowance(
            new Store(cluster, stored.backups()), 0, Outlook.UNKNOWN, "the allowed costs");
    List<Manifest.Part> parts = new ArrayList<>();
    Window window = new Window(layout.members() + 1);
    int number = 0;
    for (Manifest.Part part : stored.parts()) {
      room.spend(part.bytes());
      Slot fresh = new Slot(lease.id(), "block " + number++, part.slot().getPartitionKey());
      Supplier<Manifest.Part> answer =
          cluster.askOwner(fresh, new Thin(stored.backups(), part.slot(), mask, fresh));
      window.add(() -> parts.add(answer.get()));
    }
    window.drain();
    return new Manifest(
        lease.id(),
        Manifest.UNNAMED,
        stored.rows(),
        stored.columns(),
        false,
        true,
        stored.backups(),
        parts,
        stored.labels());
  }

  /** Thins one block on the member that holds it. */
  private record Thin(int backups, Slot old, Mask mask, Slot fresh)
      implements MemberTask<Manifest.Part> {
    @Override
    public Manifest.Part run(HazelcastInstance member) {
      Store store = new Store(new Cluster(member), backups);
      RowBlock allowed = mask.apply(store.rows(old));
      store.write(fresh, allowed).join();
      return Manifest.Part.of(fresh, allowed);
    }
  }
}
