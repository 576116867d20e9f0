package org.matchgrid.grid.internal.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.JetJob;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.format.Fields;

/**
 * Frees the slots that no manifest names and no lease holds. Any process may sweep at any time.
 *
 * <p>The order of its reads makes that safe. A writer takes its lease before it writes a slot and
 * keeps it until the manifest is there, so leases are read after the slots and before the
 * manifests. A reader's lease is there before the manifest goes, so they are read again after.
 */
public final class Sweeper {
  private final Cluster cluster;
  private final Set<String> owners = new HashSet<>();
  private final Set<String> origins = new HashSet<>();
  private final Set<String> live = new HashSet<>();

  private Sweeper(Cluster cluster) {
    this.cluster = cluster;
  }

  public static void sweep(Cluster cluster) {
    new Sweeper(cluster).run();
  }

  private void run() {
    Map<Store, Set<Slot>> found = new HashMap<>();
    for (int backups = 0; backups <= Maps.MOST_BACKUPS; backups++) {
      Store store = new Store(cluster, backups);
      found.put(store, store.slots());
    }
    readLeases();
    Collection<Manifest> manifests = new Catalog(cluster).all().values();
    readLeases();
    for (Manifest manifest : manifests) {
      manifest.allSlots().forEach(slot -> live.add(slot.value()));
      origins.add(manifest.origin());
    }
    found.forEach(
        (store, slots) -> store.delete(slots.stream().filter(slot -> !isLive(slot)).toList()));
  }

  private boolean isLive(Slot slot) {
    return owners.contains(slot.owner())
        || live.contains(slot.value())
        || (Memory.isMemory(slot) && origins.contains(slot.owner()));
  }

  private void readLeases() {
    for (Map.Entry<String, byte[]> lease : Call.blocking(() -> Lease.map(cluster).entrySet())) {
      Lease.Terms terms = Stored.terms(Fields.read(lease.getValue()));
      if (terms.job() != 0 && hasEnded(terms.job())) {
        Call.async(() -> Lease.map(cluster).deleteAsync(lease.getKey())).join();
      } else {
        owners.add(lease.getKey());
        terms.pinned().forEach(slot -> live.add(slot.value()));
      }
    }
  }

  private boolean hasEnded(long id) {
    return JetJob.withId(cluster, id).map(job -> job.state().hasEnded()).orElse(true);
  }
}
